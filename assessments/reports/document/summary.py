"""Each scenario's verdict, and what it rests on."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext, ngettext

from assessments.presentation import labels, lateral, numbers
from assessments.presentation.outcomes import Check
from assessments.reports.document.tables import (
    Cell,
    Column,
    Row,
    Scenario,
    Table,
    scenario_title,
    side_by_side,
)

ORIGINS = ("existing", "worsened", "extension")


@dataclass(frozen=True)
class Verdict:
    title: str
    cell: Cell
    meaning: Sequence[str]
    conditions: Sequence[str]  # those of a pass


def verdicts(scenarios: Sequence[Scenario]) -> list[Verdict]:
    return [
        Verdict(
            scenario_title(each),
            _verdict_cell(each),
            _meaning(each),
            each["conditions"] if each["verdict"] == "pass" else [],
        )
        for each in scenarios
    ]


def comparison(scenarios: Sequence[Scenario]) -> list[Table]:
    def rows(group: Sequence[Scenario]) -> Iterator[Row]:
        statuses = [Counter(check["status"] for check in each["checks"]) for each in group]
        origins = [Counter(check.get("origin") for check in _failing(each)) for each in group]
        yield [gettext("Verdict"), *map(_verdict_cell, group)]
        yield [gettext("Height to the ridge, m"), *(numbers.number(each["height_m"], 2) for each in group)]
        yield [gettext("Checks that pass"), *(str(each["pass"]) for each in statuses)]
        yield [gettext("Checks that are not verified"), *(str(each["not-verified"]) for each in statuses)]
        yield [
            gettext("Checks that fail"),
            *(Cell(str(each["fail"]), style="fail" if each["fail"] else "") for each in statuses),
        ]
        for origin in ORIGINS:
            yield [Cell(labels.origin_label(origin), style="indent"), *(str(each[origin]) for each in origins)]

    return side_by_side(scenarios, [Column("", 1.9)], rows)


def _verdict_cell(scenario: Scenario) -> Cell:
    conditional = scenario["verdict"] == "pass" and scenario["conditions"]
    return Cell(
        labels.verdict_label(scenario), style=f"verdict {'conditional' if conditional else scenario['verdict']}"
    )


def _meaning(scenario: Scenario) -> list[str]:
    failing = _failing(scenario)
    open_count = sum(check["status"] not in ("pass", "fail") for check in scenario["checks"])
    said = []
    if failing:
        said.append(
            ngettext("%(count)s check fails.", "%(count)s checks fail.", len(failing)) % {"count": len(failing)}
        )
        if scenario["id"] != "existing":
            origins = Counter(check.get("origin") for check in failing)
            said.append(
                gettext(
                    "Caused by the extension: %(extension)s. Made worse: %(worsened)s. Old and no worse: %(existing)s."
                )
                % {origin: origins[origin] for origin in ORIGINS}
            )
    elif open_count:
        said.append(gettext("No computed check fails, but this is not a pass."))
    elif scenario["conditions"]:
        said.append(gettext("Every check passes, provided that these assumptions hold:"))
    else:
        said.append(gettext("Every check passes."))
    if open_count:
        said.append(
            ngettext("%(count)s check is not verified.", "%(count)s checks are not verified.", open_count)
            % {"count": open_count}
        )
    if held := lateral.count_held_by_sway(scenario["checks"]):
        said.append(lateral.sway_notice(held))
    return said


def _failing(scenario: Scenario) -> list[Check]:
    return [check for check in scenario["checks"] if check["status"] == "fail"]
