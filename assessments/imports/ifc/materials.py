"""The materials in use, and which layer of a wall or a slab bears. No strength is ever taken or guessed."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ifcopenshell.util.element import get_aggregate, get_material, get_materials

from assessments.imports.ifc.ledger import Ledger
from assessments.imports.ifc.material_names import Guess, guess
from assessments.imports.imported import clean
from calcs.words import say

MASONRY, CONCRETE = Guess("masonry", 18), Guess("concrete", 25)
_LAYERS_FIT_M = 0.011


@dataclass(frozen=True)
class Layer:
    name: str
    known: Guess | None
    t_m: float = 0.0
    is_marked: bool = False  # as bearing, by the file

    @property
    def rank(self) -> tuple[bool, int, float]:
        """A thin facing of brick does not bear a thick wall of timber."""
        kind = self.known.kind if self.known else "unknown"
        is_solid = kind in ("masonry", "concrete") and self.t_m >= 0.07
        return self.is_marked, 2 if is_solid else 1 if kind else 0, round(self.t_m, 4)


class Core(NamedTuple):
    """The layer that bears."""

    layer: Layer
    start_m: float  # from the face at the element's least y, or its underside
    t_m: float
    others_kN_m2: float


class Materials:
    def __init__(self, ledger: Ledger, unit_m: float) -> None:
        self._ledger, self._unit_m = ledger, unit_m
        self._ids: dict[tuple[str, Guess], str] = {}
        self.used: dict[str, dict[str, Any]] = {}

    def main(self, element: Any) -> Layer:
        found = get_materials(element) or (get_materials(whole) if (whole := get_aggregate(element)) else [])
        layers = self._layers(element) or [_layer(material) for material in found] or [_layer(None)]
        return max(layers, key=lambda layer: layer.rank)

    def core(self, element: Any, t_m: float, usual: Guess) -> Core:
        layers = self._layers(element)
        if len(layers) < 2 or abs(sum(layer.t_m for layer in layers) - t_m) > _LAYERS_FIT_M:
            return Core(self.main(element), 0.0, t_m, 0.0)
        at = max(range(len(layers)), key=lambda i: layers[i].rank)
        others_kN_m2 = sum(one.t_m * (one.known or usual).weight_kN_m3 for i, one in enumerate(layers) if i != at)
        return Core(layers[at], sum(layer.t_m for layer in layers[:at]), layers[at].t_m, others_kN_m2)

    def has_unplaced_layers(self, element: Any, core: Core) -> bool:
        """Whether the element is of several materials, and yet was taken as one."""
        return not core.start_m and not core.others_kN_m2 and len({m.id() for m in get_materials(element) if m}) > 1

    def id_of(self, layer: Layer, usual: Guess, fill: float = 1.0) -> str:
        """`fill` is the share of its bounding rectangle that a section fills."""
        is_known = bool(layer.known and layer.known.kind)
        found = layer.known if layer.known and is_known else usual
        found = found._replace(weight_kN_m3=round(found.weight_kN_m3 * fill, 1))
        name = (layer.name or str(found.kind)) + (f" ({fill:.0%})" if fill < 1 else "")
        if (name, found) not in self._ids:
            key = self._ids[name, found] = name if name not in self.used else f"{name} {len(self.used) + 1}"
            self.used[key] = {"kind": found.kind, "weight_kN_m3": found.weight_kN_m3, "basis": "assumed"}
            self.used[key] |= {"unit": found.unit} if found.unit else {}
            self._ledger.assume(_guessed(found, is_known), key)
        return self._ids[name, found]

    def _layers(self, element: Any) -> list[Layer]:
        """Along the element's own y axis for a wall. Neighbours of one material are one layer."""
        usage: Any = get_material(element)
        is_usage = usage is not None and usage.is_a("IfcMaterialLayerSetUsage")
        layer_set = usage.ForLayerSet if is_usage else usage
        layers: list[Layer] = []
        for given in getattr(layer_set, "MaterialLayers", None) or ():
            purpose = f"{getattr(given, 'Category', '')}".lower()
            layer = _layer(given.Material, given.LayerThickness * self._unit_m, purpose == "loadbearing")
            if given.IsVentilated is True:
                layer = replace(layer, known=Guess(None, 0))
            # Layers that say nothing may be two leaves and a cavity.
            if layers and layer.known and layers[-1].name == layer.name:
                layer = replace(layer, t_m=layer.t_m + layers.pop().t_m)
            layers.append(layer)
        return layers[::-1] if is_usage and usage.DirectionSense == "NEGATIVE" else layers


def _layer(material: Any, t_m: float = 0.0, is_marked: bool = False) -> Layer:
    name = clean(getattr(material, "Name", ""), 64)
    return Layer(name, guess(name) or guess(clean(getattr(material, "Category", ""), 64)), t_m, is_marked)


def _guessed(found: Guess, is_known: bool) -> str:
    kinds = {
        "masonry": say("masonry of {weight:g} kN/m³", weight=found.weight_kN_m3),
        "concrete": say("concrete of {weight:g} kN/m³", weight=found.weight_kN_m3),
        "timber": say("timber of {weight:g} kN/m³", weight=found.weight_kN_m3),
        "steel": say("steel of {weight:g} kN/m³", weight=found.weight_kN_m3),
    }
    if is_known:
        return say("By its name, the material is taken as {text}.", text=kinds[str(found.kind)])
    return say("The file names no known bearing material, so it is taken as {text}.", text=kinds[str(found.kind)])
