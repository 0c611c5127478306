import html
import re

import pytest
from django.utils import translation

from assessments.presentation.formulas import steps_html


def given(symbol, value, **more):
    return {"symbol": symbol, "label": "Input", "value": value, "unit": "", "source": "test", **more}


def typeset(expression, value, *, symbol="r", language="en", **inputs):
    """The last step on one line: [a / b] is a fraction, _x a subscript and ^{x} a power."""
    last = {"symbol": symbol, "label": "Result", "expression": expression, "value": value, "unit": "", "clause": "(1)"}
    with translation.override(language):
        sheet = steps_html([*(given(name, each) for name, each in inputs.items()), last])
    cell = re.findall(r'<td class="vx-math">(.*?)</td>', sheet)[-1].replace("<br>", " ")
    closers = []

    def replace(tag):
        if tag[1]:
            return closers.pop()
        marks = {
            "vx-frac": "[]",
            "vx-under": (" / ", ""),
            "vx-brackets": "()",
            "vx-root": ("√{", "}"),
            "vx-since": (" ", ""),
        }
        opener, closer = {"sub": ("_", ""), "sup": ("^{", "}")}.get(tag[2]) or marks.get(tag[3], ("", ""))
        closers.append(closer)
        return opener

    return " ".join(html.unescape(re.sub(r'<(/?)(\w+)(?: class="([\w-]+)")?>', replace, cell)).split())


def test_a_step_gives_formula_numbers_and_result():
    line = typeset("f_k / gamma_M", 3 / 2.3, symbol="f_d", f_k=3.0, gamma_M=2.3)
    assert line == "f_d = [f_k / γ_M] = [3 / 2.3] = 1.304"


def test_swedish_has_decimal_commas_and_so_semicolons():
    line = typeset("max(a, 0.05 * t)", 19.5, symbol="Phi_Rd_top", language="sv", a=19.5, t=250)
    assert line == "Φ_Rd,top = max(a; 0,05 · t) = max(19,5; 0,05 · 250) = 19,5"


@pytest.mark.parametrize(
    ("expression", "formula"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("a - (b + c)", "a − (b + c)"),
        ("(a + b) * c", "(a + b) · c"),
        ("a * (b - c)", "a · (b − c)"),
        ("-(a + b)", "−(a + b)"),
        ("(-a) ** 2", "(−a)^{2}"),
        ("-a ** 2", "−a^{2}"),
        ("(a ** b) ** c", "(a^{b})^{c}"),
        ("(a / b) ** 2", "([a / b])^{2}"),
        ("a ** (1 / (b * c))", "a^{1/(b · c)}"),
        ("(a + b) / (b * c)", "[a + b / b · c]"),
        ("sqrt(a + b)", "√{a + b}"),
        ("log(a) * abs(b) * pi", "ln(a) · |b| · π"),
        ("min(min(a, b), c)", "min(a, b, c)"),
        ("max(min(a, b), c)", "max(min(a, b), c)"),
        ("a * 1e6", "a · 10^{6}"),
    ],
)
def test_brackets_keep_the_meaning(expression, formula):
    assert typeset(expression, 1, a=2, b=3, c=4).split(" = ")[1] == formula


def test_negative_numbers_are_bracketed():
    assert typeset("b - a * a + a ** 2", 3, a=-2, b=3).split(" = ")[2] == "3 − (−2 · (−2)) + (−2)^{2}"


def test_a_small_difference_gets_the_digits_to_redo_it():
    assert typeset("a - b", 1000.1234 - 1000.1, a=1000.1234, b=1000.1) == "r = a − b = 1000.1234 − 1000.1 = 0.0234"


@pytest.mark.parametrize(
    ("expression", "value", "line"),
    [
        ("0.75 if e <= 0.25 * t else 1.0", 0.75, "r = 0.75 since e ≤ 0.25 · t: 20 ≤ 0.25 · 250"),
        ("0.75 if e > t else 2 * e", 40, "r = 2 · e = 2 · 20 = 40 since e ≤ t: 20 ≤ 250"),
        ("1 if e < t and t < 100 else 2", 2, "r = 2 since t ≥ 100: 250 ≥ 100"),
        ("1 if e > t or t < 100 else 2", 2, "r = 2 since e ≤ t: 20 ≤ 250 and t ≥ 100: 250 ≥ 100"),
        ("1 if 0 < t < 100 else 2", 2, "r = 2 since t ≥ 100: 250 ≥ 100"),
        ("e * (1 if not e > t else 2)", 20, "r = e · 1 = 20 · 1 = 20 since e ≤ t: 20 ≤ 250"),
    ],
)
def test_the_branch_that_applied_is_shown_with_a_true_reason(expression, value, line):
    assert typeset(expression, value, e=20, t=250) == line


def test_a_close_condition_gets_the_digits_that_decide_it():
    assert typeset("1 if a > 15 else 0", 1, a=15.00002).endswith("15.00002 > 15")


def test_a_branch_that_cannot_be_told_shows_both():
    assert typeset("1 if a > 0 else 2", 1, a=None) == "r = 1 if a > 0, otherwise 2 = 1"


def test_a_utilisation_just_over_one_shows_it():
    line = typeset("E / R", 1.00004, symbol="utilisation", E=100.004, R=100)
    assert line == "utilisation = [E / R] = [100.004 / 100] = 1.00004 (101 %)"


def test_no_resistance_gives_no_number():
    assert typeset("E / R", None, symbol="utilisation", E=5, R=0).endswith("[5 / 0] = no finite value")


def test_only_unconfirmed_rule_values_and_assumed_inputs_are_flagged():
    steps = [
        given("a", 1, confirmed=False),
        given("b", 1, confirmed=True),
        given("c", 1, basis="assumed"),
        given("d", 1, basis="tested"),
    ]
    with translation.override("en"):
        assert re.findall(r'vx-flag">(\w+)', steps_html(steps)) == ["unconfirmed", "assumed"]


def test_text_stays_text():
    mark = "<img src=x>"
    steps = [
        {"symbol": mark, "label": mark, "value": 1, "unit": mark, "source": mark, "basis": mark},
        {"symbol": f"a_{mark}", "label": "", "value": 1, "unit": "", "expression": f"'{mark}'", "clause": mark},
        {"symbol": "b", "label": "", "value": 1, "unit": "", "expression": mark, "clause": ""},
    ]
    sheet = steps_html(steps)
    assert "<img" not in sheet
    assert sheet.count("&lt;img src=x&gt;") == 9
