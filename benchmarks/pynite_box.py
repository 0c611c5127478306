"""The box as 3 m shells in PyNite, under one wind case on its long side. Units are kN and m."""

from collections.abc import Iterator
from itertools import pairwise, product

from Pynite import FEModel3D

from benchmarks import box

SHELL_M = 3
WIND_KN_M2 = 1.0
HEIGHT_M = box.STOREYS * box.STOREY_HEIGHT_M
# The foot of the lowest storey sheds its wind straight into the ground.
WIND_KN = WIND_KN_M2 * box.LENGTH_M * (HEIGHT_M - box.STOREY_HEIGHT_M / 2)
FLOOR_LEVELS_M = range(box.STOREY_HEIGHT_M, HEIGHT_M + 1, box.STOREY_HEIGHT_M)

Point = tuple[int, int, int]


def grid(start: int, end: int) -> range:
    return range(start, end + 1, SHELL_M)


def wall_shells() -> Iterator[list[Point]]:
    for (x0, y0), (x1, y1) in box.WALLS.values():
        line = product(grid(x0, x1), grid(y0, y1))
        for (a, b), (low, high) in product(pairwise(line), pairwise(grid(0, HEIGHT_M))):
            yield [(*a, low), (*b, low), (*b, high), (*a, high)]


def slab_shells() -> Iterator[list[Point]]:
    xs, ys = pairwise(grid(0, box.LENGTH_M)), pairwise(grid(0, box.WIDTH_M))
    for (x0, x1), (y0, y1), z in product(xs, ys, FLOOR_LEVELS_M):
        yield [(x0, y0, z), (x1, y0, z), (x1, y1, z), (x0, y1, z)]


def node(model: FEModel3D, point: Point) -> str:
    # Shared by name, which spares PyNite its slow search for duplicate nodes.
    name = str(point)
    if name not in model.nodes:
        model.add_node(name, *point)
        if point[2] == 0:
            model.def_support(name, *[True] * 6)
    return name


def build_and_solve() -> FEModel3D:
    model = FEModel3D()
    for material, E_MPa, t_mm, shells in [
        ("brick", box.BRICK_E_MPA, box.WALL_T_MM, wall_shells()),
        ("concrete", box.CONCRETE_E_MPA, box.SLAB_T_MM, slab_shells()),
    ]:
        model.add_material(material, E=E_MPa * 1000, G=E_MPa * 1000 / 2.4, nu=0.2, rho=0)
        for number, corners in enumerate(shells):
            model.add_quad(f"{material}{number}", *(node(model, point) for point in corners), t_mm / 1000, material)
    for x, z in product(grid(0, box.LENGTH_M), FLOOR_LEVELS_M):
        width_m = SHELL_M / (2 if x in (0, box.LENGTH_M) else 1)
        height_m = box.STOREY_HEIGHT_M / (2 if z == HEIGHT_M else 1)
        model.add_node_load(node(model, (x, 0, z)), "FY", WIND_KN_M2 * width_m * height_m, case="wind")
    model.add_load_combo("wind", {"wind": 1.0})
    # PyNite at its fastest: linear, sparse, and without its search for instabilities.
    model.analyze_linear(check_stability=False, sparse=True)
    return model


def base_shear_kN(model: FEModel3D) -> float:
    return -sum(support.RxnFY["wind"] for support in model.nodes.values() if support.support_DY)
