"""Works out printed MathML as its reader would, knowing only the notation and the units."""

import math
from typing import NamedTuple

MINUS, TIMES = "\N{MINUS SIGN}", "\N{MULTIPLICATION SIGN}"
# In m, kN and s.
_UNITS = {
    **dict.fromkeys(["m", "m²", "m³", "m⁴", "s", "m/s", "m/s²"], 1),
    **dict.fromkeys(["kN", "kN/m", "kNm", "kNm/m", "kPa", "kN/m³"], 1),
    **{"%": 0.01, "mm": 1e-3, "mm²": 1e-6, "cm²": 1e-4, "cm/m²": 0.01, "g": 9.81},
    **{"N": 1e-3, "N/mm²": 1e3, "MPa": 1e3, "GPa": 1e6, "kg/m³": 9.81e-3},
}
_FUNCTIONS = {"min": min, "max": max, "exp": math.exp}
_DIGITS = 4


class Reading(NamedTuple):
    """`rounding` is how far the value could move if each number was rounded for printing."""

    value: float
    rounding: float


def read_back(elements):
    """None if there is anything but numbers in them."""
    words = {each.text for top in elements for each in top.iter("mi")}
    numbers = [each for top in elements for each in top.iter("mn")]
    if not numbers or words - set(_FUNCTIONS):
        return None
    value = _Reader(elements, None).whole()
    return Reading(value, sum(abs(_Reader(elements, number).whole() - value) for number in numbers))


class _Reader:
    """By the usual order of operations. `nudged` is one number that is taken half a last digit higher."""

    def __init__(self, elements, nudged):
        self.rest, self.nudged = list(elements), nudged

    def whole(self):
        value = self.sum()
        assert self.rest == []
        return value

    def inner(self, *elements):
        return _Reader(elements, self.nudged).whole()

    def takes(self, *signs):
        return (
            self.rest.pop(0).text
            if self.rest and self.rest[0].tag == "mo" and self.rest[0].text in signs
            else None
        )

    def sum(self):
        value = -self.product() if self.takes(MINUS) else self.product()
        while sign := self.takes("+", MINUS):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.factor()
        while sign := self.takes(TIMES, "÷", "\N{INVISIBLE TIMES}"):
            value = value / self.factor() if sign == "÷" else value * self.factor()
        return value

    def factor(self):
        first = self.rest.pop(0)
        match first.tag:
            case "mn":
                return self.quantity(first)
            case "mrow":
                return self.inner(*first)
            case "mfrac":
                return self.inner(first[0]) / self.inner(first[1])
            case "msup":
                return self.inner(first[0]) ** self.inner(first[1])
            case "msqrt":
                return math.sqrt(self.inner(*first))
            case "mi":
                self.rest[:1] = list(self.rest[0]) if self.rest[0].tag == "mrow" else self.rest[:1]
                assert self.takes("(")
                return _FUNCTIONS[first.text](*self.listed(")"))
        (value,) = self.listed({"(": ")", "|": "|"}[first.text])
        value = abs(value) if first.text == "|" else value
        # A long bracket is written along the line, and its power is then on the closing bracket.
        return value ** self.inner(self.rest.pop(0)) if self.rest and self.rest[0].get("is_power") else value

    def listed(self, closing):
        if self.rest[0].tag == "mrow" and any(each.text == "," for each in self.rest[0]):
            self.rest[:1] = list(self.rest[0])
        values = [self.sum()]
        while self.takes(","):
            values.append(self.sum())
        if self.rest[0].tag == "msup":
            bracket, power = self.rest[0]
            power.set("is_power", "yes")
            self.rest[:1] = [bracket, power]
        assert self.takes(closing)
        return values

    def quantity(self, element):
        number = float(element.text)
        is_exact = len(element.text.replace(".", "").lstrip("0")) < 2 and number == int(number)
        if element is self.nudged and not is_exact:
            number += 0.5 * 10 ** min(0, math.floor(math.log10(number)) + 1 - _DIGITS)
        has_unit = self.rest and self.rest[0].get("class") == "unit"
        return number * _UNITS[self.rest.pop(0).text] if has_unit else number
