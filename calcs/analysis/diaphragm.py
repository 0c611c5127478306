"""A floor that is rigid in plan shares horizontal load among its springs, with torsion."""

from dataclasses import dataclass

import numpy as np

from calcs.sheet import Array

_SINGULAR = 1e-6


@dataclass(frozen=True)
class Diaphragm:
    """Springs at points of the plan, each stiff along its own direction alone."""

    points_m: Array
    directions: Array
    stiffness: Array

    @property
    def lines(self) -> Array:
        """Springs × (F_x, F_y, moment about the origin) of a unit force in each."""
        (x, y), (cos, sin) = self.points_m.T, self.directions.T
        return np.stack([cos, sin, x * sin - y * cos], axis=1)

    def shares(self) -> Array:
        """Springs × 3: the force in each from a unit F_x, F_y and moment about the origin."""
        return shares_of(self.lines, self.stiffness)

    def plus(self, other: "Diaphragm") -> "Diaphragm":
        return Diaphragm(*(np.concatenate([vars(self)[name], vars(other)[name]]) for name in vars(self)))

    def free_direction(self) -> Array | None:
        """A direction in which nothing resists, if there is one."""
        directions = self.directions[self.stiffness > 0]
        values, vectors = np.linalg.eigh(directions.T @ directions)
        return vectors[:, 0] if values[0] <= _SINGULAR * values[1] else None

    def can_twist(self) -> bool:
        """True if the lines of all the springs meet in one point."""
        lines = self.lines[self.stiffness > 0]
        meeting = np.linalg.lstsq(lines[:, :2], lines[:, 2], rcond=None)[0]
        return bool(np.abs(lines[:, :2] @ meeting - lines[:, 2]).max() < 0.01)

    @property
    def is_stable(self) -> bool:
        return self.free_direction() is None and not self.can_twist()


def shares_of(lines: Array, stiffness: Array) -> Array:
    weighed = lines * (stiffness / stiffness.max())[:, None]
    return np.asarray(np.linalg.lstsq(lines.T @ weighed, weighed.T, rcond=None)[0].T)
