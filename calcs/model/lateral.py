"""The choice of model for horizontal load."""

from typing import Literal

from calcs.model.fields import Flag, Record


class Lateral(Record):
    """The simplest model is the default; each finer one is a choice that the engineer makes."""

    elastic: Flag = False
    flanges: Flag = False
    coupling: Flag = False
    redistribution: Flag = False
    second_order: Flag = False
    floors: Literal["rigid", "flexible"] = "rigid"

    @property
    def is_frame(self) -> bool:
        return self.elastic or self.flanges or self.coupling

    @property
    def is_simplest(self) -> bool:
        return not (self.is_frame or self.redistribution or self.second_order or self.floors == "flexible")
