"""The model space of a DXF, as one page."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import compress
from typing import Any

import numpy as np
from ezdxf import path
from PIL import Image, ImageDraw

from assessments.drawings.rendering import limits
from assessments.drawings.rendering.lettering import Label, label_of, write
from assessments.imports.dxf.file import hidden_layers, open_dxf, reading, simple_entities

MARGIN_PX = 50
STRAY_SHARE = 0.02  # of the lines, on each side
STRAY_DISTANCE = 10  # times the size of the rest
DRAWN = {"LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "SOLID", "TRACE", "3DFACE"}


@dataclass
class Plan:
    lines: list[np.ndarray] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def take(self, entity: Any) -> None:
        kind = entity.dxftype()
        if kind in DRAWN:
            self._trace(path.make_path(entity))
        elif kind == "HATCH":
            for boundary in path.from_hatch(entity):
                self._trace(boundary)
        elif kind in ("TEXT", "MTEXT", "ATTRIB"):
            self.labels.append(label_of(entity))

    def _trace(self, outline: path.Path) -> None:
        points = np.array([(point.x, point.y) for point in outline.flattening(math.inf, segments=12)])
        if len(points) > 1 and np.isfinite(points).all():
            self.lines.append(points)


def pages(content: bytes) -> Iterator[Image.Image]:
    plan = _read(content)
    lines = _without_strays(plan.lines)
    points = np.concatenate(lines) if lines else np.zeros((1, 2))
    size = np.ptp(points, axis=0)
    if not 0 < size.max() < math.inf:
        raise limits.unreadable(limits.EMPTY)
    scale = (limits.SHEET_PX - 2 * MARGIN_PX) / size.max()
    top_left = np.array([points[:, 0].min(), points[:, 1].max()])

    def pixels(plan_points: Any) -> np.ndarray:
        return np.asarray((plan_points - top_left) * (scale, -scale) + MARGIN_PX)

    width, height = (round(side * scale) + 2 * MARGIN_PX for side in size)
    image = Image.new("L", (width, height), "white")
    pen = ImageDraw.Draw(image)
    for line in lines:
        pen.line(pixels(line).ravel().tolist(), fill="black", width=3)
    for label in plan.labels:
        write(image, label, pixels(label.at), scale)
    yield image


def _without_strays(lines: list[np.ndarray]) -> list[np.ndarray]:
    """A mark left at the origin of map coordinates would shrink the plan to a dot."""
    if len(lines) < 20:
        return lines
    boxes = np.array([(line.min(axis=0), line.max(axis=0)) for line in lines])
    low = np.quantile(boxes[:, 0], STRAY_SHARE, axis=0, method="higher")
    high = np.quantile(boxes[:, 1], 1 - STRAY_SHARE, axis=0, method="lower")
    reach = STRAY_DISTANCE * (high - low).max()
    near = ((boxes[:, 1] >= low - reach) & (boxes[:, 0] <= high + reach)).all(axis=1)
    return list(compress(lines, near))


def _read(content: bytes) -> Plan:
    plan = Plan()
    with reading():
        document = open_dxf(content)
        hidden = hidden_layers(document)
        for entity, layer in simple_entities(document, open_annotations=True):
            if layer.lower() not in hidden:
                plan.take(entity)
    return plan
