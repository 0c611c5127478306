"""An IFC model as a draft of a building file. docs/importing.md gives the rules."""

from importlib.util import find_spec
from pathlib import Path

from assessments.imports.imported import Imported
from calcs import BadInput
from calcs.words import say


def read_ifc(path: str | Path) -> Imported:
    """Raises BadInput for a file that cannot be read, or is past the building file's limits."""
    if find_spec("ifcopenshell") is None:
        raise BadInput("file", say("reading IFC needs IfcOpenShell: install vext-assess[ifc]"))
    from assessments.imports.ifc.document import imported_from
    from assessments.imports.ifc.file import open_model

    return imported_from(open_model(Path(path)), Path(path).stem)
