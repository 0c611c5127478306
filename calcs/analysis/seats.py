"""The tops of a storey's walls, beams and columns, cut into cells on which loads land."""

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from calcs.analysis.piers import elevation_of
from calcs.model.layout import Layout, Member
from calcs.sheet import Array

_BEAM_CELL_M = 0.1
_POINT_M = 0.1  # the length over which a point load lands on a wall


class Lane(IntEnum):
    """Each cell keeps apart what bends its wall differently. The last is a moment about the wall's axis."""

    ABOVE = 0
    LEFT = 1
    RIGHT = 2
    MOMENT = 3


@dataclass(frozen=True)
class Transfer:
    """A sparse matrix from loads to seats. `adverse` is `weights` without the entries that relieve a support."""

    sources: Array
    seats: Array
    weights: Array
    adverse: Array

    def carry(self, loads: Array, onto: Array, is_patterned: Array) -> None:
        """Adds sources × cases to lanes × cells × cases. A patterned case is only there where it is unfavourable."""
        cases = np.flatnonzero(loads.any(axis=0))
        carried = loads[:, cases][self.sources]
        weights = np.where(is_patterned[cases] & (carried > 0), self.adverse[:, None], self.weights[:, None])
        slots = (self.seats[:, None] * onto.shape[-1] + cases).ravel()
        np.add.at(onto.reshape(-1, copy=False), slots, (weights * carried).ravel())

    def fed_by(self, sources: Array, shares: Array) -> "Transfer":
        """The same paths, where this transfer's source i takes `shares[i]` of the load `sources[i]`."""
        share = shares[self.sources]
        return Transfer(sources[self.sources], self.seats, self.weights * share, self.adverse * share)

    def summed(self) -> "Transfer":
        """As one source."""
        first = self.seats.min(initial=np.iinfo(int).max)
        weights, adverse = (np.bincount(self.seats - first, values) for values in (self.weights, self.adverse))
        used = np.flatnonzero((weights != 0) | (adverse != 0))
        return Transfer(np.zeros(len(used), dtype=int), used + first, weights[used], adverse[used])


def joined(transfers: list[Transfer]) -> Transfer:
    nothing = Transfer(np.zeros(0, dtype=int), np.zeros(0, dtype=int), np.zeros(0), np.zeros(0))
    return Transfer(*(np.concatenate([getattr(t, field) for t in (nothing, *transfers)]) for field in vars(nothing)))


class Seats:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.elevations = {wall.index: elevation_of(wall, layout) for wall in layout.walls}
        self._edges_m = [self._cut(member) for member in layout.members]
        self._first = np.cumsum([0] + [len(edges) - 1 for edges in self._edges_m])
        self._lengths_m = np.array([member.length_m for member in layout.members])
        self._point_m = np.array(
            [
                min(_POINT_M, m.length_m) if m.is_wall else e[1]
                for m, e in zip(layout.members, self._edges_m, strict=True)
            ]
        )
        # All members lie end to end on one axis, so one search finds any cell.
        self._offsets_m = np.cumsum(self._lengths_m + 1) - self._lengths_m - 1
        placed = [edges + offset for edges, offset in zip(self._edges_m, self._offsets_m, strict=True)]
        self._starts_m = np.concatenate([edges[:-1] for edges in placed])
        self._ends_m = np.concatenate([edges[1:] for edges in placed])

    @property
    def count(self) -> int:
        return int(self._first[-1])

    def cells(self, member: Member) -> slice:
        return slice(self._first[member.index], self._first[member.index + 1])

    def owners(self, cells: Array) -> Array:
        """The index of each cell's member."""
        return np.searchsorted(self._first, cells, side="right") - 1

    def edges_m(self, member: Member) -> Array:
        return self._edges_m[member.index]

    def landing(
        self,
        sources: ArrayLike,
        members: ArrayLike,
        at_m: ArrayLike,
        *,
        length_m: ArrayLike = 0.0,
        shares: ArrayLike = 1.0,
        adverse: ArrayLike | None = None,
        lanes: ArrayLike = Lane.ABOVE,
        lever_m: ArrayLike = 0.0,
    ) -> Transfer:
        """Shares of loads land evenly on a length about a point of a member, `lever_m` to the left of its axis."""
        adverse = np.maximum(shares, 0) if adverse is None else adverse
        given = np.broadcast_arrays(
            *map(np.atleast_1d, (sources, members, at_m, length_m, shares, adverse, lanes, lever_m))
        )
        source, member, at, length, share, adverse_share, lane, lever = (values.ravel() for values in given)
        room_m, least_m = self._lengths_m[member], self._point_m[member]
        start_m, end_m = np.clip(at - length / 2, 0, room_m), np.clip(at + length / 2, 0, room_m)
        width_m = np.maximum(end_m - start_m, least_m)
        start_m = np.clip((start_m + end_m - width_m) / 2, 0, room_m - width_m) + self._offsets_m[member]
        end_m = start_m + width_m

        first = np.searchsorted(self._ends_m, start_m + 1e-10)
        counts = np.searchsorted(self._starts_m, end_m - 1e-10) - first
        entry = np.repeat(np.arange(len(first)), counts)
        cell = first[entry] + np.arange(len(entry)) - (np.cumsum(counts) - counts)[entry]
        inside_m = np.minimum(end_m[entry], self._ends_m[cell]) - np.maximum(start_m[entry], self._starts_m[cell])
        part = inside_m / width_m[entry]
        forces = Transfer(
            source[entry], lane[entry] * self.count + cell, share[entry] * part, adverse_share[entry] * part
        )
        if not lever.any():
            return forces
        arm_m = lever[entry]
        moments = Transfer(
            forces.sources, Lane.MOMENT * self.count + cell, forces.weights * arm_m, forces.adverse * arm_m
        )
        return joined([forces, moments])

    def _cut(self, member: Member) -> Array:
        if member.is_wall:
            return self.elevations[member.index].edges_m
        count = max(2, math.ceil(member.length_m / _BEAM_CELL_M - 1e-3)) if member.is_beam else 1
        return np.linspace(0, member.length_m, count + 1)


def floor_lane(distance_left_m: Array) -> Array:
    """A load on the very axis of a support belongs to neither side."""
    return np.where(
        np.abs(distance_left_m) < 1e-4, int(Lane.ABOVE), np.where(distance_left_m > 0, int(Lane.LEFT), int(Lane.RIGHT))
    )
