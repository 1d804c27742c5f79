"""What a cell's number format adds to its number: a scale, a unit, or other text."""

import operator
import re
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].|general|e[-+]|/[1-9]\d*|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DIGITS = ("0", "#", "?", "general", "@")
_NUMBER_SIGNS = (*_DIGITS, ".", ",", "/", "e+", "e-")
_THOUSANDS_SEPARATORS = " ,'\N{NO-BREAK SPACE}"


class ShownNumber(NamedTuple):
    """A number as its format shows it, but not rounded."""

    number: str
    before: str = ""
    after: str = ""
    is_clear: bool = True
    """False if the format adds digits or signs, so that the cell shows another number."""


def shows_nothing(value: object, number_format: str) -> bool:
    """Whether the format makes the cell look empty, as `;;;` does."""
    return ";" in number_format and not any(
        token.lower() in _DIGITS or _literal(token).strip() for token in _section(value, number_format)
    )


def shown_number(value: float | str, number_format: str) -> ShownNumber:
    """`value` is text for a number that is stored as text, which a format does not scale."""
    tokens = _section(value, number_format)
    digits = [index for index, token in enumerate(tokens) if token.lower() in _DIGITS]
    if not digits:
        return ShownNumber(value if isinstance(value, str) else f"{value:.15g}")
    start, end = digits[0], digits[-1] + 1
    if tokens[start - 1 : start] == ["."]:
        start -= 1
    # Each comma straight after the digits divides by a thousand.
    power = 0
    while end < len(tokens) and tokens[end] in (",", "."):
        power, end = power - 3 * (tokens[end] == ","), end + 1
    inside = {i: _literal(tokens[i]) for i in range(start, end) if tokens[i].lower() not in _NUMBER_SIGNS}
    marks = {i: text for i, text in inside.items() if text.strip(_THOUSANDS_SEPARATORS)}
    if list(marks.values()) == ["."] and "." not in tokens:
        # A point that is only text, as in 0\.000, shows millimetres as metres.
        power -= sum(index > min(marks) for index in digits)
        marks = {}
    power += 2 * tokens.count("%")
    before, after = ("".join(map(_literal, part)).strip() for part in (tokens[:start], tokens[end:]))
    if isinstance(value, str):
        number = value
    else:
        number = f"{value * 10.0**power:.12g}" if power else f"{value:.15g}"
        # The Accounting format shows a zero as a dash.
        if value <= 0:
            before, after = before.strip("-( "), after.strip("-) ")
    is_clear = not (marks or re.search(r"[\d-]$", before) or re.match(r"[.,]?\d", after))
    return ShownNumber(number, before, after, is_clear)


def _section(value: object, number_format: str) -> list[str]:
    """The tokens of the part that applies. The parts are for positive, negative, zero and text."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if not isinstance(value, int | float):
        return sections[-1] if len(sections) > 3 or "@" in sections[-1] else ["@"]
    numeric = [section for section in sections[:3] if "@" not in section] or [["general"]]
    conditions = [next(filter(None, map(_CONDITION.fullmatch, section)), None) for section in numeric]
    if any(conditions):
        fitting = (
            section
            for section, test in zip(numeric, conditions, strict=True)
            if test is None or _TESTS[test[1]](value, float(test[2]))
        )
        return next(fitting, ["general"])
    position = 1 if value < 0 else 2 if value == 0 else 0
    return numeric[position if position < len(numeric) else 0]


def _literal(token: str) -> str:
    """The text that a token prints. Colours, conditions and padding print none, nor does a denominator."""
    if token.startswith("[$"):
        return token[2:].rstrip("]").partition("-")[0]
    if token.startswith(("[", "_", "*")) or re.fullmatch(r"/\d+", token):
        return ""
    return token[1:] if token.startswith("\\") else token.strip('"')
