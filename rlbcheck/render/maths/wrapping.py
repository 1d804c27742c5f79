"""Cuts a formula into pieces between which a line may break."""

from collections.abc import Iterator

from rlbcheck.render.maths.tree import IMPLIED_TIMES, Maths, brackets, mark, operator, row

LINE_WIDTH = 62
"""About how many digits fit across the working of an A4 page."""

_WIDEST_PIECE = 52
_SCRIPT_SIZE = 0.75


def width(maths: Maths) -> float:
    """An estimate, in digits."""
    widths = [width(part) for part in maths.parts]
    match maths.kind:
        case "fraction":
            return max(widths) + 0.5
        case "power" | "subscript":
            return widths[0] + _SCRIPT_SIZE * widths[1]
        case "root" | "brackets":
            return widths[0] + 2
        case "row":
            return sum(widths)
        case "operator":
            return 0.4 if maths.text == IMPLIED_TIMES else 2.5
        case "letter" | "unit":
            return 1.3 * len(maths.text)
    return len(maths.text)


def pieces(maths: Maths) -> list[Maths]:
    """Each piece but the first starts with its operator, or follows a comma."""
    found: list[list[Maths]] = [[]]
    for part in _opened(maths):
        if found[-1] and (part.kind == "operator" or found[-1][-1] == mark(",")):
            found.append([])
        found[-1].append(part)
    return [row(*piece) for piece in found]


def as_operand(maths: Maths, is_divisor: bool) -> Maths:
    """One side of a fraction, with the brackets that it needs beside a division sign."""
    signs = {part.text for part in maths.parts if part.kind in ("operator", "mark")} - {"\N{PRIME}"}
    is_compound = bool(signs if is_divisor else signs - {IMPLIED_TIMES, "\N{MULTIPLICATION SIGN}"})
    return brackets(maths) if is_compound or (is_divisor and maths.kind == "fraction") else maths


def _opened(maths: Maths) -> Iterator[Maths]:
    """A fraction, root or bracket cannot be broken, so one that is too wide is written along the line."""
    if maths.kind == "row":
        for part in maths.parts:
            yield from _opened(part)
    elif width(maths) <= _WIDEST_PIECE or not maths.parts or maths.kind == "subscript":
        yield maths
    elif maths.kind == "fraction":
        above, below = maths.parts
        yield from _opened(row(as_operand(above, False), operator("÷"), as_operand(below, True)))
    elif maths.kind == "brackets":
        yield from _opened(row(mark(maths.text[0]), maths.parts[0], mark(maths.text[1])))
    elif maths.kind == "root":
        yield from _opened(Maths("power", parts=(brackets(maths.parts[0]), Maths("number", "0.5"))))
    else:
        *before, last = _opened(maths.parts[0])
        yield from (*before, Maths("power", parts=(last, maths.parts[1])))
