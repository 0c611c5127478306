"""The spans over a storey's openings: what holds their ends, and what load stands on them."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcs.analysis.piers import overlap
from calcs.analysis.walls import Jamb, WallForces, WallPath
from calcs.model.building import Opening
from calcs.model.layout import TOUCH_M
from calcs.sheet import Array

STRIPS = 32  # every span's load is cut into as many, so that all spans fit one array
MIDDLES = (np.arange(STRIPS) + 0.5) / STRIPS


class Piece(NamedTuple):
    """The part of a span that lies in one wall. It runs backwards along the wall if `from_m` > `to_m`."""

    path: WallPath
    from_m: float
    to_m: float


class End(NamedTuple):
    path: WallPath
    jamb: Jamb
    way: int  # along the wall, from the opening into the pier

    @property
    def pier_m(self) -> float:
        """The length of wall beside the opening, up to the next opening."""
        elevation, at_m = self.path.elevation, self.jamb.at_m
        if self.jamb.pier is None:
            return 0.0
        pier = elevation.piers[self.jamb.pier]
        ahead_m = self.way * (np.r_[pier.start_m, pier.end_m, elevation.holes.ravel()] - at_m)
        return float(ahead_m[ahead_m > 1e-6].min())


@dataclass(frozen=True, eq=False)
class Span:
    pieces: tuple[Piece, ...]
    ends: tuple[End, End]
    openings: tuple[tuple[WallPath, Opening], ...]
    is_gap: bool = True  # else the take-down passes it by: a small hole, or an opening under another
    covered_at_m: float | None = None  # the sill of an opening above it, whose lintel takes the storey's load

    @cached_property
    def clear_m(self) -> float:
        return sum(abs(piece.to_m - piece.from_m) for piece in self.pieces)

    @cached_property
    def top_m(self) -> float:
        return max(opening.sill_m + opening.height_m for _, opening in self.openings)

    @property
    def head_m(self) -> float:
        """The height of this storey's wall that stands on the lintel."""
        return (self.covered_at_m or self.pieces[0].path.height_m) - self.top_m

    @property
    def weight_kN_m2(self) -> float:
        return max(piece.path.weight_kN_m2 for piece in self.pieces)

    @cached_property
    def edges(self) -> Array:
        """Of the strips, in plan."""
        first, last = (end.path.wall.at(end.jamb.at_m) for end in self.ends)
        return np.linspace(first, last, STRIPS + 1)

    def loads_kN(self, walls: list[WallForces]) -> Array:
        """Lanes × strips × cases: all that lands on the wall over the span."""
        return np.asarray(sum(shares @ walls[index].loads_kN for index, shares in self._shares))

    def shares_of(self, path: WallPath) -> Array:
        """Strips × the cells of a wall in line with the span."""
        along_m, edges_m = path.wall.distance_along(self.edges), path.elevation.edges_m
        low_m, high_m = np.minimum(along_m[:-1], along_m[1:]), np.maximum(along_m[:-1], along_m[1:])
        return np.asarray(overlap(edges_m[:-1], edges_m[1:], low_m, high_m) / np.diff(edges_m))

    @cached_property
    def _shares(self) -> list[tuple[int, Array]]:
        return [(piece.path.wall.index, self.shares_of(piece.path)) for piece in self.pieces]


def spans_of(paths: list[WallPath]) -> list[Span]:
    """Every opening is in exactly one span."""
    spans = [span for path in paths if path.wall.wall.openings for span in _in_wall(path)]
    whole: list[Span] = []
    while spans:
        span = spans.pop(0)
        for _ in range(2):
            while not span.ends[1].jamb.holds and (found := _continuation(span, spans)):
                other, aligned = found
                spans.remove(other)
                ends = (span.ends[0], aligned.ends[1])
                span = Span(span.pieces + aligned.pieces, ends, span.openings + aligned.openings)
            span = _reversed(span)
        whole.append(span)
    return whole


def _in_wall(path: WallPath) -> list[Span]:
    def span(jambs: tuple[Jamb, Jamb], openings: list[Opening], is_gap: bool, covered_at_m: float | None) -> Span:
        piece, ends = Piece(path, jambs[0].at_m, jambs[1].at_m), (End(path, jambs[0], -1), End(path, jambs[1], 1))
        return Span((piece,), ends, tuple((path, opening) for opening in openings), is_gap, covered_at_m)

    def within(start_m: float, end_m: float) -> list[Opening]:
        return [o for o in path.wall.wall.openings if start_m <= o.at_m + o.width_m / 2 <= end_m]

    groups = [(jambs, True) for jambs in path.jambs]
    for start_m, end_m in path.elevation.holes.tolist():
        pier = next(i for i, pier in enumerate(path.elevation.piers) if pier.start_m <= start_m <= pier.end_m)
        groups.append(((Jamb(start_m, pier, []), Jamb(end_m, pier, [])), False))
    spans = []
    for jambs, is_gap in groups:
        openings = within(jambs[0].at_m, jambs[1].at_m)
        sills_m = [min((o.sill_m for o in openings if _covers(o, one)), default=None) for one in openings]
        highest = [opening for opening, sill_m in zip(openings, sills_m, strict=True) if sill_m is None]
        spans.append(span(jambs, highest, is_gap, None))
        spans += [span(jambs, [o], False, sill_m) for o, sill_m in zip(openings, sills_m, strict=True) if sill_m]
    return spans


def _covers(upper: Opening, lower: Opening) -> bool:
    is_as_wide = upper.at_m <= lower.at_m + 1e-6 and upper.at_m + upper.width_m >= lower.at_m + lower.width_m - 1e-6
    return is_as_wide and upper.sill_m > lower.sill_m


def _continuation(span: Span, others: list[Span]) -> tuple[Span, Span] | None:
    """The rest of an opening that an abutting wall shares: as it is listed, and turned to follow on."""
    end = span.ends[1]
    point = end.path.wall.at(end.jamb.at_m)
    for other in others:
        if span.is_gap and other.is_gap and not all(side.jamb.holds for side in other.ends):
            for aligned in (other, _reversed(other)):
                start, wall = aligned.ends[0], aligned.ends[0].path.wall
                meets = np.hypot(*(wall.at(start.jamb.at_m) - point)) <= TOUCH_M + 1e-6
                faces = start.way * end.way * (wall.along @ end.path.wall.along) < 0
                if meets and faces and not start.jamb.holds and wall.is_parallel_to(end.path.wall):
                    return other, aligned
    return None


def _reversed(span: Span) -> Span:
    pieces = tuple(Piece(path, to_m, from_m) for path, from_m, to_m in reversed(span.pieces))
    return Span(pieces, (span.ends[1], span.ends[0]), span.openings, span.is_gap, span.covered_at_m)


def simply_supported(loads_kN: Array, clear_m: Array, effective_m: Array) -> tuple[Array, Array]:
    """From spans × strips × cases: the reactions at both ends, and the moments at the strips' edges."""
    clear_m, effective_m = clear_m[:, None], effective_m[:, None]
    at_m = (effective_m - clear_m) / 2 + clear_m * MIDDLES
    far = at_m / effective_m
    reactions_kN = np.stack([1 - far, far], axis=1) @ loads_kN
    edges = np.linspace(0, 1, STRIPS + 1)
    passed_kNm = np.maximum(edges[:, None] - MIDDLES, 0) @ loads_kN * clear_m[..., None]
    arms_m = (effective_m - clear_m) / 2 + clear_m * edges
    return reactions_kN, arms_m[..., None] * reactions_kN[:, :1] - passed_kNm
