"""A calculation's steps, typeset so that a reader can redo each with a pocket calculator."""

import ast
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from html import escape, unescape
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from assessments.presentation import labels, numbers
from assessments.presentation.formulas import typeset
from assessments.presentation.formulas.expressions import Values, applied_branch, value_of
from assessments.presentation.formulas.typeset import Shown, Typesetter, value_piece

Step = Mapping[str, Any]

LONGEST_LINE = 80  # characters, about what the report has room for


@dataclass
class Line:
    step: Step
    symbol: SafeString
    result: SafeString
    working: list[SafeString] = field(default_factory=list)  # the formula, then the formula in numbers
    conditions: list[SafeString] = field(default_factory=list)
    is_statement: bool = False  # a comparison, which is true or false rather than equal to something

    @property
    def is_long(self) -> bool:
        """Then the numbers start a line of their own, under the formula."""
        return (
            len(self.working) > 1
            and len(unescape(re.sub("<.*?>", "", "".join([*self.working, self.result])))) > LONGEST_LINE
        )


def steps_html(steps: Iterable[Step]) -> SafeString:
    values: dict[str, Any] = {}
    lines = []
    for step in steps:
        lines.append(_line(step, values))
        values[step["symbol"]] = step["value"]
    return mark_safe(render_to_string("presentation/steps.html", {"lines": lines}) if lines else "")


def symbol_html(symbol: str) -> SafeString:
    return mark_safe(typeset.symbol_html(symbol))


def key_symbol(key: str) -> SafeString:
    """Of a material's key: `fvk0_MPa` is f with the subscript vk0."""
    return symbol_html(re.sub("^f(?!_)", "f_", key.removesuffix("_MPa")))


def unit_text(unit: str | None) -> str:
    return (unit or "").replace("^", "").replace("m2", "m²").replace("m3", "m³").replace("m4", "m⁴").replace("deg", "°")


def _line(step: Step, values: Values) -> Line:
    digits = _digits_of_result(step)
    result = value_piece(_shown(step["value"], digits)).html
    unit = escape(unit_text(step.get("unit")))
    with_unit = result + (unit if unit in ("", "°") else f"&nbsp;{unit}")
    if step["symbol"] == "utilisation" and step["value"] is not None:
        with_unit += f" ({escape(numbers.percent(step['value']))})"
    if step["value"] is None:
        with_unit = escape(labels.no_value_label())
    line = Line(step, symbol_html(step["symbol"]), mark_safe(with_unit))
    if not step.get("expression"):
        return line
    try:
        expression = ast.parse(step["expression"], mode="eval").body
    except SyntaxError:
        line.working = [mark_safe(escape(step["expression"]))]
        return line

    formula, reasons = applied_branch(expression, values)
    line.is_statement = isinstance(formula, ast.Compare | ast.BoolOp)
    forms = dict.fromkeys([Typesetter().html(formula), _in_numbers(formula, values, digits)])
    line.working = [mark_safe(each) for each in forms if each != result]
    line.conditions = [mark_safe(_condition(each, values)) for each in reasons]
    return line


def _condition(reason: ast.expr, values: Values) -> str:
    in_symbols = Typesetter().html(reason)
    if not isinstance(reason, ast.Compare):
        return in_symbols
    return f"{in_symbols}:&ensp;{_in_numbers(reason, values, numbers.DIGITS)}"


def _digits_of_result(step: Step) -> int:
    """A utilisation gets the digits that it takes to show which side of 1 it is on."""
    digits, value = numbers.DIGITS, step["value"]
    while step["symbol"] == "utilisation" and value not in (None, 1) and numbers.rounded(value, digits) == 1:
        digits += 1
    return digits


def _in_numbers(formula: ast.expr, values: Values, result_digits: int) -> str:
    """With the fewest digits that give the result again. A difference of near equals needs more than four."""
    names = {each.id for each in ast.walk(formula) if isinstance(each, ast.Name)} & values.keys()
    if any(values[name] is None for name in names):
        return Typesetter().html(formula)
    wanted = value_of(formula, values)
    for digits in range(result_digits, numbers.MOST_DIGITS + 1):
        shown = {name: _shown(values[name], digits) for name in names}
        redone = value_of(formula, {name: None if each is None else float(each) for name, each in shown.items()})
        if _agrees(redone, wanted, result_digits):
            break
    return Typesetter(shown).html(formula)


def _agrees(redone: float | None, wanted: float | None, digits: int) -> bool:
    """To one unit in the last printed digit."""
    if wanted is None or redone is None or isinstance(wanted, bool):
        return wanted is None or redone == wanted
    last_digit = 10.0 ** (Decimal(wanted).adjusted() + 1 - digits) if wanted else 1e-12
    return abs(redone - float(numbers.rounded(wanted, digits))) <= last_digit


def _shown(value: float | bool | None, digits: int) -> Shown:
    return value if value is None or isinstance(value, bool) else numbers.rounded(value, digits)
