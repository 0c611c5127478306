"""The calculation engine. The names below are its public surface; docs/formats.md describes them."""

from calcs.errors import BadInput
from calcs.model.building import Building
from calcs.model.loading import input_sha256, load_building
from calcs.version import __version__
from calcs.words import translate

__all__ = ["BadInput", "Building", "__version__", "input_sha256", "load_building", "translate"]
