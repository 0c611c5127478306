"""What spans the openings, and what the beams are made of."""

from calcs.model.fields import Sourced


class Lintel(Sourced):
    pass


class BeamBars(Sourced):
    pass


class Padstone(Sourced):
    pass
