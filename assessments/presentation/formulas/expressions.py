"""Reads a step's expression: what it comes to, and which of its branches applied. Nothing is passed to `eval`."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

Values = Mapping[str, Any]

FUNCTIONS: dict[str, Callable[..., float]] = {"min": min, "max": max, "abs": abs}
FUNCTIONS |= {name: getattr(math, name) for name in ("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "atan")}
OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_OPPOSITES = [(ast.Lt, ast.GtE), (ast.Gt, ast.LtE), (ast.Eq, ast.NotEq)]
OPPOSITE: dict[type, type[ast.cmpop]] = dict(_OPPOSITES) | {b: a for a, b in _OPPOSITES}


def value_of(node: ast.expr, values: Values) -> Any:
    """None where the result is infinite or unknown, as in a result file."""
    try:
        return _evaluate(node, values)
    except (ArithmeticError, KeyError, TypeError, ValueError):
        return None


def _evaluate(node: ast.expr, values: Values) -> Any:
    match node:
        case ast.Constant(value=int() | float() as value):
            return value
        case ast.Name(id="pi"):
            return math.pi
        case ast.Name(id=name) if values[name] is not None:
            return values[name]
        case ast.UnaryOp(op=op, operand=operand):
            return OPERATORS[type(op)](_evaluate(operand, values))
        case ast.BinOp(left=left, op=op, right=right):
            return OPERATORS[type(op)](_evaluate(left, values), _evaluate(right, values))
        case ast.Compare(left=left, ops=ops, comparators=rest):
            pairs = pairwise(_evaluate(each, values) for each in (left, *rest))
            return all(OPERATORS[type(op)](*pair) for op, pair in zip(ops, pairs, strict=True))
        case ast.BoolOp(op=op, values=operands):
            return (all if isinstance(op, ast.And) else any)(_evaluate(each, values) for each in operands)
        case ast.IfExp(test=test, body=body, orelse=orelse):
            return _evaluate(body if _evaluate(test, values) else orelse, values)
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return FUNCTIONS[name](*(_evaluate(each, values) for each in arguments))
    raise ValueError("no value")


def applied_branch(expression: ast.expr, values: Values) -> tuple[ast.expr, list[ast.expr]]:
    """The expression with each choice made, and the true statements that made them. Rewrites it in place."""
    reasons: dict[str, ast.expr] = {}

    class Chooser(ast.NodeTransformer):
        def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
            holds = value_of(node.test, values)
            if holds is None:
                return node
            reasons.update((ast.dump(each), each) for each in _deciding(self.visit(node.test), values))
            return self.visit(node.body if holds else node.orelse)

    return Chooser().visit(expression), list(reasons.values())


def _deciding(test: ast.expr, values: Values) -> list[ast.expr]:
    """The parts of a condition that settled it, each turned so that it is true."""
    holds = bool(value_of(test, values))
    match test:
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return _deciding(operand, values)
        case ast.BoolOp(op=op, values=operands):
            agreeing = [each for each in operands if bool(value_of(each, values)) == holds]
            needs_all = isinstance(op, ast.And) == holds
            return [reason for each in (agreeing if needs_all else agreeing[:1]) for reason in _deciding(each, values)]
        case ast.Compare(left=left, ops=[op], comparators=[right]):
            return [test if holds else ast.Compare(left, [OPPOSITE[type(op)]()], [right])]
        case ast.Compare(left=left, ops=ops, comparators=rest):
            links: list[ast.expr] = [
                ast.Compare(a, [op], [b]) for op, (a, b) in zip(ops, pairwise([left, *rest]), strict=True)
            ]
            return [test] if holds else _deciding(ast.BoolOp(ast.And(), links), values)
    return [test if holds else ast.UnaryOp(ast.Not(), test)]
