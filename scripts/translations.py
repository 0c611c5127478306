"""Compile the project's .po catalogues, so that nobody needs GNU gettext."""

import os
from collections.abc import Iterator
from pathlib import Path

import polib


def catalogues(root: Path) -> Iterator[Path]:
    for folder, subfolders, files in os.walk(root):
        # Virtual environments hold other projects' catalogues.
        subfolders[:] = [name for name in subfolders if not is_foreign(Path(folder, name))]
        yield from (Path(folder, name) for name in files if name.endswith(".po"))


def is_foreign(folder: Path) -> bool:
    return folder.name.startswith(".") or (folder / "pyvenv.cfg").exists()


def compile_stale(root: Path) -> None:
    for source in catalogues(root):
        target = source.with_suffix(".mo")
        # Compared by content: a checkout or an unpacked archive does not keep file times.
        compiled = polib.pofile(str(source)).to_binary()
        if not target.exists() or target.read_bytes() != compiled:
            target.write_bytes(compiled)


if __name__ == "__main__":
    compile_stale(Path(__file__).resolve().parents[1])
