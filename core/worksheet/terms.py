"""Arithmetic that remembers where its numbers came from.

Methods multiply and add terms as they would numbers. The outcome holds its value and its whole
derivation, so the working on screen, the simulation and a workbook's formulas all read one thing.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import reduce
from typing import Any

from ..reference.factors import Factor
from ..text.digits import exact
from ..text.language import Labels, tr

OPERATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
}
BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
LN = "LN"
READABLE_SIGNS = {"+": " + ", "-": " − ", "*": " × ", "/": " ÷ ", "^": " ^ "}
# A term's or a factor's `status`, as it is shown.
STATUSES = Labels(
    {
        "printed": "printed",
        "substitute": "substitute",
        "derived": "derived",
        "assumed": "assumed",
        "edited": "edited",
        "input": "input",
        "worked out": "worked out",
    }
)


def _operator(symbol: str) -> Callable[["Expr", "Expr | float"], "Expr"]:
    """The method for an expression on the left of a sign."""
    operation = OPERATIONS[symbol]

    def method(left: "Expr", other: "Expr | float") -> "Expr":
        right = other if isinstance(other, Expr) else Term(other)
        return Op(symbol, (left, right), operation(left.value, right.value))

    return method


def _reflected(symbol: str) -> Callable[["Expr", float], "Expr"]:
    """The method for an expression that has a plain number on its left."""
    operation = OPERATIONS[symbol]
    return lambda right, left: Op(symbol, (Term(left), right), operation(left, right.value))


class Expr:
    """A number with its derivation."""

    __slots__ = ("value",)
    value: float

    __add__, __radd__ = _operator("+"), _reflected("+")
    __sub__, __rsub__ = _operator("-"), _reflected("-")
    __mul__, __rmul__ = _operator("*"), _reflected("*")
    __truediv__, __rtruediv__ = _operator("/"), _reflected("/")
    __pow__, __rpow__ = _operator("^"), _reflected("^")

    def named(self, label: str, unit: str) -> "Step":
        return Step(label, unit, self)


class Term(Expr):
    """A number that is not worked out here: a factor, an input (by its path), or neither, with a label."""

    __slots__ = ("factor", "input", "label", "unit")

    def __init__(
        self, value: float, unit: str = "", label: str = "", factor: Factor | None = None, input: str | None = None
    ) -> None:
        self.value = value
        self.unit = unit
        self.label = label
        self.factor = factor
        self.input = input

    @property
    def edited(self) -> bool:
        return self.factor is not None and self.value != self.factor.value

    @property
    def status(self) -> str:
        if self.factor is None:
            return "input" if self.input else "worked out"
        return "edited" if self.edited else self.factor.status

    @property
    def source(self) -> str:
        if self.factor is None:
            return tr("Your input") if self.input else tr("Worked out from your inputs")
        if self.edited:
            return tr(
                "Edited by you; was {value} ({reference})",
                value=exact(self.factor.value),
                reference=self.factor.reference,
            )
        return self.factor.reference


class Op(Expr):
    """One operation over two or more parts, left to right, or the logarithm of one."""

    __slots__ = ("parts", "symbol")

    def __init__(self, symbol: str, parts: tuple[Expr, ...], value: float) -> None:
        self.symbol = symbol
        self.parts = parts
        self.value = value


class Step(Expr):
    """An intermediate figure worth showing by name."""

    __slots__ = ("inner", "label", "unit")

    def __init__(self, label: str, unit: str, inner: Expr) -> None:
        self.label = label
        self.unit = unit
        self.inner = inner
        self.value = inner.value


def ln(x: Any) -> Any:
    """The natural logarithm of a number, an array or an expression."""
    if isinstance(x, Expr):
        return Op(LN, (x,), math.log(x.value))
    return x.__array_namespace__().log(x) if getattr(x, "ndim", 0) else math.log(x)


def total(parts: Iterable[Expr]) -> Expr:
    """The sum of any number of parts, without nesting."""
    listed = tuple(parts)
    if len(listed) <= 1:
        return listed[0] if listed else Term(0.0)
    return Op("+", listed, math.fsum(part.value for part in listed))


def walk(expr: Expr) -> Iterator[Term | Step]:
    """Each labelled term and step, in the order that a person would work through them."""
    if isinstance(expr, Op):
        for part in expr.parts:
            yield from walk(part)
    elif isinstance(expr, Step):
        yield from walk(expr.inner)
        yield expr
    elif isinstance(expr, Term) and expr.label:
        yield expr


def evaluate(expr: Expr, factors: Mapping[str, Any]) -> Any:
    """Work an expression out again with other values, numbers or arrays, for some factor ids."""
    if isinstance(expr, Op) and expr.symbol == LN:
        return ln(evaluate(expr.parts[0], factors))
    if isinstance(expr, Op):
        return reduce(OPERATIONS[expr.symbol], (evaluate(part, factors) for part in expr.parts))
    if isinstance(expr, Step):
        return evaluate(expr.inner, factors)
    return factors.get(expr.factor.id, expr.value) if isinstance(expr, Term) and expr.factor else expr.value


def written(
    expr: Expr, show: Callable[[Expr], str | None] = lambda _: None, signs: Mapping[str, str] = READABLE_SIGNS
) -> str:
    """An expression as text, with only the brackets it needs. `show` may give its own text for any part."""

    def write(node: Expr, binding: int) -> str:
        if (shown := show(node)) is not None:
            return shown
        if isinstance(node, Step):
            return write(node.inner, binding)
        if isinstance(node, Op) and node.symbol == LN:
            return f"{LN}({write(node.parts[0], 0)})"
        if isinstance(node, Op):
            own = BINDING[node.symbol]
            first = write(node.parts[0], own + (node.symbol == "^"))
            rest = (write(part, own + (node.symbol in "-/^")) for part in node.parts[1:])
            text = signs[node.symbol].join((first, *rest))
            return f"({text})" if own < binding else text
        assert isinstance(node, Term)
        return f"{exact(node.value)} {node.unit}".strip()

    return write(expr, 0)
