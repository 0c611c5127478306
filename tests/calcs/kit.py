"""Small buildings for tests, and ways to read their results."""

import json
import math
import re
from pathlib import Path

import pytest

import calcs

EXAMPLES = Path(__file__).parents[2] / "examples"
MATERIALS = {
    "brick": {
        "kind": "masonry",
        "weight_kN_m3": 18,
        "fk_MPa": 3.0,
        "fb_MPa": 15,
        "fvk0_MPa": 0.15,
        "E_MPa": 1500,
        "gamma_M": 2.3,
        "basis": "tested",
    },
    "concrete": {"kind": "concrete", "weight_kN_m3": 25, "fck_MPa": 16, "basis": "drawing"},
    # Weighs nothing, so that a test sees one load alone.
    "air": {"kind": "concrete", "weight_kN_m3": 0, "fck_MPa": 16, "basis": "drawing"},
}


def example(name):
    return json.loads((EXAMPLES / f"{name}.json").read_text(encoding="utf-8"))


def wall(name, start, end, t_mm=250, material="brick", **more):
    return {"id": name, "from_m": list(start), "to_m": list(end), "t_mm": t_mm, "material": material, **more}


def opening(at_m, width_m, sill_m=0.9, height_m=1.5):
    return {"id": f"at {at_m}", "at_m": at_m, "width_m": width_m, "sill_m": sill_m, "height_m": height_m}


def beam(name, start, end, material="concrete", **more):
    return {
        "id": name,
        "from_m": list(start),
        "to_m": list(end),
        "b_mm": 200,
        "h_mm": 400,
        "material": material,
        **more,
    }


def column(name, at, b_mm=300, h_mm=300):
    return {"id": name, "at_m": list(at), "b_mm": b_mm, "h_mm": h_mm, "material": "concrete"}


def rectangle(x_0, y_0, x_1, y_1):
    return [[x_0, y_0], [x_1, y_0], [x_1, y_1], [x_0, y_1]]


def slab(outline, name="floor", **more):
    """6 kN/m² of dead load and 1 kN/m² of imposed, so that an imposed reaction is also an area."""
    usual = {"t_mm": 200, "material": "concrete", "finishes_kN_m2": 1.0, "imposed_kN_m2": 1.0, "category": "A"}
    return {"id": name, "outline_m": outline, **usual, **more}


def ring(length_m=10, width_m=6, **more):
    return [
        wall("S", (0, 0), (length_m, 0), **more),
        wall("N", (0, width_m), (length_m, width_m), **more),
        wall("W", (0, 0), (0, width_m), **more),
        wall("E", (length_m, 0), (length_m, width_m), **more),
    ]


def storey(length_m=10, width_m=6, *, span_deg=90, **parts):
    floor = slab(rectangle(0, 0, length_m, width_m), span_deg=span_deg)
    return {"height_m": 3.0, "walls": ring(length_m, width_m), "slabs": [floor], **parts}


def building(*storeys, **more):
    return json.loads(
        json.dumps(
            {
                "format": "vext-building/1",
                "name": "test",
                "rule_set": "bfs2024",
                "safety_class": 3,
                "site": {"sk_kN_m2": 1.5, "vb_m_s": 24, "terrain": "III"},
                "materials": MATERIALS,
                "storeys": [{"id": str(i + 1), **one} for i, one in enumerate(storeys)],
                "roof": {"weight_kN_m2": 0, "pitch_deg": 0},
                **more,
            }
        )
    )


def calm(*storeys, **more):
    """With no snow and no wind."""
    return building(*storeys, **{"site": {"sk_kN_m2": 0, "vb_m_s": 0, "terrain": "III"}, **more})


def scenario(added_storeys=1, **more):
    usual = {"storey_height_m": 3.0, "storey_weight_kN_m2": 1.5, "imposed_kN_m2": 2.0, "roof_weight_kN_m2": 0.6}
    return {"id": f"plus{added_storeys}", "added_storeys": added_storeys, **usual, **more}


def point_load(name, storey_id, at, force_kN, category="dead"):
    return {"id": name, "storey": storey_id, "at_m": list(at), "force_kN": list(force_kN), "category": category}


def result(document):
    return calcs.assess(calcs.load_building(document)).to_dict(explain=True)


def assessed(document, index=0):
    return result(document)["scenarios"][index]


def force(outcome, element, action, key="N_kN"):
    return sum(row[key] for row in outcome["forces"] if (row["element"], row["action"]) == (element, action))


def check(outcome, element, name, part=None):
    (row,) = [c for c in outcome["checks"] if (c["element"], c["check"], c.get("part")) == (element, name, part)]
    return row


def values(row):
    return {step["symbol"]: step["value"] for step in row["steps"]}


def refusal(document):
    with pytest.raises(calcs.BadInput) as raised:
        result(document)
    return raised.value


def worked(source, pattern):
    """Parametrises a test with the worked cases whose ids match."""
    cases = json.loads((Path(__file__).parent / "worked" / f"{source}.json").read_text(encoding="utf-8"))["cases"]
    chosen = [case for case in cases if re.fullmatch(pattern, case["id"])]
    assert chosen
    return pytest.mark.parametrize("case", chosen, ids=[case["id"] for case in chosen])


def assert_matches(case, got):
    for key, value in got.items():
        expected = case["expected"][key]
        for ours, theirs in zip(value, expected, strict=True) if isinstance(expected, list) else [(value, expected)]:
            assert ours is None if theirs is None else ours == pytest.approx(theirs, rel=case["tolerance"]), key


_FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "atan", "pi")}


def assert_steps_evaluate(steps):
    """Redoes a calculation in plain Python, from its printed steps alone."""
    known = {"__builtins__": {}, "min": min, "max": max, "abs": abs, **_FUNCTIONS}
    for step in steps:
        assert step["symbol"] not in known
        assert ("source" in step) != ("expression" in step and "clause" in step)
        if step["value"] is None:
            assert step["symbol"] == "utilisation"
        elif "expression" in step:
            assert eval(step["expression"], known) == pytest.approx(step["value"], rel=1e-9, abs=1e-12), step
        known[step["symbol"]] = step["value"]
