"""Opens an IFC file, plain or zipped. The parser reads half a file without a word, so the ends are checked here."""

import re
import zipfile
import zlib
from pathlib import Path
from typing import Any

import ifcopenshell

from calcs import BadInput
from calcs.words import say

MOST_MB = 250
_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([\w .-]{1,40})'")
_ENDS = 100_000  # bytes in which the header and the closing line are looked for


def open_model(path: Path) -> Any:
    try:
        content = _content(path)
    except OSError as error:
        raise BadInput("file", say("cannot be opened as an IFC file ({cause})", cause=error.strerror)) from None
    if not content.strip():
        raise BadInput("file", say("the IFC file is empty"))
    if b"ISO-10303-21;" not in content[:1000] or b"\0" in content.rstrip(b"\0"):
        raise BadInput("file", say("is not an IFC file in the usual text form; export it as .ifc or .ifczip"))
    if b"END-ISO-10303-21" not in content[-_ENDS:]:
        raise BadInput("file", say("the IFC file is cut short; export or copy it again"))
    schema = found[1].decode().upper() if (found := _SCHEMA.search(content[:_ENDS])) else "–"
    if not schema.startswith(("IFC2X3", "IFC4")):
        raise BadInput("file", say("has the schema {schema}; export it as IFC2X3 or IFC4", schema=schema))
    try:
        model = ifcopenshell.file.from_string(_text(content[content.index(b"ISO-10303-21;") :]))
        projects = model.by_type("IfcProject")
    except (ifcopenshell.Error, RuntimeError, OSError):
        raise damaged() from None
    if not projects:
        raise damaged()
    return model


def damaged() -> BadInput:
    return BadInput("file", say("the IFC file is damaged; export it again"))


def _content(path: Path) -> bytes:
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            _check_size(path.stat().st_size)
            return path.read_bytes()
    try:
        with zipfile.ZipFile(path) as archive:
            members = [m for m in archive.infolist() if m.filename.lower().endswith(".ifc")]
            members = [m for m in members if not m.filename.startswith("__MACOSX/")]
            if len(members) != 1:
                raise BadInput("file", say("the archive must hold one .ifc file, not {count}", count=len(members)))
            _check_size(members[0].file_size)
            with archive.open(members[0]) as member:
                return member.read(members[0].file_size)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        raise BadInput("file", say("the archive is damaged or locked; unpack it and choose the .ifc file")) from None


def _check_size(size: int) -> None:
    if size > MOST_MB * 1_000_000:
        raise BadInput("file", say("the IFC model is over the limit of {limit} MB", limit=MOST_MB))


def _text(content: bytes) -> str:
    """Letters beyond ASCII should be escaped, but some programs write them as they are."""
    try:
        text = content.decode()
    except UnicodeDecodeError:
        text = content.decode("cp1252", errors="replace")
    return re.sub(r"[^\x00-\x7f]+", lambda m: f"\\X2\\{m[0].encode('utf-16-be').hex().upper()}\\X0\\", text)
