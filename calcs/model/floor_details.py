"""What the floors are made of."""

from calcs.model.fields import Sourced


class SlabBars(Sourced):
    pass


class Joists(Sourced):
    pass


class Robustness(Sourced):
    pass
