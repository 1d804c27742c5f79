"""Numbers that record their operations, so that a formula is written once and can also be printed."""

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

from rlbcheck.values import units
from rlbcheck.values.numbers import COMPARISONS
from rlbcheck.values.unknown import Number, Unknown, merge_unknowns, undefined
from rlbcheck.values.vocabulary import CITATIONS, FormulaTree, Setting

_FUNCTIONS: dict[str, Callable[..., float]] = {
    "+": lambda *terms: sum(terms),
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negate": operator.neg,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "abs": abs,
    "min": min,
    "max": max,
}


@dataclass(slots=True, eq=False)
class Figure:
    """A value in base units. One with a `symbol` is a line of a calculation sheet, shown in `unit`."""

    value: Number
    operation: str = ""
    operands: tuple["Figure", ...] = ()
    symbol: str = ""
    unit: str = ""
    meaning: str = ""
    source: str = ""
    local_symbol: str = ""
    """Stands for it in a formula, if it has no line of its own."""
    chosen_by: tuple[tuple["Figure", "Figure"], ...] = ()
    """The pairs that were compared to choose this formula among others."""

    def named(self, symbol: str, unit: str, meaning: str, source: str = "") -> "Figure":
        return Figure(self.value, "=", (self,), symbol, unit, meaning, source)

    def __add__(self, other: "Figure | float") -> "Figure":
        return applied("+", self, other)

    def __radd__(self, other: float) -> "Figure":
        return applied("+", other, self)

    def __sub__(self, other: "Figure | float") -> "Figure":
        return applied("-", self, other)

    def __rsub__(self, other: float) -> "Figure":
        return applied("-", other, self)

    def __mul__(self, other: "Figure | float") -> "Figure":
        return applied("*", self, other)

    def __rmul__(self, other: float) -> "Figure":
        return applied("*", other, self)

    def __truediv__(self, other: "Figure | float") -> "Figure":
        return applied("/", self, other)

    def __pow__(self, other: "Figure | float") -> "Figure":
        return applied("^", self, other)

    def __neg__(self) -> "Figure":
        return applied("negate", self)


class Constants(dict[str, Figure]):
    """The constants, formulas and clauses of a code, by the names that its rule set gives them."""

    def __init__(self, figures: Mapping[str, Figure], settings: Mapping[str, Setting]) -> None:
        super().__init__(figures)
        self._settings = settings

    def clause(self, step: str) -> str:
        citations: Mapping[str, str] = self._settings[CITATIONS].value
        return citations.get(step, "")

    def formula(self, name: str, **operands: Figure) -> Figure:
        """Evaluates a definition of the rule set with these operands and the constants."""

        def evaluated(tree: FormulaTree) -> Figure:
            if isinstance(tree, tuple):
                return applied(tree[0], *map(evaluated, tree[1:]))
            if isinstance(tree, float):
                return Figure(tree)
            return operands.get(tree) or self.get(tree) or Figure(undefined(f"{name} cannot use {tree}"))

        return evaluated(self._settings[name].value)


def given(symbol: str, value: Number, unit: str = "", meaning: str = "", source: str = "") -> Figure:
    return Figure(value, "", (), symbol, unit, meaning, source)


def local(symbol: str, value: Number, unit: str, meaning: str) -> Figure:
    """One of many like sizes, which the sheet explains once and shows only where it is used."""
    return Figure(value, unit=unit, meaning=meaning, local_symbol=symbol)


def applied(operation: str, *terms: Figure | float) -> Figure:
    if len(terms) == 2:  # The usual case, unrolled for speed.
        a, b = terms
        a, b = a if isinstance(a, Figure) else Figure(a), b if isinstance(b, Figure) else Figure(b)
        operands: tuple[Figure, ...] = (a, b)
        values = [a.value, b.value]
    else:
        operands = tuple([term if isinstance(term, Figure) else Figure(term) for term in terms])
        values = [operand.value for operand in operands]
    if Unknown in map(type, values):
        return Figure(merge_unknowns(values), operation, operands)
    try:
        return Figure(_FUNCTIONS[operation](*values), operation, operands)
    except (ArithmeticError, ValueError):
        return Figure(
            undefined("the calculation gives no number, as in a division by zero"), operation, operands
        )


def total(terms: Iterable[Figure]) -> Figure:
    listed = list(terms)
    return applied("+", *listed) if listed[1:] else listed[0] if listed else Figure(0.0)


def sqrt(term: Figure) -> Figure:
    return applied("sqrt", term)


def exp(term: Figure) -> Figure:
    return applied("exp", term)


def least(*terms: Figure | float) -> Figure:
    return applied("min", *terms)


def greatest(*terms: Figure | float) -> Figure:
    return applied("max", *terms)


def is_at_most(left: Figure, right: Figure) -> bool | Unknown:
    if isinstance(left.value, Unknown) or isinstance(right.value, Unknown):
        return merge_unknowns((left.value, right.value))
    return COMPARISONS["<="](left.value, right.value)


def if_at_most(left: Figure, right: Figure, then: Figure, otherwise: Figure) -> Figure:
    test = is_at_most(left, right)
    if isinstance(test, Unknown):
        return Figure(merge_unknowns((test, then.value, otherwise.value)))
    chosen = then if test else otherwise
    return replace(chosen, chosen_by=((left, right), *chosen.chosen_by))


GRAVITY = given("g", units.GRAVITY, "m/s2", "Acceleration of gravity")
