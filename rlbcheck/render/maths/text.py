"""A formula as one line of Unicode, for a terminal."""

from collections.abc import Iterable

from rlbcheck.render.maths.tree import (
    IMPLIED_TIMES,
    SUM,
    SUPERSCRIPTS,
    TIMES,
    Maths,
    as_operand,
    brackets,
    operator,
)

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SIGNS = {",": ", ", IMPLIED_TIMES: "·"}


def as_text(maths: Maths) -> str:
    """A no-break space joins a number to its unit, and an operator to what follows it."""
    parts = maths.parts
    match maths.kind:
        case "row":
            return as_line(parts)
        case "fraction":
            above, below = as_operand(parts[0], is_divisor=False), as_operand(parts[1], is_divisor=True)
            return f"{as_text(above)} /\xa0{as_text(below)}"
        case "power":
            base, exponent = map(as_text, parts)
            if exponent.isdecimal():
                return base + exponent.translate(SUPERSCRIPTS)
            return f"{base}^({exponent})" if parts[1].kind in ("row", "fraction") else f"{base}^{exponent}"
        case "subscript":
            return as_text(parts[0]) + _below(parts[1].text)
        case "root":
            return f"√{as_text(parts[0])}" if parts[0].kind == "number" else f"√({as_text(parts[0])})"
        case "brackets":
            return maths.text[0] + as_text(parts[0]) + maths.text[1]
        case "operator":
            return _SIGNS.get(maths.text, f" {maths.text}\xa0")
        case "mark":
            return _SIGNS.get(maths.text, maths.text)
        case "unit":
            return f"\xa0{maths.text}"
    return maths.text


def as_line(parts: Iterable[Maths]) -> str:
    flat = [each for part in parts for each in (part.parts if part.kind == "row" else (part,))]
    for index, part in enumerate(flat[1:], 1):
        # A dot after a division would seem to multiply the divisor.
        if part.text == IMPLIED_TIMES and flat[index - 1].kind == "fraction":
            flat[index] = operator(TIMES)
        # And a summation sign would seem to cover only the dividend.
        if part.kind == "fraction" and flat[index - 1].text == SUM:
            flat[index] = brackets(part)
    return "".join(map(as_text, flat))


def _below(text: str) -> str:
    """Unicode has subscript digits, but few subscript letters, so those stay on the line."""
    letters = text.rstrip("0123456789")
    if letters == "i":
        return "ᵢ"
    if (len(letters) > 3 and "," not in letters) or not all(each.isalnum() or each == "," for each in text):
        return f"[{text}]"
    return letters + text[len(letters) :].translate(_SUBSCRIPTS)
