"""Where things lie: beside the package in a checkout, inside it when installed from a wheel."""

from pathlib import Path

PACKAGE_DIR = Path(__file__).resolve().parent
INSTALLED = (PACKAGE_DIR / "templates").is_dir()
ASSET_DIR = PACKAGE_DIR if INSTALLED else PACKAGE_DIR.parent
DEFAULT_DATA_DIR = Path.home() / ".vext" if INSTALLED else ASSET_DIR / "data"
