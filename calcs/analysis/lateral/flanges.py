"""A crossing wall as a flange that holds down a shear wall's windward end. EN 1996-1-1:2005, 5.5.3."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from calcs.analysis.lateral.links import Link
from calcs.analysis.lateral.stack import Stack
from calcs.sheet import Array

_SAME_PLACE_M = 0.3
_MOST_OF_A_PIER = 2 / 3  # of its weight; it needs the rest for itself


@dataclass(frozen=True)
class Flange:
    link: int
    cantilever: int
    lift: int  # the sign of a link force that lifts it
    width_m: float
    weight_share: float  # of its cantilever's weight, that it may hang on the junction
    above: "Flange | None"  # the flange that stands on it


def effective_width_m(storey_height_m: float, total_height_m: float, thickness_m: float, room_m: float) -> float:
    """On one side. `room_m` is the distance to the flange's end, or half that to the next shear wall."""
    return max(min(total_height_m / 5, room_m, storey_height_m / 2, 6 * thickness_m), 0.0)


def flanges_for(axis: int, stack: Stack, links: list[Link], ends: Array) -> list[Flange]:
    """From the top down. Of the two walls at a junction, the flange is the one that lies more across the load."""
    found = [
        (i, side)
        for i, link in enumerate(links)
        if link.kind == "junction"
        for side in (0, 1)
        if abs(stack.along[ends[i, side], axis]) < abs(stack.along[ends[i, 1 - side], axis]) - 0.1
    ]
    arms_m = {i: float(stack.arms_m(ends[i, side], links[i].point)) for i, side in found}
    counts = Counter(ends[i, side] for i, side in found)
    total_height_m = stack.storeys[-1].storey.top_m
    flanges: list[Flange] = []
    for i, side in sorted(found, key=lambda entry: -links[entry[0]].structure.storey.index):
        link, cantilever = links[i], int(ends[i, side])
        length_m, wall = stack.length_m[cantilever], link.other_wall if side and link.other_wall else link.wall
        others_m = np.array([arms_m[j] for j, other_side in found if ends[j, other_side] == cantilever and j != i])
        width_m = 0.0
        for way in (1, -1):
            apart_m = way * (others_m - arms_m[i])
            room_m = min([length_m / 2 - way * arms_m[i], *(apart_m[apart_m > 0] / 2)])
            width_m += effective_width_m(link.depth_m, total_height_m, wall.width_m, room_m)
        # What is left of the weight must stay in the middle half of the pier.
        centred = length_m / 4 / (abs(arms_m[i]) + length_m / 4)
        share = min(width_m / length_m, min(_MOST_OF_A_PIER, centred) / counts[cantilever])
        above = next((f for f in flanges if _stands_on(links[f.link], link)), None)
        flanges.append(Flange(i, cantilever, 1 if side else -1, width_m, share, above))
    return flanges


def shear_lag_flexibility(flanges: list[Flange], stack: Stack, links: list[Link]) -> Array:
    """Links × links: what it adds that only the effective width stretches, and not the flange's whole wall."""
    matrix = np.zeros((len(links), len(links)))
    for flange in flanges:
        own = flange.cantilever
        whole = 1 / stack.EA_kN[own] + stack.arms_m(np.array(own), links[flange.link].point) ** 2 / stack.EI_kNm2[own]
        strip = stack.length_m[own] / (stack.EA_kN[own] * max(flange.width_m, 0.01))
        pulling, upper = [flange], flange.above
        while upper:
            pulling, upper = [*pulling, upper], upper.above
        at, lifts = [f.link for f in pulling], [f.lift for f in pulling]
        matrix[np.ix_(at, at)] += stack.height_m[own] * max(strip - whole, 0) * np.outer(lifts, lifts)
    return matrix


def lifting_limits_kN(flanges: list[Flange], junction_kN: Array, weights_kN: Array) -> Array:
    """For each link: no more than its junction carries, nor than the flange's weight that is not lifted already."""
    limits_kN, lifted_kN = np.zeros((2, len(junction_kN)))
    for flange in flanges:
        already_kN = lifted_kN[flange.above.link] if flange.above else 0.0
        free_kN = flange.weight_share * weights_kN[flange.cantilever] - already_kN
        limits_kN[flange.link] = np.clip(free_kN, 0, junction_kN[flange.link])
        lifted_kN[flange.link] = already_kN + limits_kN[flange.link]
    return limits_kN


def _stands_on(upper: Link, lower: Link) -> bool:
    is_next = upper.structure.storey.index == lower.structure.storey.index + 1
    return is_next and bool(np.hypot(*(upper.point - lower.point)) < _SAME_PLACE_M)
