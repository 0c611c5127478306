"""Every calculator can be put into words, in both languages."""

import re

import pytest

import calcs
from calcs.calculators import CALCULATORS
from calcs.calculators.definitions import CHOICES, definition_of, run_with_words
from calcs.words.catalogue import lookup


def walk(inputs):
    for each in inputs:
        yield each
        yield from walk(each.item.fields if each.item else each.fields)


@pytest.mark.parametrize("name", CALCULATORS)
def test_the_title_and_every_field_have_words_in_both_languages(name):
    definition = definition_of(name)
    inputs = list(walk(definition.inputs))
    assert [each.key for each in definition.inputs] == list(CALCULATORS[name].model_fields)
    assert definition.title != name
    assert [each.key for each in inputs if not each.label] == []
    assert [text for text in (definition.title, *(each.label for each in inputs)) if not lookup(text, "sv")] == []
    choices = [str(choice.value) for each in inputs if each.key != "rule_set" for choice in each.choices]
    assert [each for each in choices if re.match("[a-z]{3}", each) and each not in CHOICES] == []


def test_an_input_is_described_from_its_annotation():
    inputs = {each.key: each for each in definition_of("concrete.shear").inputs}
    depth, angle, slope = inputs["d_mm"], inputs["alpha_deg"], inputs["cot_theta"]
    assert (depth.kind, depth.symbol, depth.unit, depth.required) == ("number", "d", "mm", True)
    assert (angle.required, angle.default, angle.minimum, angle.maximum) == (False, 90, 45, 90)
    assert (slope.required, slope.default, slope.minimum, slope.maximum) == (False, None, 1, 2.5)


def test_an_output_is_named_as_its_own_step_even_where_values_coincide():
    inputs = {"t_mm": 250, "h_mm": 2500, "fk_MPa": 4, "NEd_kN": 100}
    result, outputs = run_with_words("masonry.vertical", inputs)
    assert result == calcs.run_calculator("masonry.vertical", inputs)
    assert result["outputs"]["phi_top"] == result["outputs"]["phi_bottom"]
    symbols = {each.key: each.symbol for each in outputs}
    assert (symbols["phi_top"], symbols["phi_bottom"]) == ("Phi_top", "Phi_foot")
    assert all(each.label for each in outputs)
