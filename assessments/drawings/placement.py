"""Where a sheet lies in the plan."""

import math
from dataclasses import dataclass

from django.utils.formats import localize
from django.utils.translation import gettext as _

from assessments.projects.errors import Invalid

LEAST_APART_PX = 10
FARTHEST_M = 20_000_000  # as for a coordinate in the building file


@dataclass(frozen=True)
class Placement:
    """Two points in the image (u right, v down) and the distance between them.

    The sheet is turned anticlockwise by `angle_deg` about the first point, which lies at `x_m`, `y_m`.
    """

    u1_px: float
    v1_px: float
    u2_px: float
    v2_px: float
    distance_m: float
    angle_deg: float = 0.0
    x_m: float = 0.0
    y_m: float = 0.0

    @property
    def apart_px(self) -> float:
        return math.hypot(self.u2_px - self.u1_px, self.v2_px - self.v1_px)

    def matrix(self) -> list[float]:
        """a to f, where x = a u + c v + e and y = b u + d v + f."""
        m_per_px, angle = self.distance_m / self.apart_px, math.radians(self.angle_deg)
        cos, sin = m_per_px * math.cos(angle), m_per_px * math.sin(angle)
        u, v = self.u1_px, self.v1_px
        return [cos, sin, sin, -cos, self.x_m - cos * u - sin * v, self.y_m - sin * u + cos * v]

    def validate(self, width_px: int, height_px: int) -> None:
        ranges = {
            "u1_px": (0, width_px),
            "v1_px": (0, height_px),
            "u2_px": (0, width_px),
            "v2_px": (0, height_px),
            "distance_m": (0.1, 500),
            "angle_deg": (-360, 360),
            "x_m": (-FARTHEST_M, FARTHEST_M),
            "y_m": (-FARTHEST_M, FARTHEST_M),
        }
        for key, (low, high) in ranges.items():
            if not low <= getattr(self, key) <= high:
                bounds = {"low": localize(low), "high": localize(high)}
                raise Invalid(key, _("Give a number from %(low)s to %(high)s.") % bounds)
        if self.apart_px < LEAST_APART_PX:
            raise Invalid("u2_px", _("The two points are too close. Choose the ends of a long dimension."))
