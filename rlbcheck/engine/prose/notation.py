"""Writes a formula with the signs that an engineer uses, and only the brackets that it needs."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from rlbcheck.engine.prose.words import listed
from rlbcheck.values.numbers import equal, format_number
from rlbcheck.values.units import superscript

TIMES, MINUS = "\N{MULTIPLICATION SIGN}", "\N{MINUS SIGN}"

_PHRASE, _SUM, _PRODUCT, _WORDS, _SINGLE = range(5)
_SIGNS = {"+": ("+", _SUM), "-": (MINUS, _SUM), "*": (TIMES, _PRODUCT), "/": ("÷", _PRODUCT)}
_EXTREMES = {"min": ("lesser", "least"), "max": ("greater", "greatest")}
_ENCLOSED = {"abs": "|{}|", "exp": "exp({})"}


class Operand(NamedTuple):
    """One quantity of a formula, in each of the ways that it is written."""

    words: str
    symbol: str
    number: str
    is_name: bool = True


class Applied(NamedTuple):
    """An operator of the expressions with its operands. A power has one operand, and an exponent."""

    operator: str
    operands: tuple["Formula", ...]
    exponent: float = 1.0


Formula = Operand | Applied
Spelling = Callable[[Operand], str]


def fixed(text: str) -> Operand:
    """A quantity that is written in one way only."""
    return Operand(text, text, text, is_name=False)


def operands_of(formula: Formula) -> Iterator[Operand]:
    if isinstance(formula, Operand):
        yield formula
    else:
        for operand in formula.operands:
            yield from operands_of(operand)


def written(formula: Formula, spelling: Spelling) -> str:
    return _within(formula, spelling, _PHRASE)


def _within(formula: Formula, spelling: Spelling, binding: int) -> str:
    """In brackets, if it holds together less tightly than `binding`."""
    if isinstance(formula, Operand):
        text = spelling(formula)
        own = _PHRASE if text.startswith("-") else _WORDS if " " in text else _SINGLE
    else:
        text, own = _applied(formula, spelling)
    return f"({text})" if own < binding else text


def _applied(formula: Applied, spelling: Spelling) -> tuple[str, int]:
    operator, operands, exponent = formula
    if operator in _SIGNS:
        sign, binding = _SIGNS[operator]
        right = _within(operands[1], spelling, binding + (operator in "-/"))
        return f"{_within(operands[0], spelling, binding)} {sign} {right}", binding
    if operator in _EXTREMES:
        items = [_within(operand, spelling, _SUM) for operand in operands]
        return f"the {_EXTREMES[operator][len(items) > 2]} of {listed(items)}", _PHRASE
    if operator in _ENCLOSED:
        return _ENCLOSED[operator].format(written(operands[0], spelling)), _WORDS
    if operator == "negate":
        return MINUS + _within(operands[0], spelling, _PRODUCT), _PHRASE
    base = _within(operands[0], spelling, _SINGLE)
    if operator == "sqrt":
        return f"√{base}", _WORDS
    if equal(exponent, 1 / 3):
        return f"the cube root of {base}", _PHRASE
    return base + superscript(format_number(exponent)), _WORDS
