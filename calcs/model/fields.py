"""The kinds of value that input files hold. The bounds catch slips of unit, and lie well beyond real use."""

from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field


def _whole(value: object) -> object:
    """Some programs write every number with a point."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


Basis = Literal["drawing", "measured", "tested", "assumed"]
Terrain = Literal["0", "I", "II", "III", "IV"]
MasonryUnit = Literal["clay", "calcium_silicate", "concrete", "aac", "manufactured_stone", "natural_stone"]
Mortar = Literal["general", "thin"]
Category = Literal["A", "B", "C", "C1", "C2", "C3", "C4", "C5", "D", "D1", "D2", "E", "E1", "E2", "F", "G", "H"]

Number = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=-1e12, le=1e12)]
Positive = Annotated[Number, Field(ge=1e-9)]
NotNegative = Annotated[Number, Field(ge=0)]
Count = Annotated[int, Field(strict=True, ge=0), BeforeValidator(_whole)]
Flag = Annotated[bool, Field(strict=True)]
Id = Annotated[str, Field(min_length=1, max_length=80, pattern=r"^[^\x00-\x1f]*$")]
Text = Annotated[str, Field(max_length=2000, pattern=r"^[^\x00]*$")]

Coordinate = Annotated[Number, Field(ge=-2e7, le=2e7)]
Point = tuple[Coordinate, Coordinate]
Outline = Annotated[tuple[Point, ...], Field(min_length=3, max_length=1000)]
Angle = Annotated[Number, Field(ge=-3600, le=3600)]
Pitch = Annotated[Number, Field(ge=0, le=80)]
Size_mm = Annotated[Number, Field(ge=10, le=10_000)]
Size_m = Annotated[Number, Field(ge=0.01, le=500)]
Height_m = Annotated[Number, Field(ge=0.3, le=30)]
Load = Annotated[Number, Field(ge=0, le=1000)]
Strength_MPa = Annotated[Number, Field(ge=0, le=2000)]
PartialFactor = Annotated[Number, Field(ge=1, le=10)]
Exponent = Annotated[Number, Field(ge=0, le=2)]
Group = Annotated[Count, Field(ge=1, le=4)]


class Record(BaseModel):
    """An unknown key is an error, so that a misspelt load is never dropped."""

    model_config = ConfigDict(extra="forbid", frozen=True)


class Sourced(Record):
    basis: Basis | None = None
    note: Text | None = None
    drawing: Text | None = None  # the number of the drawing that it came from
