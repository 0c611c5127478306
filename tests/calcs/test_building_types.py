import random
import re

import pytest

import calcs
from calcs.building_types import TYPES
from calcs.drafts import examine

SITE = {"sk_kN_m2": 2, "vb_m_s": 24}


def of_type(name, rng):
    kind = TYPES[name]
    size = {"length_m": round(rng.uniform(12, 30), 1), "width_m": round(rng.uniform(*kind.widths_m), 1)}
    return size, calcs.building_of_type(type=name, year=rng.randint(*kind.years), storeys=2, **size, **SITE)


@pytest.mark.parametrize("name", TYPES)
@pytest.mark.parametrize("seed", range(5))
def test_any_size_gives_a_model_without_faults_whose_floors_cover_its_plan(name, seed):
    size, building = of_type(name, random.Random(seed))
    assert examine(building.model_dump(mode="json", exclude_none=True)).faults == []
    for storey in building.storeys:
        corners = [corner for slab in storey.slabs for corner in slab.outline_m]
        assert max(corners) == pytest.approx((size["length_m"], size["width_m"]))


@pytest.mark.parametrize("name", TYPES)
def test_every_value_is_marked_as_assumed(name):
    _, building = of_type(name, random.Random(0))
    assert set(re.findall(r'basis":"(\w+)"', building.model_dump_json())) == {"assumed"}
    assert "assumed" in {each["kind"] for each in calcs.assess(building).to_dict()["assumptions"]}


@pytest.mark.parametrize(("key", "value"), [("year", 1850), ("width_m", 20), ("storeys", 12), ("type", "villa")])
def test_what_the_type_does_not_cover_is_refused(key, value):
    given = {"type": "smalhus", "year": 1940, "storeys": 3, "length_m": 30, "width_m": 9} | SITE
    with pytest.raises(calcs.BadInput) as refusal:
        calcs.building_of_type(**given | {key: value})
    assert refusal.value.place == key
