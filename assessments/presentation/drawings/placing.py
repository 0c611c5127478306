"""Finds each label a place where it covers neither a member nor another label."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from assessments.presentation.drawings import canvas
from assessments.presentation.drawings.canvas import Point

Box = tuple[float, float, float, float]

HEIGHT = canvas.FONT_SIZE + 1.5
ROWS = 4


@dataclass(frozen=True)
class Label:
    words: str
    at: Point  # on the centre line of what it names
    side: Point  # unit vector towards the side to try first
    clearance: float = 0.0  # from `at` to the member's face
    reach: float = 0.0  # how far the member runs either way, so how far the label may slide without a leader
    colour: str = canvas.INK
    bold: bool = False
    upright: bool = False


class Placer:
    def __init__(self, width: float, height: float, solids: list[BaseGeometry]) -> None:
        self._width, self._height = width, height
        self._solids = shapely.STRtree(solids)
        self._taken: list[Box] = []
        self._leaders: list[shapely.LineString] = []

    def place(self, label: Label) -> str:
        """The label's markup; nothing where the drawing has no room for it."""
        size = (canvas.text_width(label.words) + 3, HEIGHT)
        half_x, half_y = (each / 2 for each in (size[::-1] if label.upright else size))
        for (x, y), needs_leader in _candidates(label, half_x, half_y):
            box = (x - half_x, y - half_y, x + half_x, y + half_y)
            if not self._is_free(box):
                continue
            end = (min(max(label.at[0], box[0]), box[2]), min(max(label.at[1], box[1]), box[3]))
            leaders = [[label.at, end]] if needs_leader else []
            if any(
                shapely.intersects(shapely.LineString(run), shapely.box(*each))
                for run in leaders
                for each in self._taken
            ):
                continue
            self._taken.append(box)
            self._leaders += [shapely.LineString(run) for run in leaders]
            words = canvas.text((x, y), label.words, label.colour, bold=label.bold, upright=label.upright)
            return canvas.lines(leaders, canvas.MUTED, 0.5) + words
        return ""

    def _is_free(self, box: Box) -> bool:
        left, top, right, bottom = box
        return (
            0 <= left <= right <= self._width
            and 0 <= top <= bottom <= self._height
            and not any(left < x1 and x0 < right and top < y1 and y0 < bottom for x0, y0, x1, y1 in self._taken)
            and not len(self._solids.query(shapely.box(*box), predicate="intersects"))
            and not shapely.intersects(shapely.box(*box), self._leaders).any()
        )


def _candidates(label: Label, half_x: float, half_y: float) -> Iterator[tuple[Point, bool]]:
    (x, y), (nx, ny) = label.at, label.side
    depth, span = abs(nx) * half_x + abs(ny) * half_y, abs(ny) * half_x + abs(nx) * half_y
    steps = min(16, math.floor(max(0, label.reach - span) / 10))
    along_member = [0.0, *(sign * 10.0 * step for step in range(1, steps + 1) for sign in (1, -1))]
    for row in range(ROWS):
        beyond = [sign * share * span for share in (0.6, 1.3) for sign in (1, -1)]
        for slides, slid_off in ((along_member, False), (beyond, True)):
            for sign in (1, -1):
                out = sign * (label.clearance + 1.5 + depth + (row + 0.4 * slid_off) * (HEIGHT + 1))
                for slide in slides:
                    yield (x + nx * out - ny * slide, y + ny * out + nx * slide), slid_off or row > 0
