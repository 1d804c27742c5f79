"""Units of measure. Inside the program every quantity is a float in m, kN and s."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rlbcheck.values.errors import FieldError
from rlbcheck.values.feet_and_inches import (
    FOOT_SIGNS,
    INCH,
    INCH_SIGNS,
    INCHES_IN_A_FOOT,
    STRAIGHT_QUOTES,
    read_inches,
)

GRAVITY = 9.81


class Dimension(NamedTuple):
    """Powers of the base quantities."""

    length: float = 0
    force: float = 0
    time: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(mine + power * theirs for mine, theirs in zip(self, other, strict=True)))


class Unit(NamedTuple):
    symbol: str
    size: float
    dimension: Dimension


PLAIN = Dimension()

# The first unit of each quantity is its default for display.
_QUANTITIES: dict[str, tuple[Dimension, dict[str, float]]] = {
    "a plain number": (PLAIN, {"": 1, "%": 0.01}),
    "a length": (Dimension(1), {"m": 1, "mm": 1e-3, "cm": 1e-2, "km": 1e3}),
    "an area": (Dimension(2), {"m2": 1, "mm2": 1e-6, "cm2": 1e-4}),
    "a volume": (Dimension(3), {"m3": 1}),
    "a second moment of area": (Dimension(4), {"m4": 1}),
    "a length per area": (Dimension(-1), {"cm/m2": 1e-2}),
    "a force": (Dimension(0, 1), {"kN": 1, "N": 1e-3, "kNm/m": 1}),
    "a line load": (Dimension(-1, 1), {"kN/m": 1}),
    "a moment": (Dimension(1, 1), {"kNm": 1}),
    "a stress": (Dimension(-2, 1), {"kPa": 1, "MPa": 1e3, "Pa": 1e-3, "GPa": 1e6, "N/mm2": 1e3, "kN/m2": 1}),
    "a density": (Dimension(-3, 1), {"kN/m3": 1, "kg/m3": GRAVITY / 1000}),
    "a speed": (Dimension(1, 0, -1), {"m/s": 1}),
    "an acceleration": (Dimension(1, 0, -2), {"g": GRAVITY, "m/s2": 1}),
    "a time": (Dimension(0, 0, 1), {"s": 1}),
}

UNITS = {
    symbol: Unit(symbol, size, dimension)
    for dimension, sizes in _QUANTITIES.values()
    for symbol, size in sizes.items()
}

# A kilogram-force is defined by standard gravity, not by the rounded value that weighs a mass.
_KILOGRAM_FORCE = 9.80665e-3
_OTHER_FORCES = {
    **dict.fromkeys(("kg", "kgf", "kp"), _KILOGRAM_FORCE),
    **dict.fromkeys(("t", "tf"), 1000 * _KILOGRAM_FORCE),
    "daN": 0.01,
}
_PER = {"": "kN", "/m": "kN/m", "/m2": "kPa", "/cm2": "kPa", "/mm2": "kPa", "/m3": "kN/m3"}


def _units_only_read() -> Iterator[Unit]:
    """Units that a file may use, but that are never written, suggested or used in a formula."""
    density = UNITS["kg/m3"]
    for force, size in _OTHER_FORCES.items():
        for per, like in _PER.items():
            yield Unit(force + per, size / UNITS[per[1:]].size, UNITS[like].dimension)
    yield Unit("ksc", _KILOGRAM_FORCE / UNITS["cm2"].size, UNITS["kPa"].dimension)
    # These are masses, and come last so as to replace the force of the same spelling.
    yield from (Unit(symbol, 1000 * density.size, density.dimension) for symbol in ("t/m3", "g/cm3"))


_BY_SPELLING = {
    **{unit.symbol.lower(): unit for unit in (*_units_only_read(), *UNITS.values())},
    **dict.fromkeys(FOOT_SIGNS, Unit("ft", INCHES_IN_A_FOOT * INCH, Dimension(1))),
    **dict.fromkeys(INCH_SIGNS, Unit("in", INCH, Dimension(1))),
}
_SPELLING = str.maketrans({"²": "2", "³": "3", "⁴": "4", "^": None, " ": None}) | STRAIGHT_QUOTES
_SUPERSCRIPTS = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻·")
_POWER = re.compile(r"\^?(-?[\d.]+)")
_SQUARE = re.compile(r"sq\.?([cm]?m)\.?$")
_QUANTITY = re.compile(r"([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d{1,2})?)\s*([^\d\s.,].*)?")
_THOUSANDS_OR_DECIMAL = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")


def units_of(dimension: Dimension) -> list[Unit]:
    return [unit for unit in UNITS.values() if unit.dimension == dimension]


def usual_unit(dimension: Dimension) -> Unit:
    """The default unit of a dimension; a product of base units if it has no named unit."""
    if named := units_of(dimension):
        return named[0]
    powers = zip(("kN", "m", "s"), (dimension.force, dimension.length, dimension.time), strict=True)
    symbol = " ".join(base if power == 1 else f"{base}^{power:g}" for base, power in powers if power)
    return Unit(symbol, 1, dimension)


def superscript(number: str) -> str:
    return number.translate(_SUPERSCRIPTS)


def printed_symbol(symbol: str) -> str:
    """A unit as documents print it, such as mm² for mm2."""
    return _POWER.sub(lambda power: superscript(power[1]), symbol)


def describe(dimension: Dimension) -> str:
    names = (name for name, (known, _) in _QUANTITIES.items() if known == dimension)
    return next(names, f"a quantity in {usual_unit(dimension).symbol}")


def read_quantity(text: str) -> tuple[float, Unit | None]:
    """Split text such as `240mm` or `2,5 N/mm²` into its number and its unit, if it has one."""
    match = _QUANTITY.fullmatch(text.strip().replace("\N{MINUS SIGN}", "-"))
    if match is None:
        mend = "Write one number, without thousands separators."
        return _in_inches(text, FieldError(f"'{text}' is not a number.", mend))
    digits, symbol = match.groups()
    if _THOUSANDS_OR_DECIMAL.fullmatch(digits):
        raise FieldError(
            f"The comma in '{text}' could mark thousands or decimals.",
            f"Write {digits.replace(',', '')} or {digits.replace(',', '.')}.",
        )
    number = float(digits.replace(",", "."))
    if symbol is None:
        return number, None
    spelling = "".join(symbol.split()).translate(_SPELLING).lower()
    unit = _BY_SPELLING.get(spelling) or _BY_SPELLING.get(_SQUARE.sub(r"\g<1>2", spelling))
    if unit is None:
        mend = f"Use one of: {', '.join(filter(None, UNITS))}, kg/cm2, ft, in."
        return _in_inches(text, FieldError(f"'{symbol}' is not a unit.", mend))
    return number, unit


def _in_inches(text: str, otherwise: FieldError) -> tuple[float, Unit]:
    inches = read_inches(text)
    if inches is None:
        raise otherwise
    return inches, _BY_SPELLING["in"]
