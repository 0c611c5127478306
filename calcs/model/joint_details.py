"""What holds leaves, floors, roofs and added storeys together. docs/methods/joints.md describes each key."""

from typing import Annotated, Literal

from pydantic import Field

from calcs.model.fields import Flag, Id, NotNegative, Number, Size_mm, Sourced, Strength_MPa

Resistance_kN = Annotated[NotNegative, Field(le=10_000)]
Spacing_m = Annotated[Number, Field(ge=0.02, le=20)]
Density_m2 = Annotated[NotNegative, Field(le=100)]
Area_mm2 = Annotated[Number, Field(ge=1, le=10_000)]
Diameter_mm = Annotated[Number, Field(ge=2, le=100)]
Stiffness_kN_m = Annotated[Number, Field(ge=1, le=1e7)]
AnchorBase = Literal["concrete", "brick", "timber"]


class Facing(Sourced):
    """The outer leaf of a cavity wall. Its weight belongs in the wall's `cladding_kN_m2`."""

    t_mm: Size_mm
    material: Id
    ties_per_m2: Density_m2 | None = None
    tie_strength_kN: Annotated[NotNegative, Field(le=100)] | None = None  # characteristic

    @property
    def is_tied(self) -> bool:
        return bool(self.ties_per_m2 and self.tie_strength_kN)


class FloorTies(Sourced):
    """Resistances are design values, with the anchorage at both ends."""

    spacing_m: Spacing_m | None = None
    tension_kN: Resistance_kN | None = None
    shear_kN: Resistance_kN | None = None
    chord_kN: Resistance_kN | None = None
    precast: Flag = False


class Sheathing(Sourced):
    """Either the design resistance, or the nailing of straight boards."""

    shear_kN_m: Annotated[NotNegative, Field(le=500)] | None = None
    board_width_mm: Size_mm | None = None
    joist_spacing_mm: Size_mm | None = None
    nail_spacing_mm: Size_mm | None = None
    nail_kN: Annotated[NotNegative, Field(le=20)] | None = None
    stiffness_kN_m: Stiffness_kN_m | None = None


class Anchors(Sourced):
    """One row along every support. `tension_kN` and `shear_kN` are one anchor's design resistances in its base."""

    base: AnchorBase
    spacing_m: Spacing_m
    tension_kN: Resistance_kN | None = None
    shear_kN: Resistance_kN | None = None
    As_mm2: Area_mm2 | None = None
    fuk_MPa: Strength_MPa | None = None
    fyk_MPa: Strength_MPa | None = None
    d_mm: Diameter_mm | None = None
    embedment_mm: Size_mm | None = None
    fck_MPa: Strength_MPa | None = None
    solid_brick: Flag = False


class Anchorage(Sourced):
    eaves: Anchors | None = None
    sill: Anchors | None = None
    ring_beam: Anchors | None = None
