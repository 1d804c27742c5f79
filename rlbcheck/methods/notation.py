"""Writes a figure's formula in plain text, for JSON, from the operations that made it."""

from collections.abc import Callable, Iterator

from rlbcheck.methods.traced import Figure
from rlbcheck.values.numbers import show
from rlbcheck.values.units import UNITS
from rlbcheck.values.unknown import Unknown

_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "negate": 3, "^": 4}
_ATOM = 5


def result(figure: Figure) -> str:
    if isinstance(figure.value, Unknown):
        return "none" if figure.value.reason else "unknown"
    return show(figure.value, UNITS[figure.unit])


def in_symbols(figure: Figure) -> str:
    return (
        _formula_text(figure.operands[0], lambda leaf: leaf.symbol or result(leaf))[0]
        if figure.operands
        else ""
    )


def in_numbers(figure: Figure) -> str:
    return _formula_text(figure.operands[0], result)[0] if figure.operands else ""


def _formula_text(figure: Figure, leaf: Callable[[Figure], str]) -> tuple[str, int]:
    """The text of a formula, and its precedence."""
    if figure.symbol or not figure.operands:
        text = leaf(figure)
        return text, 0 if text.startswith("-") else _PRECEDENCE["negate"] if {" ", "/"} & set(text) else _ATOM
    parts = [_formula_text(operand, leaf) for operand in figure.operands]
    if figure.operation not in _PRECEDENCE:
        return f"{figure.operation}({', '.join(text for text, _ in parts)})", _ATOM
    precedence = _PRECEDENCE[figure.operation]
    if figure.operation == "negate":
        return f"-{_bracketed(*parts[0], precedence + 1)}", 0
    first = _bracketed(*parts[0], precedence + (figure.operation == "^"))
    rest = (_bracketed(*part, precedence + (figure.operation in "-/^")) for part in parts[1:])
    return ("^" if figure.operation == "^" else f" {figure.operation} ").join([first, *rest]), precedence


def _bracketed(text: str, precedence: int, needed: int) -> str:
    return text if precedence >= needed else f"({text})"


def steps_to(figure: Figure, seen: set[Figure]) -> Iterator[Figure]:
    """The named figures that this one depends on and that are not yet seen, in order; then itself."""
    if figure not in seen:
        seen.add(figure)
        for operand in figure.operands:
            yield from steps_to(operand, seen)
        if figure.symbol:
            yield figure
