"""A plan in DXF as one storey of a draft building file. docs/importing.md gives the rules."""

from collections.abc import Sequence
from pathlib import Path

from assessments.imports.imported import Imported

UNITS_M = {"mm": 0.001, "cm": 0.01, "m": 1.0, "in": 0.0254, "ft": 0.3048}
USUAL_HEIGHT_M = 3.0


def read_dxf(
    path: str | Path, *, unit: str | None = None, layers: Sequence[str] = (), height_m: float | None = None
) -> Imported:
    """`unit` and the wall `layers` answer its questions. Raises BadInput for a file that cannot be read."""
    from assessments.imports.dxf.document import imported_from  # ezdxf is slow to import
    from assessments.imports.dxf.linework import read_linework

    return imported_from(read_linework(Path(path)), Path(path).stem, unit, layers, height_m)
