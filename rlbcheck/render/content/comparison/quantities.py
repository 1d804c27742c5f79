"""The words for extra materials and their cost."""

from collections.abc import Iterable, Mapping

from rlbcheck.comparing.extras import Extra
from rlbcheck.comparing.rates import Cost, Rates
from rlbcheck.comparing.takeoff import Material
from rlbcheck.engine.prose.words import capitalised, listed
from rlbcheck.values.numbers import format_number

UNIT_SIGNS: dict[Material, str] = {"masonry": "m³", "steel": "kg", "concrete": "m³"}
NOT_COUNTED = (
    "Amounts are what the mends add, and a minus is a saving. Not counted: laps, hooks and waste; "
    "stronger or different units, mortar, grout or steel; lintels, slabs and new footings."
)
PART_NOTE = "A starred amount leaves out what is not known, or has no rate."
_PART = "*"
_DIGITS = 3
_LEAST_WHOLE_AMOUNT = 100


def signed(amount: float, material: Material) -> str:
    return f"{'+' if amount > 0 else ''}{format_number(amount, _DIGITS)} {UNIT_SIGNS[material]}"


def extra_text(extra: Extra, material: Material) -> str:
    if not extra.measured:
        return "not known" if extra.not_known else "none"
    return signed(extra.known_part, material) + (_PART if extra.not_known else "")


def by_member(extra: Extra, material: Material) -> str:
    parts = [
        *(f"{member} {signed(amount, material)}" for member, amount in extra.measured.items()),
        *(f"{member} not known, as {reason}" for member, reason in extra.not_known.items()),
    ]
    text = "; ".join(parts) or "no change"
    return f"{capitalised(text)}."


def not_known(extras: Mapping[Material, Extra]) -> list[str]:
    return [
        f"Not known: {material} ({member}), as {reason}."
        for material, extra in extras.items()
        for member, reason in extra.not_known.items()
    ]


def cost_text(cost: Cost) -> str:
    if cost.amount is None:
        return "not known"
    return _money(cost.amount) + (_PART if cost.unpriced or cost.unmeasured else "")


def cost_sentence(cost: Cost, rates: Rates) -> str:
    amount = "Not known" if cost.amount is None else f"{_money(cost.amount)} {rates.currency}".rstrip()
    left_out = [
        *(f"{material}, which has no rate" for material in cost.unpriced),
        *(f"the {material} that is not known" for material in cost.unmeasured),
    ]
    return f"{amount}." + (f" Left out: {'; '.join(left_out)}." if left_out else "")


def _money(amount: float) -> str:
    decimals = 0 if abs(amount) >= _LEAST_WHOLE_AMOUNT else 2
    return f"{amount:+,.{decimals}f}".replace(",", " ") if amount else "0"


def has_part(amounts: Iterable[str]) -> bool:
    return any(amount.endswith(_PART) for amount in amounts)


def rates_text(rates: Rates) -> str:
    prices = [
        " ".join(
            filter(None, (material, format_number(price, 12), rates.currency, "per", UNIT_SIGNS[material]))
        )
        for material, price in rates.prices.items()
    ]
    unpriced = [material for material in UNIT_SIGNS if material not in rates.prices]
    return f"Cost is at the rates given: {listed(prices)}." + (
        f" No rate is given for {' or '.join(unpriced)}." if unpriced else ""
    )
