"""The three outcomes, and what earns each."""

from dataclasses import dataclass
from enum import Enum, IntEnum, auto

import numpy as np

from calcs.sheet.term import Array
from calcs.words import say

EXCEEDED = say("The design effect exceeds the resistance.")
NO_RESISTANCE = say("There is no resistance to carry the load.")
NOT_COMPUTED = say("The calculation gives no value for these inputs.")


class Status(IntEnum):
    """Ordered from best to worst."""

    PASS = 0
    NOT_VERIFIED = 1
    FAIL = 2

    @property
    def word(self) -> str:
        return ("pass", "not-verified", "fail")[self]


class Breach(Enum):
    """What it means when a condition does not hold."""

    FAILS = auto()
    OUT_OF_SCOPE = auto()  # the utilisation means nothing, high or low
    INCONCLUSIVE = auto()  # the utilisation stands, but too high a one is no proof of failure
    CANNOT_PASS = auto()  # too high a utilisation still fails


@dataclass(frozen=True)
class Condition:
    holds: Array
    breach: Breach
    reason: str


@dataclass(frozen=True)
class Outcome:
    status: Status
    utilisation: float | None
    reason: str | None


def statuses(utilisation: Array, conditions: list[Condition]) -> Array:
    """States what earns a pass and what earns a fail, so that NaN can be neither."""
    held = dict.fromkeys(Breach, np.asarray(True))
    for condition in conditions:
        held[condition.breach] = held[condition.breach] & condition.holds
    in_scope = held[Breach.OUT_OF_SCOPE] & held[Breach.INCONCLUSIVE]
    fails = ~held[Breach.FAILS] | (in_scope & (utilisation > 1))
    passes = in_scope & held[Breach.CANNOT_PASS] & (utilisation >= 0) & (utilisation <= 1)
    return np.where(fails, np.int8(Status.FAIL), np.where(passes, np.int8(Status.PASS), np.int8(Status.NOT_VERIFIED)))


def outcome(status: Status, utilisation: float, broken: list[Condition]) -> Outcome:
    """One element's outcome, with the reasons that belong to its status."""
    is_meaningful = 0 <= utilisation < np.inf and all(c.breach is not Breach.OUT_OF_SCOPE for c in broken)
    shown = float(utilisation) if is_meaningful else None
    if status is Status.PASS:
        return Outcome(status, shown, None)
    failed = status is Status.FAIL
    reasons = [condition.reason for condition in broken if (condition.breach is Breach.FAILS) == failed]
    if not reasons:
        reasons = [(NO_RESISTANCE if shown is None else EXCEEDED) if failed else NOT_COMPUTED]
    return Outcome(status, shown, " ".join(dict.fromkeys(reasons)))
