"""What holds leaves, floors, roofs and added storeys together."""

from calcs.model.fields import Sourced


class Facing(Sourced):
    pass


class FloorTies(Sourced):
    pass


class Sheathing(Sourced):
    pass


class Anchorage(Sourced):
    pass
