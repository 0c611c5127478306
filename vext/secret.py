"""The installation's own secret key."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path


def stored_secret_key(data_dir: Path) -> str:
    """The key in the data folder, made on first use and readable by its owner alone."""
    path = data_dir / "secret-key"
    if not path.exists():
        handle, name = tempfile.mkstemp(dir=data_dir)
        with os.fdopen(handle, "w") as draft:
            draft.write(secrets.token_urlsafe(48))
        # Web and worker may start together. A link never overwrites, so both read the same, whole key.
        with suppress(FileExistsError):
            os.link(name, path)
        Path(name).unlink()
    return path.read_text().strip()
