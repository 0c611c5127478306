"""The elastic frame against PyNite. Run with -s to see the figures of docs/validation.md."""

import math

import pytest
from pytest import approx

from tests.calcs import kit
from tests.calcs.lateral.peers import Frame, Shell


def pushed(walls, storeys, at, force_kN, **lateral):
    """With masonry so strong, and a push so light, that no link cracks."""
    corners = [wall["from_m"] for wall in walls[:4]]
    document = kit.calm(
        *[{"height_m": 3.0, "walls": walls, "slabs": [kit.slab(corners)]}] * storeys,
        extra_loads=[kit.point_load("P", str(storeys), at, (*force_kN, 0), "wind")],
        lateral=lateral,
    )
    document["materials"]["brick"] |= {"fvk0_MPa": 5, "fxk2_MPa": 10}
    return document


def around(corners, *more):
    return [kit.wall(name, corners[i], corners[(i + 1) % 4], **more[i]) for i, name in enumerate("SENW")]


WINDOWS = {"openings": [kit.opening(x, 1.5, 1, 1.5) for x in (1.5, 4, 6.5)]}
DOOR = {"openings": [kit.opening(2, 1, 0, 2)]}
BUILDINGS = {
    "plain walls": pushed(
        [*around(kit.rectangle(0, 0, 12, 7), {}, {"t_mm": 380}, {}, {}), kit.wall("M", (4, 2), (4, 5))],
        3, (6, 3.5), (0, 10), elastic=True,
    ),
    "rows of windows": pushed(
        around(kit.rectangle(0, 0, 10, 9.5), WINDOWS, WINDOWS, WINDOWS, WINDOWS), 4, (5, 4.75), (0, 10), coupling=True
    ),
    "eccentric": pushed(
        [*around([(0, 0), (13, 0), (10, 4), (0, 4)], WINDOWS, {}, DOOR, {"t_mm": 510}), kit.wall("M", (2, 1), (2, 3))],
        3, (9, 1), (4, 10), coupling=True,
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", BUILDINGS)
def test_wall_shears_and_sway_match_a_frame_of_the_same_idealisation(name):
    document = BUILDINGS[name]
    outcome, peer = kit.assessed(document), Frame(document)
    pairs = [
        (kit.force(outcome, f"{storey}/{wall}", "P", "V_kN"), peer.shear_kN(storey, wall))
        for storey, wall in peer.slips
    ]
    ours, theirs = outcome["actions"]["P"]["sway_mm"], peer.sway_mm()
    loaded = [abs(a / b - 1) for a, b in pairs if abs(b) > 0.5]
    print(f"\n{name}: shears within {max(loaded):.2%}, sway {math.dist(ours, theirs) / math.hypot(*theirs):.2%}")
    assert [a for a, _ in pairs] == approx([b for _, b in pairs], rel=0.05, abs=0.025)
    assert math.dist(ours, theirs) < 0.05 * math.hypot(*theirs)


@pytest.mark.parametrize("name", BUILDINGS)
def test_a_shell_model_is_stiffer(name):
    document = BUILDINGS[name]
    shell_mm = math.hypot(*Shell(document).sway_mm())
    flanged = document | {"lateral": document["lateral"] | {"flanges": True}}
    plain_mm, flanged_mm = (math.hypot(*kit.assessed(one)["actions"]["P"]["sway_mm"]) for one in (document, flanged))
    print(f"\n{name}: {plain_mm / shell_mm:.2f} times the shell's sway, and {flanged_mm / shell_mm:.2f} with flanges")
    assert shell_mm < flanged_mm < plain_mm
