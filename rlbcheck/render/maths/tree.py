"""The tree of a typeset formula. Its text is only ever text, and never markup."""

from typing import Literal, NamedTuple

from rlbcheck.values.numbers import format_number
from rlbcheck.values.units import Unit

MINUS = "\N{MINUS SIGN}"
TIMES = "\N{MULTIPLICATION SIGN}"
IMPLIED_TIMES = "\N{INVISIBLE TIMES}"
SUM = "\N{N-ARY SUMMATION}"
PRIME = "\N{PRIME}"
DIGITS = 4
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Maths(NamedTuple):
    """A part of a formula.

    | `kind` | Holds |
    | --- | --- |
    | `number`, `unit`, `letter`, `words` | `text`. Only a letter is italic |
    | `operator` | `text`, between two terms |
    | `mark` | `text`, with no space around it: a sign, a comma or a lone bracket |
    | `fence` | `text`: a lone bracket as tall as a fraction |
    | `row` | `parts`, side by side |
    | `fraction`, `power`, `subscript` | Two `parts` |
    | `root` | One part |
    | `brackets` | One part, between the two characters of `text` |
    """

    kind: Literal[
        "number", "unit", "letter", "words", "operator", "mark", "fence",
        "row", "fraction", "power", "subscript", "root", "brackets",
    ]  # fmt: skip
    text: str = ""
    parts: tuple["Maths", ...] = ()


def row(*parts: Maths) -> Maths:
    flat = tuple(each for part in parts for each in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Maths("row", parts=flat)


def operator(sign: str) -> Maths:
    return Maths("operator", sign)


def mark(sign: str) -> Maths:
    return Maths("mark", sign)


def brackets(inner: Maths, pair: str = "()") -> Maths:
    return Maths("brackets", pair, (inner,))


def as_operand(maths: Maths, is_divisor: bool) -> Maths:
    """One side of a fraction, with the brackets that it needs beside a division sign."""
    signs = {part.text for part in maths.parts if part.kind in ("operator", "mark")} - {PRIME}
    is_compound = bool(signs if is_divisor else signs - {IMPLIED_TIMES, TIMES})
    return brackets(maths) if is_compound or (is_divisor and maths.kind == "fraction") else maths


def quantity(value: float, unit: Unit, digits: int = DIGITS) -> Maths:
    number = format_number(value / unit.size, digits)
    sign = [mark(MINUS)] if number.startswith("-") else []
    written = unit.symbol.replace("^", "").translate(SUPERSCRIPTS)
    return row(*sign, Maths("number", number.lstrip("-")), *([Maths("unit", written)] if written else []))
