"""What carries a load that comes down on a storey: from a deck, a wall above, or a point."""

from collections import defaultdict
from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from calcs.analysis.contact import firmest, members_at
from calcs.analysis.one_way import OneWayPath
from calcs.analysis.piers import SPREAD, Elevation, Stretch
from calcs.analysis.seats import Seats, Transfer, joined
from calcs.analysis.two_way import TwoWayPath
from calcs.errors import BadInput
from calcs.model.layout import TOUCH_M, Deck, Layout, Member
from calcs.sheet import Array
from calcs.words import say

_CORBEL_M = 0.5  # a wall may reach this far past what carries it
POINT_BEARING_M = 0.2  # the length of wall that a beam, a column or a point load is taken to press on


class Patch(NamedTuple):
    at_m: float
    length_m: float
    is_point: bool = True  # else it is a short pier of the storey above


class ShortPier(NamedTuple):
    """A pier of the storey above that presses on a wall as a concentrated load."""

    above: Member
    pier: Stretch
    below: Member


class Bearing:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.seats = Seats(layout)
        self.patches_m: dict[int, list[Patch]] = defaultdict(list)  # wall → the concentrated loads on it
        self.beams_under_points: set[Member] = set()
        self.walls_on_slabs: list[Member] = []  # of the storey above
        self.short_piers: list[ShortPier] = []
        self._paths: dict[Deck, OneWayPath | TwoWayPath] = {}
        self._areas: dict[tuple[Deck, bytes], Transfer] = {}

    def under_one_storey(self) -> "Bearing":
        """A copy that shares the paths, and keeps apart the loads that land on it from now on."""
        other = copy(self)
        other.patches_m = defaultdict(list, {wall: list(patches) for wall, patches in self.patches_m.items()})
        other.beams_under_points = set(self.beams_under_points)
        other.walls_on_slabs = list(self.walls_on_slabs)
        other.short_piers = list(self.short_piers)
        return other

    @cached_property
    def idle_columns(self) -> list[Member]:
        """Those under a one-way slab with no beam or wall on them: the slab's load passes them by."""
        return [
            column
            for column in self.layout.columns
            if any(deck.span is not None for _, deck in self.layout.slabs_near(column.line, TOUCH_M))
            and all(member.is_column for member in members_at(self.layout, column.middle))
        ]

    def path(self, deck: Deck) -> OneWayPath | TwoWayPath:
        if deck not in self._paths:
            self._paths[deck] = (TwoWayPath if deck.span is None else OneWayPath)(deck, self.seats)
        return self._paths[deck]

    def area(self, deck: Deck, region: BaseGeometry) -> Transfer:
        """For a unit pressure on a part of a deck."""
        key = (deck, region.wkb)
        if key not in self._areas:
            self._areas[key] = self.path(deck).area(region)
        return self._areas[key]

    def on_members(
        self, source: int, members: list[Member], point: Array, lever_m: list[float] | None = None
    ) -> Transfer:
        """A concentrated load, shared alike among members that meet at a point."""
        at_m = [float(member.distance_along(point)) for member in members]
        for member, at in zip(members, at_m, strict=True):
            if member.is_wall:
                self.patches_m[member.index].append(Patch(at, POINT_BEARING_M))
            elif member.is_beam:
                self.beams_under_points.add(member)
        lever_m = lever_m or [float(member.distance_left(point)) for member in members]
        return self.seats.landing(source, [m.index for m in members], at_m, shares=1 / len(members), lever_m=lever_m)

    def point(self, source: int, point: Array, place: str, name: str) -> Transfer:
        if members := firmest(members_at(self.layout, point), point):
            return self.on_members(source, members, point)
        shares = self._slab_shares(point[None], TOUCH_M, over_holes=False)
        if not shares.any():
            raise _unsupported(place, name)
        return self._on_slabs(point[None], shares, np.array([source]), np.ones(1))

    def wall(self, wall: Member, elevation: Elevation, first_source: int) -> Transfer:
        """For the cells at the foot of a wall of the storey above."""
        edges_m = elevation.edges_m
        under = [(member, *stretch) for member in self.layout.near(wall.line) if (stretch := _stretch_on(wall, member))]
        stops_m = np.unique(np.concatenate([edges_m, *(stretch[1:] for stretch in under)]))
        at_m, lengths_m = (stops_m[:-1] + stops_m[1:]) / 2, np.diff(stops_m)
        cell = np.clip(np.searchsorted(edges_m, at_m) - 1, 0, len(edges_m) - 2)
        sources, shares, points = first_source + cell, lengths_m / np.diff(edges_m)[cell], wall.at(at_m)

        owner = np.full(len(at_m), -1)
        nearest_last = sorted(under, key=lambda entry: (entry[0].is_wall, -abs(entry[0].distance_left(wall.middle))))
        for member, start_m, end_m in nearest_last:
            owner[(start_m < at_m) & (at_m < end_m)] = member.index
        on_slab = np.zeros((len(self.layout.decks), len(at_m)))
        if (owner < 0).any():
            touch_m = wall.width_m / 2 + TOUCH_M
            if not under and not self._slab_shares(points, touch_m, over_holes=False).any():
                raise _unsupported(wall.place, wall.label)
            on_slab = self._slab_shares(points, touch_m, over_holes=True) * (owner < 0)
            carried = np.flatnonzero((owner >= 0) | on_slab.any(axis=0))
            nearest = carried[np.abs(at_m[:, None] - at_m[carried]).argmin(axis=1)]
            if (np.abs(at_m - at_m[nearest]) > _CORBEL_M + 1e-4).any():
                raise _unsupported(wall.place, wall.label)
            owner, on_slab = owner[nearest], on_slab[:, nearest]

        if on_slab.sum(axis=0) @ lengths_m > wall.length_m / 2:
            self.walls_on_slabs.append(wall)
        transfers = [self._on_slabs(points, on_slab, sources, shares)] if on_slab.any() else []
        for member, start_m, end_m in under:
            for pier in elevation.piers:
                if start_m < pier.middle_m < end_m and pier.length_m < SPREAD * self.layout.height_m:
                    at = float(member.distance_along(wall.at(pier.middle_m)))
                    self.patches_m[member.index].append(Patch(at, pier.length_m, is_point=False))
                    self.short_piers.append(ShortPier(wall, pier, member))
            here = owner == member.index
            along_m, left_m = member.distance_along(points[here]), member.distance_left(points[here])
            transfers.append(
                self.seats.landing(
                    sources[here], member.index, along_m, length_m=lengths_m[here], shares=shares[here], lever_m=left_m
                )
            )
        return joined(transfers)

    def _slab_shares(self, points: Array, touch_m: float, *, over_holes: bool) -> Array:
        """Slabs × points. A point on the joint between two slabs loads both."""
        shapes = np.array([deck.outline if over_holes else deck.solid for deck in self.layout.decks], dtype=object)
        distance_m = shapely.distance(shapes[:, None], shapely.points(points))
        is_under = (distance_m <= touch_m) & (distance_m <= distance_m.min(axis=0, initial=np.inf) + 1e-4)
        return np.asarray(is_under / np.maximum(is_under.sum(axis=0), 1))

    def _on_slabs(self, points: Array, on_slab: Array, sources: Array, shares: Array) -> Transfer:
        return joined(
            [
                self.path(deck).points(points[here]).fed_by(sources[here], (shares * part)[here])
                for deck, part in zip(self.layout.decks, on_slab, strict=True)
                if (here := part > 0).any()
            ]
        )


def _stretch_on(wall: Member, member: Member) -> tuple[float, float] | None:
    """The part of a wall whose centre line lies on a wall or a beam below it."""
    if member.is_column or not member.is_parallel_to(wall):
        return None
    start_m, end_m = wall.stretch_beside(member)
    offset_m = np.abs(member.distance_left(wall.at(np.array([start_m, end_m])))).max()
    return (start_m, end_m) if end_m - start_m >= 0.002 and offset_m <= member.width_m / 2 + TOUCH_M else None


def _unsupported(place: str, name: str) -> BadInput:
    return BadInput(
        place, say("{name} has no support: put a wall, a column, a beam or a slab under all of it", name=name)
    )
