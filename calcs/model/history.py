"""The code that the building was designed to."""

from calcs.model.fields import Sourced


class OriginalCode(Sourced):
    pass
