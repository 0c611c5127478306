"""The building's storeys in its own axes."""

from dataclasses import dataclass

from calcs.model.axes import Axes, own_axes
from calcs.model.building import Building, Slab
from calcs.model.layout import Layout, Member, layout_of


@dataclass(frozen=True, eq=False)
class StoreyPlan:
    index: int
    id: str
    base_m: float
    layout: Layout

    @property
    def top_m(self) -> float:
        return self.base_m + self.layout.height_m

    def name_of(self, element: Member | Slab) -> str:
        return f"{self.id}/{element.id if isinstance(element, Slab) else element.element.id}"


@dataclass(frozen=True, eq=False)
class Plan:
    building: Building
    axes: Axes
    storeys: tuple[StoreyPlan, ...]

    @property
    def top(self) -> StoreyPlan:
        return self.storeys[-1]


def plan_of(building: Building) -> Plan:
    axes = own_axes(building)
    storeys: list[StoreyPlan] = []
    for i, storey in enumerate(building.storeys):
        twin = building.first_like(storey)
        layout = storeys[twin].layout if twin < i else layout_of(i, storey, axes)
        storeys.append(StoreyPlan(i, storey.id, storeys[-1].top_m if storeys else 0.0, layout))
    return Plan(building, axes, tuple(storeys))
