"""The code that the building was designed to."""

from typing import Annotated

from pydantic import Field

from calcs.model.fields import Id, NotNegative, Number, Sourced
from calcs.model.period import Code, Work

Allowable_MPa = Annotated[Number, Field(ge=0.01, le=100)]
Slenderness = Annotated[Number, Field(ge=1, le=100)]


class OriginalCode(Sourced):
    code: Code
    snow_kN_m2: Annotated[NotNegative, Field(le=30)] | None = None
    work: Annotated[dict[Id, Work], Field(max_length=500)] = {}
    allowable_MPa: Annotated[dict[Id, Allowable_MPa], Field(max_length=500)] = {}
    halved_above: Slenderness | None = None
