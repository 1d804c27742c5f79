"""Writes a figure's formula, in symbols or in numbers, from the operations that made it."""

from collections.abc import Callable, Iterator

from rlbcheck.methods.traced import Figure
from rlbcheck.values.numbers import show
from rlbcheck.values.units import UNITS
from rlbcheck.values.unknown import Unknown

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "negate": 3, "^": 4}
_ATOM = 5


def result(figure: Figure) -> str:
    if isinstance(figure.value, Unknown):
        return "none" if figure.value.reason else "unknown"
    return show(figure.value, UNITS[figure.unit])


def in_symbols(figure: Figure) -> str:
    return (
        _written(figure.operands[0], lambda leaf: leaf.symbol or result(leaf))[0] if figure.operands else ""
    )


def in_numbers(figure: Figure) -> str:
    return _written(figure.operands[0], result)[0] if figure.operands else ""


def _written(figure: Figure, leaf: Callable[[Figure], str]) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    if figure.symbol or not figure.operands:
        text = leaf(figure)
        return text, 0 if text.startswith("-") else _BINDING["negate"] if {" ", "/"} & set(text) else _ATOM
    parts = [_written(operand, leaf) for operand in figure.operands]
    if figure.operation not in _BINDING:
        return f"{figure.operation}({', '.join(text for text, _ in parts)})", _ATOM
    binding = _BINDING[figure.operation]
    if figure.operation == "negate":
        return f"-{_bracketed(*parts[0], binding + 1)}", 0
    first = _bracketed(*parts[0], binding + (figure.operation == "^"))
    rest = (_bracketed(*part, binding + (figure.operation in "-/^")) for part in parts[1:])
    return ("^" if figure.operation == "^" else f" {figure.operation} ").join([first, *rest]), binding


def _bracketed(text: str, binding: int, needed: int) -> str:
    return text if binding >= needed else f"({text})"


def steps_to(figure: Figure, seen: set[Figure]) -> Iterator[Figure]:
    """Every named figure that this one rests on and that is not yet seen, in working order; then itself."""
    if figure not in seen:
        seen.add(figure)
        for operand in figure.operands:
            yield from steps_to(operand, seen)
        if figure.symbol:
            yield figure
