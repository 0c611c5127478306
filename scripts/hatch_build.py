"""Build hook: every wheel, sdist and editable install gets compiled translations."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileTranslations(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        # The project is not importable while it is being built.
        runpy.run_path(str(root / "scripts" / "translations.py"))["compile_stale"](root)
