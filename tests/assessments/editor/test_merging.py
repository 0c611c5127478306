import random
from copy import deepcopy

import pytest

from assessments.editor.merging import merge, with_keys, without_keys

BASE = with_keys({"name": "A", "walls": [{"id": f"W{n}", "t_mm": 250, "to_m": [n, 0]} for n in range(1, 5)]})


def changed(edit):
    document = deepcopy(BASE)
    edit(document["walls"])
    return document


def test_changes_to_different_values_of_one_wall_both_stand_even_if_one_renames_it():
    merged, clashes = merge(BASE, changed(lambda w: w[0].update(t_mm=380)), changed(lambda w: w[0].update(id="S")))
    assert (without_keys(merged)["walls"][0], clashes) == ({"id": "S", "t_mm": 380, "to_m": [1, 0]}, [])


def test_of_two_changes_to_one_value_the_later_stands_and_the_earlier_is_kept():
    merged, [clash] = merge(BASE, changed(lambda w: w[0].update(t_mm=380)), changed(lambda w: w[0].update(t_mm=510)))
    assert merged["walls"][0]["t_mm"] == 380
    assert (clash.path, clash.kept, clash.lost) == (("walls", "W1", "t_mm"), 380, 510)


@pytest.mark.parametrize("order", [1, -1])
def test_a_wall_that_one_removes_and_the_other_changes_stays(order):
    merged, clashes = merge(BASE, *[changed(lambda w: w.pop(0)), changed(lambda w: w[0].update(t_mm=510))][::order])
    assert (merged["walls"][0]["t_mm"], len(clashes)) == (510, 1)


def test_two_new_walls_with_one_id_are_both_kept():
    mine, theirs = (changed(lambda w, key=key: w.append({"id": "W5", "_key": key})) for key in "ab")
    merged, _ = merge(BASE, mine, theirs)
    assert sorted(wall["id"] for wall in merged["walls"][4:]) == ["W5", "W5-2"]
    assert merge(BASE, mine, merged) == (merged, [])


@pytest.mark.parametrize("seed", range(30))
def test_no_value_is_lost_and_a_change_sent_twice_does_no_harm(seed):
    rng = random.Random(seed)

    def edit(thickness):
        def at_random(walls):
            for wall in rng.sample(walls, 2):
                wall["t_mm"] = thickness
            walls.insert(rng.randrange(5), {"id": f"N{thickness}", "_key": f"N{thickness}", "t_mm": thickness})

        return changed(at_random)

    mine, theirs = edit(380), edit(510)
    merged, clashes = merge(BASE, mine, theirs)
    known = {(wall["_key"], wall["t_mm"]) for wall in merged["walls"]} | {(c.path[1], c.lost) for c in clashes}
    assert {(w["_key"], w["t_mm"]) for w in mine["walls"] + theirs["walls"] if w["t_mm"] != 250} <= known
    assert merge(BASE, mine, merged) == (merged, [])
