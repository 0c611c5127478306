"""Which members touch a point or a deck."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from calcs.model.layout import TOUCH_M, Deck, Layout, Member
from calcs.sheet import Array


def members_at(layout: Layout, point: Array) -> list[Member]:
    return [member for member in layout.near(shapely.Point(point), gap_m=0.5) if _holds(member, point)]


def firmest(members: list[Member], point: Array, carried: Member | None = None) -> list[Member]:
    """Of the members at a point, those that share a load there.

    Columns go before walls and walls before beams. One that runs past the point goes before those that end there,
    and of those, one in line with the `carried` beam or lintel goes first.
    """

    def rank(member: Member) -> tuple[int, bool, bool]:
        along_m = float(member.distance_along(point))
        ends_here = min(along_m, member.length_m - along_m) <= member.width_m / 2 + TOUCH_M
        is_aside = ends_here and carried is not None and not member.is_parallel_to(carried)
        return (0, False, False) if member.is_column else (1 if member.is_wall else 2, ends_here, is_aside)

    best = min(map(rank, members), default=None)
    return [member for member in members if rank(member) == best]


def candidates(layout: Layout, deck: Deck) -> list[Member]:
    near = layout.near(deck.outline)
    return [member for member in near if deck.supports is None or member.element.id in deck.supports]


def reach(member: Member, shape: BaseGeometry) -> list[tuple[float, float]]:
    """The stretches of a wall or a beam under a shape or along its edge. Meeting it end on is too little."""
    grown = shape.buffer(member.width_m / 2 + TOUCH_M, join_style="mitre")
    stretches = []
    for part in shapely.get_parts(shapely.line_merge(member.line.intersection(grown))):
        if part.length > min(member.width_m + 3 * TOUCH_M, member.length_m - 1e-6):
            along_m = member.distance_along(shapely.get_coordinates(part))
            stretches.append((float(along_m.min()), float(along_m.max())))
    return stretches


def lies_along(member: Member, edge: Array) -> bool:
    """Whether a wall or a beam runs under an edge, given as its two ends."""
    along_m = member.distance_along(edge)
    shared_m = min(along_m.max(), member.length_m) - max(along_m.min(), 0)
    return bool(shared_m > TOUCH_M and np.abs(member.distance_left(edge)).max() <= member.width_m / 2 + TOUCH_M)


def _holds(member: Member, point: Array) -> bool:
    beyond_m = TOUCH_M if member.is_column else member.width_m / 2 + TOUCH_M
    return bool(
        abs(member.distance_left(point)) <= member.width_m / 2 + TOUCH_M
        and -beyond_m <= member.distance_along(point) <= member.length_m + beyond_m
    )
