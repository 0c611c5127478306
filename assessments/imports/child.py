"""Reads a file in a process of its own: a broken model can crash the IFC library, or keep it busy for ever."""

import json
import subprocess
import sys
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from assessments.imports.imported import Imported
from calcs import BadInput
from calcs.words import say

LONGEST_MINUTES = 15


def read_apart(path: Path, **options: Any) -> Imported:
    """As `read_model`."""
    with TemporaryDirectory() as folder:
        answer = Path(folder, "answer.json")
        order = json.dumps([str(path.resolve()), options, str(answer)]).encode()
        try:
            # From the folder that holds the package, so that a checkout needs no installing.
            command, root = [sys.executable, "-m", __name__], Path(__file__).parents[2]
            ended = subprocess.run(command, input=order, cwd=root, timeout=60 * LONGEST_MINUTES, check=False)
        except subprocess.TimeoutExpired:
            cause = say("takes more than {limit} minutes to read; export a part of the model", limit=LONGEST_MINUTES)
            raise BadInput("file", cause) from None
        if ended.returncode:
            raise BadInput("file", say("could not be read, and is probably damaged; export it again"))
        found = json.loads(answer.read_text())
    if "cause" in found:
        raise BadInput(found["place"], found["cause"])
    return Imported.from_dict(found)


def main() -> None:
    import logging

    from assessments.imports.reading import read_model

    logging.disable(logging.WARNING)  # the libraries remark on all that they mend
    path, options, answer = json.load(sys.stdin)
    try:
        found = json.dumps(asdict(read_model(Path(path), **options)), allow_nan=False)
    except BadInput as error:
        found = json.dumps({"place": error.place, "cause": error.cause})
    except Exception as error:  # a model may break its schema anywhere
        sys.exit(f"{type(error).__name__}: {error}")
    Path(answer).write_text(found)


if __name__ == "__main__":
    main()
