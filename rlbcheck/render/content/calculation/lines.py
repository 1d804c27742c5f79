"""The lines of a calculation sheet: one for a figure, and one for a comparison."""

import re
from typing import NamedTuple

from rlbcheck.methods.traced import Figure
from rlbcheck.render.maths import formulas, symbols
from rlbcheck.render.maths.tree import DIGITS, TIMES, Maths, operator, row
from rlbcheck.render.maths.wrapping import LINE_WIDTH, pieces, width
from rlbcheck.values.numbers import COMPARISONS, digits_to_tell_apart
from rlbcheck.values.unknown import Unknown

_EQUALS = operator("=")
# How two figures compare if a requirement is met, and if it is not.
_RELATIONS = {"<=": "≤>", ">=": "≥<", "<": "<≥", ">": ">≤"}
_ASCII_TIMES = re.compile(r"(?<=^Sum of [hw]eight )x|(?<=\d )x(?= [\d.]+ mm)")


class SheetLine(NamedTuple):
    """`rows` follow the symbol, one under another. Each is a list of pieces, between which it may break."""

    meaning: str
    symbol: Maths | None
    rows: tuple[tuple[Maths, ...], ...]
    source: str


class Verification(NamedTuple):
    """A comparison, and its outcome."""

    meaning: str
    pieces: tuple[Maths, ...]
    tone: str
    badge: str
    source: str = ""


def typeset_words(text: str) -> str:
    """A method's words, which are ASCII and may refer to the line before, for a line that stands alone."""
    if text.startswith("Its "):
        text = text[4].upper() + text[5:]
    return _ASCII_TIMES.sub(TIMES, text)


def line_of(figure: Figure) -> SheetLine:
    """The formula, the numbers and the result, less any that would repeat another."""
    name = None if symbols.is_words(figure.symbol) else symbols.symbol(figure.symbol)
    result = formulas.result(figure)
    working = [formulas.in_symbols(figure), formulas.in_numbers(figure)] if figure.operands else []
    if isinstance(figure.value, Unknown):
        working = working[:1]
    stages = [row(_EQUALS, stage) for stage in dict.fromkeys(working) if stage != result]
    last = row(_EQUALS, result)
    if sum(map(width, [*stages, last])) + (width(name) if name else 0) <= LINE_WIDTH:
        stages = [row(*stages)] if stages else []
    rows = [pieces(stage) for stage in stages] or [[]]
    rows[-1].append(last)
    return SheetLine(typeset_words(figure.meaning), name, tuple(map(tuple, rows)), figure.source)


def same_as(figure: Figure, earlier: Figure) -> SheetLine:
    """For a wall whose numbers are those of an earlier one."""
    stages = (row(_EQUALS, symbols.symbol(earlier.symbol)), row(_EQUALS, formulas.result(figure)))
    return SheetLine(typeset_words(figure.meaning), symbols.symbol(figure.symbol), (stages,), figure.source)


def choices(figure: Figure) -> tuple[tuple[Figure, Figure], ...]:
    return figure.operands[0].chosen_by if figure.operands else ()


def choice_line(figure: Figure) -> SheetLine:
    """The comparisons that chose a figure's formula."""
    found = (compared(left, "<=", right) for left, right in choices(figure))
    return SheetLine("Which formula applies", None, tuple(each[0] for each in found if each), figure.source)


def stated(figure: Figure, digits: int = DIGITS) -> Maths:
    """A figure's symbol and its value; or its value alone."""
    result = formulas.result(figure, digits)
    return row(symbols.symbol(figure.symbol), _EQUALS, result) if figure.symbol else result


def compared(value: Figure, requirement: str, limit: Figure) -> tuple[tuple[Maths, ...], bool] | None:
    """The relation that is true of two figures, and whether it is the required one; if both are known."""
    if isinstance(value.value, Unknown) or isinstance(limit.value, Unknown):
        return None
    holds = COMPARISONS[requirement](value.value, limit.value)
    digits = digits_to_tell_apart(value.value, [limit.value], formulas.unit_of(value))
    relation = operator(_RELATIONS[requirement][not holds])
    return (stated(value, digits), row(relation, stated(limit, digits))), holds
