"""Elements as triangles in metres. IfcOpenShell applies units, placements, mapped items and clippings."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import ifcopenshell.geom
import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from assessments.imports.ifc.ledger import Ledger
from calcs.sheet import Array
from calcs.words import say

_GRID_M = 1e-5
_FAR_M = 1000


@dataclass(frozen=True, eq=False)
class Body:
    element: Any
    triangles: Array  # triangles × corners × xyz
    placement: Array  # 4 × 4, from the element's own axes

    @cached_property
    def bottom_m(self) -> float:
        return float(self.triangles[..., 2].min())

    @cached_property
    def top_m(self) -> float:
        return float(self.triangles[..., 2].max())

    @property
    def height_m(self) -> float:
        return self.top_m - self.bottom_m

    @cached_property
    def points(self) -> Array:
        return self.triangles.reshape(-1, 3)

    @cached_property
    def plan(self) -> BaseGeometry:
        return shadow(self.triangles[..., :2])

    @cached_property
    def normals(self) -> Array:
        """Each as long as twice its triangle's area."""
        return np.cross(self.triangles[:, 1] - self.triangles[:, 0], self.triangles[:, 2] - self.triangles[:, 0])

    @cached_property
    def volume_m3(self) -> float:
        return abs(float(((self.triangles[:, 0] - self.points[0]) * self.normals).sum())) / 6

    @cached_property
    def slope_deg(self) -> float:
        """Of the faces that look up or down, by their area on plan."""
        flat = np.abs(self.normals[:, 2])
        slopes = np.arctan2(np.hypot(*self.normals[:, :2].T), flat)
        order = np.argsort(slopes)
        return float(np.degrees(slopes[order][np.searchsorted(np.cumsum(flat[order]), flat.sum() * 0.6)]))

    @cached_property
    def direction(self) -> Array:
        """Of its length on plan: its own x axis, unless it lies askew to that."""
        corners = shapely.get_coordinates(shapely.oriented_envelope(self.plan))
        short, long = sorted(np.diff(corners[:3], axis=0), key=lambda side: float(np.hypot(*side)))
        own = self.placement[:2, 0]
        if np.hypot(*own) > 0.99 and np.ptp(self.points[:, :2] @ left_of(own)) <= np.hypot(*short) + 0.005:
            return np.asarray(own / np.hypot(*own))
        return np.asarray(long / np.hypot(*long))

    def extent(self, direction: Array) -> tuple[float, float]:
        distances_m = self.points[:, :2] @ direction
        return float(distances_m.min()), float(distances_m.max())


class Shapes:
    """Reads bodies about one origin, which is moved to the building if that lies far away."""

    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._origin_m: Array | None = None
        self._cut, self._whole, self._curves = (ifcopenshell.geom.settings() for _ in range(3))
        self._whole.set("disable-opening-subtractions", True)
        self._curves.set("disable-opening-subtractions", True)
        self._curves.set("dimensionality", ifcopenshell.ifcopenshell_wrapper.CURVES_SURFACES_AND_SOLIDS)

    def bodies(self, elements: list[Any], *, with_holes: bool = False) -> list[Body]:
        found = []
        for element in elements:
            if (body := self.body(element, with_holes=with_holes)) and body.plan.area > 1e-5:
                found.append(body)
            else:
                self._ledger.leave_out(element, say("no solid shape could be read"))
        return found

    def body(self, element: Any, *, with_holes: bool = False) -> Body | None:
        settings = self._cut if with_holes else self._whole
        parts = [part for whole in element.IsDecomposedBy for part in whole.RelatedObjects]
        parts = [part for part in parts if part.is_a("IfcBuildingElementPart")]
        for pieces in ([element], parts):
            if meshes := [mesh for piece in pieces if (mesh := self._mesh(settings, piece))]:
                return Body(element, np.concatenate([triangles for triangles, _ in meshes]), meshes[0][1])
        return None

    def axis(self, element: Any) -> Array | None:
        """The points on plan of an axis that is one open or closed line."""
        for drawn in element.Representation.Representations if element.Representation else ():
            if drawn.RepresentationIdentifier == "Axis" and (shape := _shape(self._curves, element, drawn)):
                edges = self._placed(shape)[0][np.reshape(shape.geometry.edges, (-1, 2)).astype(int), :2]
                line = shapely.line_merge(shapely.MultiLineString(list(edges.round(5))))
                return shapely.get_coordinates(line) if line.geom_type == "LineString" else None
        return None

    def _mesh(self, settings: Any, element: Any) -> tuple[Array, Array] | None:
        drawn = element.Representation.Representations if element.Representation else ()
        # A reference view keeps an opening's shape under another name.
        named = [d for name in ("Body", "Reference") for d in drawn if d.RepresentationIdentifier == name]
        shape = _shape(settings, element, *named[:1]) if drawn else None
        if shape is None or not len(shape.geometry.faces):
            return None
        points, placement = self._placed(shape)
        return (points[np.reshape(shape.geometry.faces, (-1, 3))], placement) if np.isfinite(points).all() else None

    def _placed(self, shape: Any) -> tuple[Array, Array]:
        placement = np.reshape(shape.transformation.matrix, (4, 4)).T
        points = np.reshape(shape.geometry.verts, (-1, 3)) @ placement[:3, :3].T + placement[:3, 3]
        if self._origin_m is None:
            self._origin_m = np.zeros(3)
            if np.abs(points[0, :2]).max() > _FAR_M:
                self._origin_m[:2] = x, y = points[0, :2].round(-1)
                self._ledger.assume(say("The plan's origin is the file's x = {x:.0f} m, y = {y:.0f} m.", x=x, y=y))
        return points - self._origin_m, placement


def _shape(settings: Any, *what: Any) -> Any:
    try:
        return ifcopenshell.geom.create_shape(settings, *what)
    except RuntimeError:
        return None


def left_of(direction: Array) -> Array:
    return np.array([-direction[1], direction[0]])


def shadow(triangles: Array) -> BaseGeometry:
    """The area that flat triangles cover."""
    shapes = np.asarray(shapely.polygons(triangles))
    covered = shapely.union_all(shapes[shapely.area(shapes) > 1e-9], grid_size=_GRID_M)
    closed = covered.buffer(10 * _GRID_M, join_style="mitre").buffer(-10 * _GRID_M, join_style="mitre")
    return closed.simplify(10 * _GRID_M)


def crossing(shape: BaseGeometry, point: Array, direction: Array) -> list[tuple[float, float]]:
    """The stretches of the line through a point that lie in a shape, measured from that point."""
    cut = shape.intersection(shapely.LineString([point - 1000 * direction, point + 1000 * direction]))
    ends = [(shapely.get_coordinates(part) - point) @ direction for part in shapely.get_parts(cut) if part.length]
    return sorted((float(end.min()), float(end.max())) for end in ends)
