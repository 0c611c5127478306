"""A DXF's lines by layer, in the drawing's own unit."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from ezdxf import path as paths

from assessments.imports.dxf.file import hidden_layers, open_dxf, reading, simple_entities
from assessments.imports.imported import clean
from calcs import BadInput
from calcs.sheet import Array
from calcs.words import say

MOST_MB = 100
_STATED_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}


@dataclass
class Layer:
    straight: list[Array] = field(default_factory=list)  # each is two points
    wide: list[tuple[Array, float]] = field(default_factory=list)  # pieces of polylines that have a width
    curves: list[Array] = field(default_factory=list)
    circles: list[tuple[Array, float]] = field(default_factory=list)
    others: Counter[str] = field(default_factory=Counter)

    @property
    def count(self) -> int:
        return len(self.straight) + len(self.wide) + len(self.curves) + len(self.circles)


@dataclass(frozen=True)
class Linework:
    layers: dict[str, Layer]
    hidden: set[str]
    stated_unit: str | None
    missing_blocks: list[str]

    def straight(self, names: list[str]) -> Array:
        """Lines × ends × xy"""
        return np.reshape([line for name in names for line in self.layers[name].straight], (-1, 2, 2))

    def wide(self, names: list[str]) -> list[tuple[Array, float]]:
        return [piece for name in names for piece in self.layers[name].wide]


def read_linework(path: Path) -> Linework:
    try:
        if path.stat().st_size > MOST_MB * 1_000_000:
            raise BadInput("file", say("is larger than the limit of {limit:g} MB", limit=MOST_MB))
        content = path.read_bytes()
    except OSError as error:
        raise BadInput("file", say("cannot be read: {why}", why=error.strerror)) from None
    layers: dict[str, Layer] = defaultdict(Layer)
    missing = []
    with reading():
        document = open_dxf(content)
        for entity, layer in simple_entities(document, open_annotations=False):
            if entity.dxftype() == "INSERT":
                missing.append(clean(entity.dxf.name, 60))
            else:
                _take(entity, layers[clean(layer, 255)])
    if not any(layer.count for layer in layers.values()):
        raise BadInput("file", say("the DXF has no lines in its model space"))
    hidden = {name for name in layers if name.lower() in hidden_layers(document)}
    # Before R2000 a file has no unit, though the reader fills one in.
    unit = _STATED_UNITS.get(document.units) if b"$INSUNITS" in content else None
    return Linework(dict(sorted(layers.items())), hidden, unit, list(dict.fromkeys(missing)))


def _take(entity: Any, layer: Layer) -> None:
    kind = entity.dxftype()
    if kind in ("LWPOLYLINE", "POLYLINE"):
        width = _width(entity)
        for piece in entity.virtual_entities():
            if width and piece.dxftype() == "LINE":
                layer.wide.append((_points([piece.dxf.start, piece.dxf.end]), width))
            else:
                _take(piece, layer)
    elif kind == "LINE":
        if np.isfinite(ends := _points([entity.dxf.start, entity.dxf.end])).all() and np.ptp(ends, axis=0).any():
            layer.straight.append(ends)
    elif kind in ("SOLID", "TRACE"):
        corners = _points(entity.wcs_vertices(close=True))
        layer.straight += [np.array(ends) for ends in pairwise(corners) if (ends[0] != ends[1]).any()]
    elif kind == "CIRCLE":
        layer.circles.append((_points([entity.ocs().to_wcs(entity.dxf.center)])[0], abs(entity.dxf.radius)))
    elif kind in ("ARC", "ELLIPSE", "SPLINE"):
        if len(points := _points(paths.make_path(entity).flattening(np.inf))) > 1:
            layer.curves.append(points)
    else:
        layer.others[kind] += 1


def _width(polyline: Any) -> float:
    """Zero unless it is the same all along."""
    if polyline.dxftype() == "POLYLINE":
        usual = polyline.dxf.default_start_width
        widths = {vertex.dxf.start_width or usual for vertex in polyline.vertices[:-1]}
    else:
        widths = {polyline.dxf.const_width or width for point in polyline.get_points("se")[:-1] for width in point}
    return float(widths.pop()) if len(widths) == 1 else 0.0


def _points(vertices: Any) -> Array:
    return np.array([(vertex.x, vertex.y) for vertex in vertices], dtype=float).reshape(-1, 2)
