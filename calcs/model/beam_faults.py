"""Faults in the details of the lintels and the beams."""

from calcs.errors import BadInput
from calcs.model.beam_details import BeamBars, Lintel
from calcs.model.building import Beam, Building, Storey, Wall
from calcs.words import say

_MATERIAL = {"reinforced_masonry": "masonry", "arch": "masonry"}
_KINDS_WITH = {
    "bars": ("reinforced_masonry", "concrete"),
    "Wel_mm3": ("steel",),
    "Av_mm2": ("steel",),
    "rise_mm": ("arch",),
    "tie_kN": ("arch",),
}


def check_beams(building: Building) -> None:
    """Raises BadInput."""
    for name, lintel in building.lintels.items():
        _check_lintel(building, f"lintels.{name}", lintel)
    for i, storey in enumerate(building.storeys):
        for j, wall in enumerate(storey.walls):
            _check_openings(building, f"storeys[{i}].walls[{j}]", wall)
        for j, beam in enumerate(storey.beams):
            _check_beam(building, f"storeys[{i}].beams[{j}]", beam, storey)


def _check_lintel(building: Building, place: str, lintel: Lintel) -> None:
    kind = _MATERIAL.get(lintel.kind, lintel.kind)
    suitable = [name for name, material in building.materials.items() if material.kind == kind]
    if lintel.material not in suitable and (lintel.material is not None or kind != "masonry"):
        raise BadInput(f"{place}.material", say("must name a material of the kind {kind}", kind=kind))
    for key, kinds in _KINDS_WITH.items():
        if getattr(lintel, key) is not None and lintel.kind not in kinds:
            raise BadInput(f"{place}.{key}", say("does not belong to the kind {kind}", kind=lintel.kind))
    if lintel.kind == "arch" and lintel.rise_mm is None:
        raise BadInput(f"{place}.rise_mm", say("must be given for an arch; a flat one has 0"))
    if lintel.bars:
        _check_bars(f"{place}.bars", lintel.bars, lintel.h_mm)


def _check_openings(building: Building, place: str, wall: Wall) -> None:
    for i, opening in enumerate(wall.openings):
        if opening.lintel is None:
            continue
        here = f"{place}.openings[{i}].lintel"
        if opening.lintel not in building.lintels:
            raise _unknown(here, opening.lintel, list(building.lintels))
        if building.lintels[opening.lintel].material is None and building.materials[wall.material].kind != "masonry":
            raise BadInput(here, say("names a lintel with no material, in a wall that is not of masonry"))


def _check_beam(building: Building, place: str, beam: Beam, storey: Storey) -> None:
    if beam.bars:
        kind = building.materials[beam.material].kind
        if kind != "concrete":
            raise BadInput(f"{place}.bars", say("does not belong to the kind {kind}", kind=kind))
        _check_bars(f"{place}.bars", beam.bars, beam.h_mm + max((slab.t_mm for slab in storey.slabs), default=0))
    walls = [wall.id for wall in storey.walls]
    for name in beam.padstone.on or () if beam.padstone else ():
        if name not in walls:
            raise _unknown(f"{place}.padstone.on", name, walls)


def _check_bars(place: str, bars: BeamBars, h_mm: float) -> None:
    for key in ("d_mm", "d_top_mm"):
        if (getattr(bars, key) or 0) >= h_mm:
            raise BadInput(f"{place}.{key}", say("must be less than the depth, {h:.0f} mm", h=h_mm))
    if bars.links_mm2 and bars.links_spacing_mm is None:
        raise BadInput(f"{place}.links_spacing_mm", say("must be given along with links_mm2"))


def _unknown(place: str, name: str, known: list[str]) -> BadInput:
    return BadInput(place, say("'{id}' is not among {known}", id=name, known=", ".join(known[:12]) or "–"))
