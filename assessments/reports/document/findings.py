"""What the checks found, with the scenarios side by side."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext, ngettext, pgettext

from assessments.presentation import labels, numbers
from assessments.presentation.drawings import FOOTINGS
from assessments.presentation.outcomes import Check, Outcome, is_computed
from assessments.reports.document.calculations import Sheet
from assessments.reports.document.loads import combination_numbers
from assessments.reports.document.tables import (
    Cell,
    Column,
    Row,
    Scenario,
    Table,
    scenario_list,
    scenario_title,
    side_by_side,
)

ORIGINS = ("existing", "worsened", "extension")

Key = tuple[str, ...]


@dataclass(frozen=True)
class Verdict:
    title: str
    cell: Cell
    meaning: Sequence[str]
    conditions: Sequence[str]  # those of a pass


@dataclass(frozen=True)
class Unverified:
    check: str
    reason: str
    scenarios: str
    count: int
    places: str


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


def governing(scenarios: Sequence[Scenario], sheets: Sequence[Sheet]) -> list[Table]:
    """The worst of each kind of check, each leading to its calculation."""
    anchors = {id(sheet.check): sheet.anchor for sheet in sheets}

    def cell(checks: list[Check]) -> Cell:
        outcome = Outcome.of(checks)
        if not outcome.governing or not is_computed(outcome.governing):
            return _outcome_cell(checks)
        return Cell(
            outcome.text, labels.place_label(outcome.governing), _style(outcome), anchors.get(id(outcome.governing), "")
        )

    def rows(group: Sequence[Scenario]) -> Iterator[Row]:
        for (check,), columns in _across(group, lambda each: (each["check"],), is_computed).items():
            yield [labels.check_title(check), *map(cell, columns)]

    return side_by_side(scenarios, [Column(pgettext("table", "Check"), 1.4)], rows)


def shortfalls(scenarios: Sequence[Scenario]) -> list[tuple[str, list[str], list[Table]]]:
    """For each kind of check that fails somewhere: its title, the reasons, and every place where it does."""

    def tables(kind: str) -> list[Table]:
        def rows(group: Sequence[Scenario]) -> Iterator[Row]:
            places = _across(group, lambda each: (each["element"], each.get("part") or ""), _fails, kind)
            for (element, part), columns in places.items():
                yield [labels.place_label({"element": element, "part": part}), *map(_outcome_cell, columns)]

        return side_by_side(scenarios, [Column(pgettext("table", "Element"), 1.9)], rows)

    reasons: dict[str, dict[str, None]] = defaultdict(dict)
    for check in (check for each in scenarios for check in _failing(each)):
        reasons[check["check"]][labels.engine_text(check.get("reason"))] = None
    return [(labels.check_title(kind), list(said), tables(kind)) for kind, said in reasons.items()]


def utilisations(scenarios: Sequence[Scenario]) -> list[tuple[str, list[Table]]]:
    """For each kind of check: every element, by its worst part."""
    combinations = combination_numbers(scenarios)

    def tables(kind: str) -> list[Table]:
        def rows(group: Sequence[Scenario]) -> Iterator[Row]:
            for columns in _across(group, lambda each: (each["element"],), is_computed, kind).values():
                worst = Outcome.of(check for checks in columns for check in checks).governing or {}
                yield [
                    labels.place_label(worst),
                    combinations.get(worst["combination"], ""),
                    *map(_outcome_cell, columns),
                ]

        leading = [Column(gettext("Element and worst part"), 1.7), Column(pgettext("table", "Combination"), 1)]
        return side_by_side(scenarios, leading, rows)

    kinds = dict.fromkeys(check["check"] for each in scenarios for check in each["checks"] if is_computed(check))
    return [(labels.check_title(kind), tables(kind)) for kind in kinds]


def unverified(scenarios: Sequence[Scenario]) -> list[Unverified]:
    groups: dict[tuple[str, str], tuple[dict[str, Scenario], dict[tuple[str, str], Check]]] = {}
    for scenario in scenarios:
        for check in scenario["checks"]:
            if check["status"] not in ("pass", "fail"):
                within, places = groups.setdefault((check["check"], check.get("reason") or ""), ({}, {}))
                within[scenario["id"]] = scenario
                places[check["element"], check.get("part") or ""] = check
    kinds = list(dict.fromkeys(kind for kind, _ in groups))
    return [
        Unverified(
            labels.check_title(kind),
            labels.engine_text(reason),
            scenario_list(list(within.values()), scenarios),
            len(places),
            _element_list([element for element, _ in places]),
        )
        for (kind, reason), (within, places) in sorted(groups.items(), key=lambda each: kinds.index(each[0][0]))
    ]


def _element_list(elements: list[str]) -> str:
    """Storeys with the same elements are named together: `Storey 2, 3: S, N`."""
    by_storey: dict[str, list[str]] = defaultdict(list)
    for element in dict.fromkeys(elements):
        storey, _, name = element.partition("/")
        if name:
            by_storey[storey].append(name)
    said = [labels.place_label({"element": "building"})] if "building" in elements else []
    footings = by_storey.pop(FOOTINGS, [])
    alike: dict[str, list[str]] = defaultdict(list)
    for storey, names in by_storey.items():
        alike[", ".join(names)].append(storey)
    for listed, storeys in alike.items():
        said.append(gettext("Storey %(storey)s") % {"storey": ", ".join(storeys)} + f": {listed}")
    if footings:
        said.append(gettext("Footings") + f": {', '.join(footings)}")
    return ". ".join(said)


def _across(
    scenarios: Sequence[Scenario], key: Callable[[Check], Key], wanted: Callable[[Check], bool], kind: str | None = None
) -> dict[Key, list[list[Check]]]:
    """The checks of each scenario by key, for the keys that have a wanted check in any of them."""
    found: dict[Key, list[list[Check]]] = defaultdict(lambda: [[] for _ in scenarios])
    for column, scenario in enumerate(scenarios):
        for check in scenario["checks"]:
            if kind in (None, check["check"]):
                found[key(check)][column].append(check)
    return {
        name: columns for name, columns in found.items() if any(wanted(each) for checks in columns for each in checks)
    }


def _outcome_cell(checks: list[Check]) -> Cell:
    outcome = Outcome.of(checks)
    if not outcome.governing:
        return Cell(numbers.UNKNOWN)
    origin = outcome.governing.get("origin") if outcome.status == "fail" else None
    short = {
        "existing": pgettext("origin, short", "old"),
        "worsened": pgettext("origin, short", "worse"),
        "extension": pgettext("origin, short", "new"),
    }
    return Cell(
        f"{short[origin]}\u2002{outcome.text}" if origin else outcome.text, style=f"{_style(outcome)} {origin or ''}"
    )


def _style(outcome: Outcome) -> str:
    return "" if outcome.status == "pass" else outcome.status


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
    return said


def _fails(check: Check) -> bool:
    return bool(check["status"] == "fail")


def _failing(scenario: Scenario) -> list[Check]:
    return [check for check in scenario["checks"] if _fails(check)]
