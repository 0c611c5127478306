"""The historic values."""

from typing import cast

from calcs.rules import RuleSet, RuleSetName

MPA_PER_KGF_CM2 = 0.0980665


def historic_values() -> RuleSet:
    """A set apart, which no building file can choose as its rule set."""
    return RuleSet(cast(RuleSetName, "history"))
