"""Sets out a figure's formula, in symbols or in numbers, from the operations that made it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rlbcheck.methods.traced import Figure
from rlbcheck.render.maths import symbols
from rlbcheck.render.maths.tree import (
    DIGITS,
    IMPLIED_TIMES,
    MINUS,
    SUM,
    TIMES,
    Maths,
    as_operand,
    brackets,
    mark,
    operator,
    quantity,
    row,
)
from rlbcheck.values.units import PLAIN, UNITS, Unit
from rlbcheck.values.unknown import Unknown

_SIGNED, _SUM, _PRODUCT, _QUANTITY, _ATOM = range(5)


class _Written(NamedTuple):
    """`binding` is how tightly it holds together, which decides where it needs brackets."""

    maths: Maths
    binding: int

    def at_least(self, binding: int) -> Maths:
        return self.maths if self.binding >= binding else brackets(self.maths)


def unit_of(figure: Figure) -> Unit:
    """A unit with no name is a product of base units."""
    return UNITS.get(figure.unit) or Unit(figure.unit, 1, PLAIN)


def result(figure: Figure, digits: int = DIGITS) -> Maths:
    if isinstance(figure.value, Unknown):
        return Maths("words", "no value" if figure.value.reason else "not known")
    return quantity(figure.value, unit_of(figure), digits)


def in_symbols(figure: Figure) -> Maths:
    return _FormulaWriter(has_symbols=True).write(figure.operands[0]).maths


def in_numbers(figure: Figure) -> Maths:
    return _FormulaWriter(has_symbols=False).write(figure.operands[0]).maths


def terms_of(figure: Figure) -> Iterator[Figure]:
    """The figures that appear in this one's formula."""
    for operand in figure.operands:
        yield from (operand,) if _is_term(operand) else terms_of(operand)


def _is_term(figure: Figure) -> bool:
    return bool(figure.symbol) or not figure.operands


class _FormulaWriter(NamedTuple):
    has_symbols: bool
    is_general: bool = False
    """Whether it writes the general term of a sum."""

    def write(self, figure: Figure) -> _Written:
        if _is_term(figure):
            return self._term(figure)
        if figure.operation == "+" and (summation := self._summation(figure)):
            return summation
        parts = [self.write(operand) for operand in figure.operands]
        first, last = parts[0], parts[-1]
        match figure.operation:
            case "+":
                return _added(first, parts[1:])
            case "-":
                return _sum(first, operator(MINUS), last.at_least(_PRODUCT))
            case "*":
                return self._product(first, last)
            case "/":
                return self._fraction(first, last)
            case "^":
                return _Written(Maths("power", parts=(first.at_least(_ATOM), last.maths)), _QUANTITY)
            case "negate":
                return _Written(row(mark(MINUS), first.at_least(_PRODUCT)), _SIGNED)
            case "sqrt":
                return _Written(Maths("root", parts=(first.maths,)), _QUANTITY)
            case "abs":
                return _Written(brackets(first.maths, "||"), _ATOM)
        listed = [each for part in parts for each in (mark(","), part.maths)][1:]
        return _Written(row(Maths("words", figure.operation), brackets(row(*listed))), _QUANTITY)

    def _term(self, figure: Figure) -> _Written:
        if self.has_symbols and (text := figure.symbol or figure.local_symbol):
            maths = symbols.symbol(symbols.general(text) if self.is_general else text)
            return _Written(maths, _QUANTITY if maths.kind == "row" or symbols.is_words(text) else _ATOM)
        maths = result(figure)
        if maths.kind != "row":
            return _Written(maths, _ATOM)
        return _Written(maths, _SIGNED if maths.parts[0] == mark(MINUS) else _QUANTITY)

    def _summation(self, figure: Figure) -> _Written | None:
        """A sum over walls or piers: in symbols, its general term; in numbers, with like terms counted."""
        terms = figure.operands
        if len(terms) == 2 and _is_term(terms[0]):
            return None
        general, *others = {_FormulaWriter(has_symbols=True, is_general=True).write(each) for each in terms}
        if others or len({_FormulaWriter(has_symbols=True).write(each) for each in terms}) < len(terms):
            return None
        if self.has_symbols:
            return _Written(row(mark(SUM), general.at_least(_PRODUCT)), _SUM)
        first, *rest = (
            self._product(self._term(Figure(count)), term) if count > 1 else term
            for term, count in Counter(map(self.write, terms)).items()
        )
        return _added(first, rest) if rest else first

    def _product(self, left: _Written, right: _Written) -> _Written:
        before, after = left.at_least(_PRODUCT), right.at_least(_PRODUCT)
        is_implied = self.has_symbols and not (_has_words(before) or _has_words(after) or _is_numeral(after))
        is_implied = is_implied and not any(part.kind == "unit" for part in before.parts)
        return _Written(row(before, operator(IMPLIED_TIMES if is_implied else TIMES), after), _PRODUCT)

    def _fraction(self, above: _Written, below: _Written) -> _Written:
        if above.maths.kind != "fraction":
            return _Written(Maths("fraction", parts=(above.maths, below.maths)), _PRODUCT)
        top, bottom = above.maths.parts
        divisors = self._product(_Written(as_operand(bottom, is_divisor=False), _PRODUCT), below)
        return _Written(Maths("fraction", parts=(top, divisors.maths)), _PRODUCT)


def _added(first: _Written, others: Iterable[_Written]) -> _Written:
    return _sum(first, *(each for other in others for each in (operator("+"), other.at_least(_SUM))))


def _sum(first: _Written, *rest: Maths) -> _Written:
    # A summation sign would seem to cover the terms that follow it.
    lead = brackets(first.maths) if first.maths.parts[:1] == (mark(SUM),) else first.maths
    return _Written(row(lead, *rest), min(first.binding, _SUM))


def _has_words(maths: Maths) -> bool:
    return maths.kind == "words" or (maths.kind in ("row", "power") and any(map(_has_words, maths.parts)))


def _is_numeral(maths: Maths) -> bool:
    """Whether it starts with a digit, or is a fraction, which after a number would read as a mixed number."""
    return maths.kind in ("number", "fraction") or (
        maths.kind in ("row", "power") and _is_numeral(maths.parts[0])
    )
