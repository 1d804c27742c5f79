"""The user's unit rates, and the cost of extra materials at those rates."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from rlbcheck.comparing.extras import Extra
from rlbcheck.comparing.takeoff import UNIT_OF, Material
from rlbcheck.parsing.problems import printable, refusal

_PLAIN_NUMBER = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+")
_GREATEST_RATE = 1e12
_LONGEST_CURRENCY = 12


class Cost(NamedTuple):
    amount: float | None
    """Of what is both measured and priced; None if that is nothing, and something is left out."""
    unpriced: tuple[Material, ...]
    """The materials that change, and have no rate."""
    unmeasured: tuple[Material, ...]
    """The materials that have a rate, and whose change is not known in full."""


@dataclass(frozen=True)
class Rates:
    """The price of one unit of each material that the user has priced."""

    prices: Mapping[Material, float]
    currency: str = ""

    def cost(self, extras: Mapping[Material, Extra]) -> Cost:
        priced = [
            self.prices[m] * each.known_part
            for m, each in extras.items()
            if m in self.prices and each.measured
        ]
        unpriced = tuple(
            m for m, each in extras.items() if m not in self.prices and (each.measured or each.not_known)
        )
        unmeasured = tuple(m for m, each in extras.items() if m in self.prices and each.not_known)
        is_known = priced or not (unpriced or unmeasured)
        return Cost(round(sum(priced, 0.0), 2) if is_known else None, unpriced, unmeasured)


def read_rates(given: Iterable[tuple[str, object]], currency: str | None) -> Rates | None:
    """From pairs of a material and its price, as a number or as typed. None if there are no pairs."""
    prices: dict[Material, float] = {}
    for name, price in given:
        material = next((each for each in UNIT_OF if each == str(name).strip().lower()), None)
        if material is None:
            mend = f"Name one of {', '.join(UNIT_OF)}, as in steel=1.4."
            raise refusal("", f"A rate cannot be given for '{name}'.", mend)
        if material in prices:
            raise refusal("", f"The rate of {material} is given twice.", "Give it once.")
        prices[material] = _price(material, price)
    label = printable(" ".join((currency or "").split()))
    if label and not prices:
        raise refusal("", "A currency is given, but no rate.", "Give a rate, as in --rate steel=1.4.")
    if len(label) > _LONGEST_CURRENCY:
        raise refusal("", f"The currency '{label}' is too long.", "Give its code or its sign, such as RWF.")
    return Rates({m: prices[m] for m in UNIT_OF if m in prices}, label) if prices else None


def _price(material: Material, given: object) -> float:
    is_number = isinstance(given, int | float) and not isinstance(given, bool)
    text = str(given).strip()
    if (is_number or _PLAIN_NUMBER.fullmatch(text)) and 0 <= float(text) <= _GREATEST_RATE:
        return float(text)
    # A comma is refused, as 1,400 is a thousand times more in some countries than in others.
    raise refusal(
        "",
        f"The rate of {material}, '{text}', is not a price.",
        f"Give the price of one {UNIT_OF[material]} in digits, with no comma, sign or unit, "
        f"as in {material}=1400.50.",
    )
