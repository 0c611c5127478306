import json

import pytest

import calcs
from calcs.model.reading import MAX_FILE_BYTES
from tests.calcs import kit

GONE = object()
WALL = ("storeys", 0, "walls", 0)
SLAB = ("storeys", 0, "slabs", 0)


def changed(path, value):
    document = parent = kit.example("box")
    for key in path[:-1]:
        parent = parent[key]
    if value is GONE:
        del parent[path[-1]]
    else:
        parent[path[-1]] = value
    return document


@pytest.mark.parametrize(
    ("path", "value", "place", "cause"),
    [
        (("format",), "vext-building/2", "format", "vext-building/1"),
        (("site",), GONE, "site", "missing"),
        (("site", "terrain"), 3, "site.terrain", "'III'"),
        (("site", "ground_m"), 42, "site.ground_m", "above the top storey"),
        (("safety_class",), 4, "safety_class", "at most 3"),
        (("safety_class",), True, "safety_class", "whole number"),
        ((*WALL, "t_mm"), 0.38, "storeys[0].walls[0].t_mm", "at least 10"),
        ((*WALL, "t_mm"), "380", "storeys[0].walls[0].t_mm", "without quotes"),
        ((*WALL, "t_mm"), float("nan"), "storeys[0].walls[0].t_mm", "finite"),
        ((*WALL, "id"), "N", "storeys[0].walls[1].id", "already"),
        ((*WALL, "material"), "stone", "storeys[0].walls[0].material", "brick, concrete"),
        ((*WALL, "to_m"), [0, 0], "storeys[0].walls[0].to_m", "from from_m"),
        ((*WALL, "to_m"), [10_000, 0], "storeys", "metres"),
        ((*WALL, "openings", 0, "at_m"), 9.2, "storeys[0].walls[0].openings[0]", "0.4 m beyond"),
        ((*WALL, "openings", 0, "sill_m"), 2, "storeys[0].walls[0].openings[0]", "0.5 m above"),
        (("storeys", 0, "walls", 1), kit.wall("N", (8, 0), (1, 0)), "storeys[0].walls[1]", "overlaps 'S'"),
        ((*SLAB, "imposed_kn_m2"), 5, "storeys[0].slabs[0].imposed_kn_m2", "did you mean imposed_kN_m2"),
        ((*SLAB, "imposed_kN_m2"), -2, "storeys[0].slabs[0].imposed_kN_m2", "at least 0"),
        ((*SLAB, "outline_m"), [[0, 0], [10, 6], [10, 0], [0, 6]], "storeys[0].slabs[0].outline_m", "crossing"),
        ((*SLAB, "holes_m"), [kit.rectangle(9, 1, 12, 2)], "storeys[0].slabs[0].holes_m[0]", "outside"),
        ((*SLAB, "fixed_edges"), [4], "storeys[0].slabs[0].fixed_edges[0]", "at most 3"),
        (("materials", "brick", "gamma_M"), 0, "materials.brick.gamma_M", "at least 1"),
        (("footings", 0, "under"), "Q", "footings[0].under", "not among"),
        (("footings", 0, "under"), "N", "footings[1].under", "already has"),
        (("roof", "supports"), ["S", "X"], "roof.supports[1]", "not among"),
        (("extra_loads", 0, "id"), "dead", "extra_loads[0].id", "reserved"),
        (("extra_loads", 0, "storey"), "9", "extra_loads[0].storey", "not among"),
        (("scenarios", 0, "id"), "existing", "scenarios[0].id", "reserved"),
        (("scenarios", 0, "added_storeys"), 1.5, "scenarios[0].added_storeys", "whole number"),
        (("rule_overrides",), {"gamma": {"value": 1, "reason": "x"}}, "rule_overrides.gamma", "not a known key"),
        (
            ("rule_overrides",),
            {"masonry.gamma_M": {"value": 0, "reason": "x"}},
            "rule_overrides.masonry.gamma_M.value",
            "form",
        ),
    ],
)
def test_bad_input_names_place_and_cause(path, value, place, cause):
    with pytest.raises(calcs.BadInput) as raised:
        calcs.load_building(changed(path, value))
    assert raised.value.place == place
    assert cause in raised.value.cause


@pytest.mark.parametrize(
    ("content", "place"),
    [
        (b'{"name": "a",\n "site": {"vb_m_s": 24,5}}', "line 2, column 24"),
        (b'{"site": {"vb_m_s": 24, "vb_m_s": 2}}', "site.vb_m_s"),
        (b"[" * 100_000, "file"),
        (b"[1, 2]", "file"),
        (b"", "line 1, column 1"),
        (b" " * (MAX_FILE_BYTES + 1), "file"),
    ],
    ids=["decimal comma", "key twice", "nested", "a list", "empty", "too large"],
)
def test_a_broken_file_is_refused(content, place):
    with pytest.raises(calcs.BadInput) as raised:
        calcs.load_building(content)
    assert raised.value.place == place


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_reads_alike_however_it_was_saved(encoding):
    document = kit.example("box") | {"name": "Smalhus på Södermalm"}
    text = json.dumps(document, ensure_ascii=False, indent=2, sort_keys=True).replace("\n", "\r\n")
    building = calcs.load_building(text.encode(encoding))
    assert building.to_dict() == document
    assert calcs.input_sha256(building) == calcs.input_sha256(calcs.load_building(document))


def test_a_whole_number_may_have_a_point():
    assert calcs.load_building(changed(("safety_class",), 2.0)).safety_class == 2


def test_any_change_changes_the_hash():
    hashes = {calcs.input_sha256(calcs.load_building(changed((*WALL, "t_mm"), t_mm))) for t_mm in (380, 380.0, 381)}
    assert len(hashes) == 2
