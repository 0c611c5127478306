"""The building as it stands, or as a scenario leaves it."""

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from calcs.errors import BadInput
from calcs.model.building import Building, Scenario, Slab
from calcs.model.layout import Deck
from calcs.model.plan import Plan
from calcs.sheet import Array
from calcs.words import say

_SQUARE_M = 0.075  # sides that differ by less give the ridge no direction
Cover = tuple[tuple[Deck, BaseGeometry], ...]  # the decks that carry a roof or an added floor, and the area of each


@dataclass(frozen=True, eq=False)
class Stage:
    plan: Plan
    scenario: Scenario | None
    roof_weight_kN_m2: float
    roof_pitch_deg: float
    roof_spans: tuple[Array, ...]  # across the ridge; both axes where a square plan leaves it open
    roof_cover: Cover
    floor_cover: Cover

    @property
    def building(self) -> Building:
        return self.plan.building

    @property
    def id(self) -> str:
        return self.scenario.id if self.scenario else "existing"

    @property
    def added_storeys(self) -> int:
        return self.scenario.added_storeys if self.scenario else 0

    @property
    def levels_m(self) -> list[float]:
        """The top of every storey, old and new."""
        old = [storey.top_m for storey in self.plan.storeys]
        height_m = self.scenario.storey_height_m if self.scenario else 0.0
        return old + [old[-1] + height_m * (i + 1) for i in range(self.added_storeys)]

    @property
    def eaves_m(self) -> float:
        return self.levels_m[-1]

    @property
    def ridge_m(self) -> float:
        low_m, high_m = extent_along(self.plan.top.layout.footprint, self.roof_spans[0])
        return self.eaves_m + (high_m - low_m) / 2 * math.tan(math.radians(self.roof_pitch_deg))

    def imposed_on(self, storey_index: int, slab: Slab) -> tuple[float, str]:
        """A slab's imposed load and its category. The old top slabs are the first new floor."""
        new = self.scenario
        is_first_floor = new and new.added_storeys and storey_index == self.plan.top.index
        if new and is_first_floor and (new.imposed_kN_m2 >= slab.imposed_kN_m2 or slab.category == "H"):
            return max(new.imposed_kN_m2, slab.imposed_kN_m2), new.category[0]
        return slab.imposed_kN_m2, slab.category[0]


def stages_of(plan: Plan) -> list[Stage]:
    roof = plan.building.roof
    covers = _Covers(plan)
    old_roof = covers.of("roof", roof.span_deg, roof.supports)
    old_spans = _roof_spans(plan, old_roof if roof.span_deg is not None or roof.supports else ())
    stages = [Stage(plan, None, roof.weight_kN_m2, roof.pitch_deg, old_spans, old_roof, ())]
    for i, new in enumerate(plan.building.scenarios):
        floors = new_roof = covers.of(f"scenarios[{i}]", new.span_deg, new.supports)
        spans = old_spans
        if new.roof_span_deg is not None or new.roof_supports:
            span_deg = new.roof_span_deg
            if span_deg is None and _common_span(plan, new.roof_supports) is None:
                span_deg = new.span_deg
            new_roof = covers.of(f"scenarios[{i}].roof_supports", span_deg, new.roof_supports)
            spans = _roof_spans(plan, new_roof)
        pitch_deg = roof.pitch_deg if new.roof_pitch_deg is None else new.roof_pitch_deg
        stages.append(Stage(plan, new, new.roof_weight_kN_m2, pitch_deg, spans, new_roof, floors))
    return stages


def extent_along(shape: BaseGeometry, direction: Array) -> tuple[float, float]:
    distances_m = shapely.get_coordinates(shape) @ direction
    return float(distances_m.min()), float(distances_m.max())


class _Covers:
    """Scenarios that span alike share their decks, so each load path is found once."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._made: dict[tuple[float | None, tuple[str, ...] | None], Cover] = {}

    def of(self, place: str, span_deg: float | None, supports: tuple[str, ...] | None) -> Cover:
        if (span_deg, supports) not in self._made:
            self._made[span_deg, supports] = self._make(place, span_deg, supports)
        return self._made[span_deg, supports]

    def _make(self, place: str, span_deg: float | None, supports: tuple[str, ...] | None) -> Cover:
        top = self._plan.top
        if top.layout.decks and span_deg is None and supports is None:
            return tuple((deck, self._area_over(deck)) for deck in top.layout.decks)
        if top.layout.footprint.area == 0:
            raise BadInput(place, say("has no support: the top storey has no slab, and its walls enclose no area"))
        span = _common_span(self._plan, supports) if span_deg is None else self._plan.axes.direction(span_deg)
        # Slabs drawn to the faces of the walls leave gaps, which the deck spans.
        closed = top.layout.footprint.buffer(0.5, join_style="mitre").buffer(-0.5, join_style="mitre")
        outline = (
            closed
            if len(top.layout.decks) > 1 and closed.area > top.layout.footprint.area + 0.01
            else top.layout.footprint
        )
        return ((Deck(place, place, outline, outline, span, supports=supports), top.layout.footprint),)

    def _area_over(self, deck: Deck) -> BaseGeometry:
        """A roof covers a slab's holes too, unless another slab fills them."""
        if deck.solid is deck.outline:
            return deck.outline
        others = shapely.union_all(
            [other.outline for other in self._plan.top.layout.decks if other.outline.area < deck.outline.area]
        )
        return deck.outline.difference(others.difference(deck.solid))


def _common_span(plan: Plan, supports: tuple[str, ...] | None) -> Array | None:
    """Named supports that are all parallel can only be spanned across."""
    named = [member for member in plan.top.layout.members if member.element.id in (supports or ())]
    if named and all(not member.is_column and member.is_parallel_to(named[0]) for member in named):
        return named[0].left
    return None


def _roof_spans(plan: Plan, own_cover: Cover) -> tuple[Array, ...]:
    if own_cover and own_cover[0][0].span is not None:
        return (own_cover[0][0].span,)
    sizes_m = [np.ptp(extent_along(plan.top.layout.footprint, axis)) for axis in np.eye(2)]
    return tuple(axis for axis, size_m in zip(np.eye(2), sizes_m, strict=True) if size_m <= min(sizes_m) + _SQUARE_M)
