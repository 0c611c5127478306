"""What spans the openings, and what the beams are made of."""

from typing import Annotated, Literal

from pydantic import Field

from calcs.model.fields import Flag, Id, NotNegative, Size_mm, Sourced, Strength_MPa

Area_mm2 = Annotated[NotNegative, Field(le=200_000)]


class BeamBars(Sourced):
    """Depths are to the centre of the bars: `d_mm` from the top, `d_top_mm` from the underside."""

    bottom_mm2: Area_mm2
    d_mm: Size_mm
    top_mm2: Area_mm2 = 0.0
    d_top_mm: Size_mm | None = None
    links_mm2: Area_mm2 = 0.0  # all legs of one link
    links_spacing_mm: Size_mm | None = None
    fyk_MPa: Strength_MPa | None = None
    anchored: Flag | None = None  # for the bars' full force, at the supports


class Lintel(Sourced):
    """What is left out is taken from the wall: its masonry and its thickness."""

    kind: Literal["reinforced_masonry", "concrete", "steel", "timber", "arch"]
    h_mm: Size_mm  # of an arch: the depth of its ring
    b_mm: Size_mm | None = None
    material: Id | None = None
    bearing_mm: Size_mm | None = None
    bars: BeamBars | None = None
    Wel_mm3: Annotated[NotNegative, Field(le=1e8)] | None = None
    Av_mm2: Area_mm2 | None = None
    rise_mm: Annotated[NotNegative, Field(le=10_000)] | None = None
    tie_kN: Annotated[NotNegative, Field(le=5000)] | None = None


class Padstone(Sourced):
    length_mm: Size_mm  # along the wall
    width_mm: Size_mm
    h_mm: Size_mm
    on: Annotated[tuple[Id, ...], Field(min_length=1, max_length=100)] | None = None  # the walls; left out: all
