"""From a building to its assessment: loads, analysis and checks, for the building as it stands and each scenario."""

from collections.abc import Callable

from calcs.analysis.equilibrium import check_equilibrium
from calcs.analysis.lateral.model import LateralModel
from calcs.analysis.structure import Structure, structure_of
from calcs.checks.context import Context, Shared
from calcs.checks.everything import check_everything
from calcs.checks.history.takedown import check_original_code, old_take_down
from calcs.checks.history.translation import Translation, with_period_names_translated
from calcs.checks.history.values import historic_values
from calcs.checks.moduli import moduli_of
from calcs.checks.reductions import check_reductions
from calcs.checks.rows import keep_memory_between_sheets
from calcs.checks.strengths import WallStrengths
from calcs.checks.survey import survey
from calcs.loads.loading import loading_of
from calcs.model.building import Building
from calcs.model.inspection import as_inspected
from calcs.model.plan import plan_of
from calcs.model.stage import Stage, stages_of
from calcs.results.assessment import Assessment, StageResult
from calcs.results.assumptions import defaults_taken, masonries_in_use
from calcs.results.comparisons import original_code, period_names
from calcs.results.strength_models import strength_models
from calcs.rules import RuleSet


def assess(building: Building, progress: Callable[[int, int], None] | None = None) -> Assessment:
    keep_memory_between_sheets()
    rules, history = _rules_of(building), historic_values()
    modern, translations = _as_calculated(building, rules, history)
    structure, stages = _prepared(modern, rules)
    walls, shared = survey(structure), Shared()
    results, by_original_code = [], {}
    lateral = LateralModel(structure, rules, WallStrengths(structure, rules))
    for stage in stages:
        forces = lateral.forces(loading_of(stage, rules))
        check_equilibrium(forces)
        context = Context(walls, forces, rules, shared)
        results.append(StageResult(forces, check_everything(context)))
        if building.original_code:
            by_original_code[stage.id] = old_take_down(context, building.original_code, results[-1].findings, history)
        if progress:
            progress(len(results), len(stages))
    masonries = masonries_in_use(modern, rules)
    strengths = [(masonry, masonry.strength_sheet()) for masonry in masonries]
    defaults = [*defaults_taken(structure, rules), *shared.defaults]
    tables = [period_names(translations), strength_models(modern, masonries, history)]
    tables += original_code(building.original_code, by_original_code) if building.original_code else []
    return Assessment(building, results, strengths, defaults, [*rules.used(), *history.used()], translations, tables)


def validate_load_paths(building: Building) -> None:
    """Raises BadInput if a load has no path to the ground, without checking anything."""
    rules = _rules_of(building)
    _prepared(_as_calculated(building, rules, historic_values())[0], rules)


def _as_calculated(building: Building, rules: RuleSet, history: RuleSet) -> tuple[Building, list[Translation]]:
    """With the findings' reductions, and values in place of period names."""
    check_reductions(building, rules, history)
    return with_period_names_translated(as_inspected(building), rules, history)


def _rules_of(building: Building) -> RuleSet:
    return RuleSet(building.rule_set, {key: (o.value, o.reason) for key, o in building.rule_overrides.items()})


def _prepared(building: Building, rules: RuleSet) -> tuple[Structure, list[Stage]]:
    check_original_code(building)
    plan = plan_of(building)
    structure, stages = structure_of(plan, moduli_of(building, rules)), stages_of(plan)
    for stage in stages:
        for deck, _ in (*stage.roof_cover, *stage.floor_cover):
            structure.storeys[-1].bearing.path(deck)
    return structure, stages
