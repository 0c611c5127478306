"""From a building to its assessment: loads, analysis and checks, for the building as it stands and each scenario."""

from collections.abc import Callable

from calcs.analysis.equilibrium import check_equilibrium
from calcs.analysis.structure import Structure, structure_of
from calcs.analysis.takedown import take_down
from calcs.checks.context import Context, Shared
from calcs.checks.everything import check_everything
from calcs.checks.moduli import moduli_of
from calcs.checks.survey import survey
from calcs.loads.loading import loading_of
from calcs.model.building import Building
from calcs.model.plan import plan_of
from calcs.model.stage import Stage, stages_of
from calcs.results.assessment import Assessment, StageResult
from calcs.results.assumptions import defaults_taken, masonries_in_use
from calcs.rules import RuleSet


def assess(building: Building, progress: Callable[[int, int], None] | None = None) -> Assessment:
    rules, structure, stages = _prepared(building)
    walls, shared = survey(structure), Shared()
    results = []
    for stage in stages:
        forces = take_down(structure, loading_of(stage, rules))
        check_equilibrium(forces)
        results.append(StageResult(forces, check_everything(Context(walls, forces, rules, shared))))
        if progress:
            progress(len(results), len(stages))
    strengths = [(masonry, masonry.strength_sheet()) for masonry in masonries_in_use(building, rules)]
    return Assessment(building, results, strengths, [*defaults_taken(structure, rules), *shared.defaults], rules.used())


def validate_load_paths(building: Building) -> None:
    """Raises BadInput if a load has no path to the ground, without checking anything."""
    _prepared(building)


def _prepared(building: Building) -> tuple[RuleSet, Structure, list[Stage]]:
    rules = RuleSet(building.rule_set, {key: (o.value, o.reason) for key, o in building.rule_overrides.items()})
    plan = plan_of(building)
    structure, stages = structure_of(plan, moduli_of(building, rules)), stages_of(plan)
    for stage in stages:
        for deck, _ in (*stage.roof_cover, *stage.floor_cover):
            structure.storeys[-1].bearing.path(deck)
    return rules, structure, stages
