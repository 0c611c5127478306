"""The engine's texts. They are stored in English and translated when shown, so one result serves every language."""

from calcs.words.catalogue import say, translate

__all__ = ["say", "translate"]
