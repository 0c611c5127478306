"""A material of the building file."""

from typing import Annotated, Literal

from pydantic import Field

from calcs.model.fields import (
    Basis,
    Flag,
    Group,
    MasonryUnit,
    Mortar,
    NotNegative,
    Number,
    PartialFactor,
    Record,
    Strength_MPa,
    Text,
)


class Material(Record):
    kind: Literal["masonry", "concrete", "timber", "steel"]
    weight_kN_m3: Annotated[NotNegative, Field(le=100)]
    fk_MPa: Annotated[NotNegative, Field(le=100)] | None = None
    fb_MPa: Annotated[NotNegative, Field(le=400)] | None = None
    fm_MPa: Annotated[NotNegative, Field(le=100)] | None = None
    fvk0_MPa: Annotated[NotNegative, Field(le=5)] | None = None
    fxk1_MPa: Annotated[NotNegative, Field(le=10)] | None = None
    fxk2_MPa: Annotated[NotNegative, Field(le=10)] | None = None
    fck_MPa: Strength_MPa | None = None
    fyk_MPa: Strength_MPa | None = None
    fmk_MPa: Strength_MPa | None = None
    fvk_MPa: Strength_MPa | None = None
    fc90k_MPa: Strength_MPa | None = None
    E_MPa: Annotated[Number, Field(ge=10, le=300_000)] | None = None
    gamma_M: PartialFactor | None = None
    unit: MasonryUnit = "clay"
    group: Group = 1
    mortar: Mortar = "general"
    longitudinal_joint: Flag = True
    perpends_filled: Flag = True
    strength_model: Literal["formula", "table"] | None = None
    basis: Basis = "assumed"
    note: Text | None = None
