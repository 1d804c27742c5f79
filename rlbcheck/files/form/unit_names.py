"""Recognises a unit where it stands without a number: in a heading, a cell or a number format."""

from functools import lru_cache

from rlbcheck.values.errors import FieldError
from rlbcheck.values.units import Unit, read_quantity

_IN_WORDS = {
    f"{prefix}{metres}": f"{symbol}m"
    for prefix, symbol in (("", ""), ("centi", "c"), ("milli", "m"))
    for metres in ("metres", "meters")
}


def symbol_of(text: str) -> str:
    """`mm` for `in millimetres`, and nothing for the dash of a plain number. Other text is unchanged."""
    text = text.strip().removesuffix(".")
    text = text[3:] if text.lower().startswith("in ") else text
    return "" if text == "-" else _IN_WORDS.get(text.lower(), text)


@lru_cache(maxsize=1024)
def unit_named(text: str) -> Unit | None:
    try:
        return read_quantity(f"1 {symbol_of(text)}")[1]
    except FieldError:
        return None


def unit_alone(text: str) -> str:
    """The symbol, if text is only a unit, in brackets or not."""
    symbol = symbol_of(text.strip("()[] "))
    return symbol if unit_named(symbol) else ""


def are_of_one_kind(first: str, second: str) -> bool:
    """Whether both are units, and measure the same thing."""
    one, other = unit_named(first), unit_named(second)
    return bool(one and other and one.dimension == other.dimension)


def units_differ(own: str, stated: str) -> bool:
    """Whether a unit is stated that is not `own`, by that name or another."""
    first, second = unit_named(own), unit_named(stated)
    is_same = first and second and (first.size, first.dimension) == (second.size, second.dimension)
    return bool(symbol_of(stated)) and not is_same
