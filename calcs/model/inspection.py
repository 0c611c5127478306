"""What an inspection found. It changes a section or a strength only where it says so."""

from collections import defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal

from calcs.errors import BadInput
from calcs.model.fields import Flag, Id, Record, Size_mm, Text
from calcs.words import say

if TYPE_CHECKING:
    from calcs.model.building import Building

Kind = Literal["crack", "deformation", "moisture", "corrosion", "decay", "alteration", "deviation", "other"]
Severity = Literal["minor", "moderate", "severe"]
KINDS_IN_A_STOREY = ("walls", "columns", "beams", "slabs")


class InspectionFinding(Record):
    id: Id
    element: Text = "building"
    kind: Kind
    severity: Severity
    text: Text = ""
    closed: Flag = False
    remaining_t_mm: Size_mm | None = None  # of a wall, about its centre line
    material: Id | None = None  # in place of the element's own


def named_elements(building: "Building") -> Iterator[tuple[str, Any]]:
    for storey in building.storeys:
        for kind in KINDS_IN_A_STOREY:
            yield from ((f"{storey.id}/{element.id}", element) for element in getattr(storey, kind))
    yield from ((f"footing/{footing.id}", footing) for footing in building.footings)


def check_findings(building: "Building") -> None:
    """Raises BadInput."""
    elements = dict(named_elements(building)) if building.findings else {}
    materials: dict[str, str] = {}
    for i, finding in enumerate(building.findings):
        place, element = f"findings[{i}]", elements.get(finding.element)
        if element is None and finding.element != "building":
            raise BadInput(f"{place}.element", say("'{id}' is not an element of the building", id=finding.element))
        if finding.remaining_t_mm is not None:
            if element is None or not hasattr(element, "openings"):
                raise BadInput(f"{place}.remaining_t_mm", say("is for walls only; change other sections in the model"))
            if finding.remaining_t_mm > element.t_mm:
                raise BadInput(f"{place}.remaining_t_mm", say("must not exceed the wall's thickness"))
        if finding.material is not None:
            material = building.materials.get(finding.material)
            if element is None or material is None or material.kind != building.materials[element.material].kind:
                raise BadInput(f"{place}.material", say("must name a material of the same kind as the element's own"))
            if materials.setdefault(finding.element, finding.material) != finding.material:
                raise BadInput(f"{place}.material", say("another finding gives this element another material"))


def as_inspected(building: "Building") -> "Building":
    """With the reductions of all findings, closed ones too: closing a finding does not mend a wall."""
    reductions = defaultdict(list)
    for finding in building.findings:
        if finding.remaining_t_mm or finding.material:
            reductions[finding.element].append(finding)
    if not reductions:
        return building

    def reduced(prefix: str, elements: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(_reduced(building, each, reductions.get(f"{prefix}/{each.id}", [])) for each in elements)

    storeys = tuple(
        storey.model_copy(update={kind: reduced(storey.id, getattr(storey, kind)) for kind in KINDS_IN_A_STOREY})
        for storey in building.storeys
    )
    return building.model_copy(update={"storeys": storeys, "footings": reduced("footing", building.footings)})


def _reduced(building: "Building", element: Any, findings: list[InspectionFinding]) -> Any:
    changes: dict[str, Any] = {}
    if material := next((finding.material for finding in findings if finding.material), None):
        changes["material"] = material
    if t_mm := min((finding.remaining_t_mm for finding in findings if finding.remaining_t_mm), default=None):
        # Damage is local, so what no longer bears still weighs.
        lost_kN_m2 = (element.t_mm - t_mm) / 1000 * building.materials[element.material].weight_kN_m3
        changes |= {"t_mm": t_mm, "cladding_kN_m2": element.cladding_kN_m2 + lost_kN_m2}
        if element.tef_mm:
            changes["tef_mm"] = element.tef_mm * t_mm / element.t_mm
        if element.slab_bearing_mm:
            changes["slab_bearing_mm"] = min(t_mm, max(10, element.slab_bearing_mm - (element.t_mm - t_mm) / 2))
    return element.model_copy(update=changes) if changes else element
