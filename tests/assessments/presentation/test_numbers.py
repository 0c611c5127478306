import math

import pytest
from django.template import Context, Template
from django.utils import translation

from assessments.presentation.numbers import number, percent


def render(source, language="en", **context):
    with translation.override(language):
        return Template("{% load presentation %}" + source).render(Context(context))


@pytest.mark.parametrize(
    ("utilisation", "shown"),
    [
        (0, "0"),
        (0.07, "7"),
        (0.421, "43"),
        (0.996, "100"),
        (1, "100"),
        (1.004, "101"),
        (math.nextafter(1, 2), "101"),
        (1e308, ">999"),
    ],
)
def test_a_percentage_is_rounded_up(utilisation, shown):
    assert percent(utilisation) == f"{shown}\u202f%"


@pytest.mark.parametrize("value", [None, math.nan, math.inf])
def test_no_value_is_never_shown_as_a_number(value):
    assert (percent(value), number(value)) == ("–", "–")


@pytest.mark.parametrize(
    ("value", "decimals", "english", "swedish"),
    [
        (1.30434, None, "1.304", "1,304"),
        (250.0, None, "250", "250"),
        (123456.7, None, "123\u202f457", "123\u202f457"),
        (-2.345, 2, "−2.35", "−2,35"),
        (-1e-12, 1, "0.0", "0,0"),
    ],
)
def test_numbers_follow_the_language(value, decimals, english, swedish):
    shown = [render("{{ v|number:d }}", language, v=value, d=decimals) for language in ("en", "sv")]
    assert shown == [english, swedish]


def test_a_missing_key_gives_no_number():
    assert render("{{ c.utilisation|percent }} {{ c.x|number }} {{ c.origin|origin_label }}", c={}) == "– – "


@pytest.mark.parametrize(
    ("verdict", "conditions", "label"),
    [
        ("pass", [], "Passes"),
        ("pass", ["The brick is sound."], "Passes if …"),
        ("fail", ["The brick is sound."], "Fails"),
        ("not-verified", [], "Not verified"),
        ("something new", [], "Not verified"),
    ],
)
def test_only_a_plain_pass_reads_as_one(verdict, conditions, label):
    assert render("{{ s|verdict_label }}", s={"verdict": verdict, "conditions": conditions}) == label


def test_a_combination_keeps_the_point_in_its_equation_number():
    assert render("{{ c|combination_label }}", "sv", c="6.10b: 1.2 G + 1.05 Q(A)") == "6.10b: 1,2 G + 1,05 Q(A)"


def test_filters_leave_text_to_be_escaped():
    assert render("{{ t|engine_text }}", "sv", t="<b>") == "&lt;b&gt;"
