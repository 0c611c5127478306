import operator
import random

import numpy as np
import pytest

from calcs.sheet import Quantity, Sheet, maximum, ratio, where
from tests.calcs import kit


def given(sheet, symbol, value):
    return sheet.given(Quantity(symbol, "", symbol), value, "test")


@pytest.mark.parametrize("seed", range(40))
def test_any_formula_prints_as_python_that_gives_its_value(seed):
    rng, sheet = random.Random(seed), Sheet()
    symbols = [given(sheet, name, rng.uniform(0.5, 2)) for name in "abc"]
    operations = [
        operator.add,
        operator.sub,
        operator.mul,
        maximum,
        lambda x, y: x / (abs(y) + 1),
        lambda x, y: (-x) ** 2 - -y,
    ]
    operations += [
        lambda x, y: where((x > y) | (x < 0) & (y > 1), -2 * x, y),
        lambda x, y: -((abs(x) + 1) ** -0.5) / (1 / symbols[0]),
    ]

    def formula(depth):
        return rng.choice(operations)(formula(depth - 1), formula(depth - 1)) if depth else rng.choice(symbols)

    sheet.step("result", formula(3), "", "result", "test")
    assert len(sheet.steps()) == 4
    kit.assert_steps_evaluate(sheet.steps())


def test_the_steps_of_one_element_are_an_index_into_the_arrays():
    sheet = Sheet()
    sheet.conclude(ratio(given(sheet, "E", [[1], [2]]), given(sheet, "R", [4, 8, 16])), "test")
    extract = sheet.extract((np.array([1, 0]), np.array([2, 1])))
    assert [[step["value"] for step in extract.steps(i)] for i in (0, 1)] == [[2, 16, 0.125], [1, 8, 0.125]]


@pytest.mark.parametrize(
    ("effect", "resistance", "status", "utilisation"),
    [
        (1, 1, "pass", 1),
        (1.0001, 1, "fail", 1.0001),
        (1, 0, "fail", None),
        (0, 0, "fail", None),
        (1, -2, "fail", None),
        (-1, 2, "not-verified", None),
        (1, None, "not-verified", None),
        (1, np.inf, "not-verified", None),
        (np.nan, 1, "not-verified", None),
    ],
)
def test_what_earns_a_pass(effect, resistance, status, utilisation):
    sheet = Sheet()
    sheet.conclude(ratio(given(sheet, "E", effect), given(sheet, "R", resistance)), "test")
    (outcome,) = sheet.outcomes()
    assert (outcome.status.word, outcome.utilisation) == (status, utilisation)


def test_an_unknown_input_cannot_hide_in_a_branch():
    sheet = Sheet()
    sheet.conclude(where(given(sheet, "e", None) > 1, 2, 0.5), "test")
    assert sheet.outcomes()[0].status.word == "not-verified"
    assert sheet.steps() == []


def test_nothing_enters_a_formula_without_a_symbol():
    term = given(Sheet(), "a", 1)
    with pytest.raises(TypeError):
        term * np.ones(3)
    with pytest.raises(TypeError):
        bool(term > 1)
