"""A building file as a PyNite model, read independently of the engine. Units are kN and m; z is up.

Both models have floors that are rigid in plan and have no bending stiffness. Every storey must be like the lowest.
"""

import math
from itertools import pairwise

import numpy as np
from Pynite import FEModel3D

RIGID_KN_M = 1e10
SLIP_M = 0.01
COMBO = "Combo 1"


class Peer:
    def __init__(self, document):
        self.model = FEModel3D()
        self.walls, self.height_m = document["storeys"][0]["walls"], document["storeys"][0]["height_m"]
        self.storeys = len(document["storeys"])
        self.E = 1000 * document["materials"]["brick"]["E_MPa"]
        self.model.add_material("brick", self.E, 0.4 * self.E, 0.25, 0)
        corners = np.array([wall[end] for wall in self.walls for end in ("from_m", "to_m")], dtype=float)
        self.middle = (corners.min(axis=0) + corners.max(axis=0)) / 2
        self.anchors = {}
        for level in range(1, self.storeys + 1):
            points = self.middle + np.array([(-31, -23), (37, -19), (3, 41)])
            self.anchors[level] = [self.floating(point, level * self.height_m) for point in points]
            for a, b in pairwise([*self.anchors[level], self.anchors[level][0]]):
                self.model.add_spring(f"{a}-{b}", a, b, 100 * RIGID_KN_M)
        (load,) = document["extra_loads"]
        loaded = self.floor_point(load["at_m"], self.storeys)
        self.model.add_node_load(loaded, "FX", load["force_kN"][0])
        self.model.add_node_load(loaded, "FY", load["force_kN"][1])
        self.top = self.floor_point(self.middle + 1e-3, self.storeys)

    def node(self, point, z_m):
        return self.model.add_node(f"n{len(self.model.nodes)}", float(point[0]), float(point[1]), z_m)

    def floating(self, point, z_m):
        name = self.node(point, z_m)
        self.model.def_support(name, False, False, True, True, True, True)
        return name

    def floor_point(self, point, level, above_m=0.0):
        name = self.floating(point, level * self.height_m + above_m)
        self.tie(name, level)
        return name

    def tie(self, name, level):
        if level == 0:
            self.model.def_support(name, *[True] * 6)
        for anchor in self.anchors.get(level, []):
            self.model.add_spring(f"{name}-{anchor}", name, anchor, RIGID_KN_M)

    def sway_mm(self):
        top = self.model.nodes[self.top]
        return [1000 * top.DX[COMBO], 1000 * top.DY[COMBO]]


class Frame(Peer):
    """Piers as beams, with their shear flexibility as a spring at each foot. Spandrels stand on rigid arms, and have
    their point of contraflexure at mid-span."""

    def __init__(self, document):
        super().__init__(document)
        self.model.add_section("rigid", 1e3, 1e3, 1e3, 1e-6)
        self.slips = {}
        for wall in self.walls:
            self._wall(wall, coupled=document["lateral"].get("coupling", False))
        self.model.analyze_linear(check_stability=False)

    def shear_kN(self, storey, wall_id):
        return sum(self.model.springs[name].axial(COMBO) for name in self.slips[storey, wall_id])

    def _member(self, i, j, area_m2, I_m4, along=None):
        """Stiff in the wall's plane alone. An upright member is turned until its local z lies across the wall."""
        name = f"m{len(self.model.members)}"
        self.model.add_section(name, area_m2, I_m4, 1e-7, 1e-7)
        self.model.add_member(name, i, j, "brick", name)
        member = self.model.members[name]
        wanted = np.array([0, 0, 1] if along is None else [*along, 0])
        _, y, z = np.asarray(member.T())[:3, :3]
        member.rotation = math.degrees(math.atan2(-wanted @ y, wanted @ z))
        assert abs(np.asarray(member.T())[2, :3] @ wanted) > 0.9999
        return name

    def _wall(self, wall, coupled):
        start, t, h = np.array(wall["from_m"], dtype=float), wall["t_mm"] / 1000, self.height_m
        length = math.dist(wall["from_m"], wall["to_m"])
        along, openings = (wall["to_m"] - start) / length, wall.get("openings", [])
        edges = [0, *(x for o in openings for x in (o["at_m"], o["at_m"] + o["width_m"])), length]
        tops = []
        for a, b in zip(edges[::2], edges[1::2], strict=True):
            point = start + along * (a + b) / 2
            nodes = [self.node(point, level * h) for level in range(self.storeys + 1)]
            for level, name in enumerate(nodes):
                self.tie(name, level)
            for level, (foot, top) in enumerate(pairwise(nodes)):
                slipping = self.node(point, level * h + SLIP_M)
                self.model.def_releases(self._member(foot, slipping, 1e2, 1e2, along), Dzj=True)
                self._member(slipping, top, t * (b - a), t * (b - a) ** 3 / 12, along)
                held, spring = self.floor_point(point + along, level, SLIP_M), f"slip {slipping}"
                self.model.add_spring(spring, slipping, held, 0.4 * self.E * t * (b - a) / (1.2 * h))
                across = self.floor_point(point + np.array([-along[1], along[0]]), level, SLIP_M)
                self.model.add_spring(f"across {slipping}", slipping, across, 1e6)
                self.slips.setdefault((str(level + 1), wall["id"]), []).append(spring)
            tops.append(nodes)
        for opening, (left, right) in zip(openings if coupled else [], pairwise(tops), strict=coupled):
            for level in range(1, self.storeys + 1):
                span = opening["width_m"]
                depth = h - opening["sill_m"] - opening["height_m"] + opening["sill_m"] * (level < self.storeys)
                jambs = [self.node(start + along * (opening["at_m"] + x), level * h) for x in (0, span)]
                self._member(left[level], jambs[0], 1e2, 1e3)
                self._member(jambs[1], right[level], 1e2, 1e3)
                hinge = self.node(start + along * (opening["at_m"] + span / 2), level * h)
                with_shear_m4 = t * depth**3 / 12 / (1 + 3 * (depth / span) ** 2)
                self.model.def_releases(self._member(jambs[0], hinge, t * depth, with_shear_m4), Ryj=True)
                self._member(hinge, jambs[1], t * depth, with_shear_m4)


class Shell(Peer):
    """Walls of half-metre shells, bonded at the corners."""

    def __init__(self, document):
        super().__init__(document)
        self._nodes = {}
        for wall in self.walls:
            start, end = np.array(wall["from_m"], dtype=float), np.array(wall["to_m"], dtype=float)
            length = math.dist(start, end)
            for a, b in pairwise(np.linspace(0, length, round(2 * length) + 1)):
                for low, high in pairwise(np.arange(0, self.storeys * self.height_m + 0.1, 0.5)):
                    x, z = (a + b) / 2, (low + high) / 2 % self.height_m
                    openings = wall.get("openings", [])
                    if not any(
                        0 < x - o["at_m"] < o["width_m"] and 0 < z - o["sill_m"] < o["height_m"] for o in openings
                    ):
                        corners = ((a, low), (b, low), (b, high), (a, high))
                        names = [self._at(start + (end - start) * s / length, float(level)) for s, level in corners]
                        self.model.add_quad(f"q{len(self.model.quads)}", *names, wall["t_mm"] / 1000, "brick")
        self.model.analyze_linear(check_stability=False)

    def _at(self, point, z_m):
        key = (*np.round(point, 3), z_m)
        if key not in self._nodes:
            self._nodes[key] = self.node(point, z_m)
            if z_m % self.height_m == 0:
                self.tie(self._nodes[key], round(z_m / self.height_m))
        return self._nodes[key]
