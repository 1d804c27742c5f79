"""Cuts a formula into pieces between which a line may break."""

from collections.abc import Iterator

from rlbcheck.render.maths.tree import IMPLIED_TIMES, TIMES, Maths, as_operand, brackets, mark, operator, row

LINE_WIDTH = 66
"""About how many digits fit across the working of an A4 page."""

_WIDEST_PIECE = 60
_WIDEST_PRODUCT = 30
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
    """Each piece but the first starts with an operator, or follows a comma. A short product stays whole."""
    found: list[list[Maths]] = [[]]
    for part in _opened(maths):
        if found[-1] and (part.kind == "operator" or found[-1][-1] == mark(",")):
            found.append([])
        found[-1].append(part)
    joined: list[Maths] = []
    for piece in (row(*parts) for parts in found):
        is_factor = piece.parts[:1] in ((operator(TIMES),), (operator(IMPLIED_TIMES),))
        if is_factor and width(joined[-1]) + width(piece) <= _WIDEST_PRODUCT:
            piece = row(joined.pop(), piece)
        joined.append(piece)
    return joined


def _has_fraction(maths: Maths) -> bool:
    return maths.kind == "fraction" or any(map(_has_fraction, maths.parts))


def _opened(maths: Maths) -> Iterator[Maths]:
    """A fraction, root or bracket cannot be broken, so one that is too wide is written along the line."""
    if maths.kind == "row":
        for part in maths.parts:
            yield from _opened(part)
    elif width(maths) <= _WIDEST_PIECE or not maths.parts or maths.kind == "subscript":
        yield maths
    elif maths.kind == "fraction":
        above, below = maths.parts
        yield from _opened(
            row(as_operand(above, is_divisor=False), operator("÷"), as_operand(below, is_divisor=True))
        )
    elif maths.kind == "brackets":
        inner = list(_opened(maths.parts[0]))
        is_tall = any(map(_has_fraction, inner))
        left, right = (Maths("fence" if is_tall else "mark", bracket) for bracket in maths.text)
        yield from (left, *inner, right)
    elif maths.kind == "root":
        yield from _opened(Maths("power", parts=(brackets(maths.parts[0]), Maths("number", "0.5"))))
    else:
        *before, last = _opened(maths.parts[0])
        yield from (*before, Maths("power", parts=(last, maths.parts[1])))
