"""The designations of bars, steel and mortar, as drawings give them.

The patterns also go into the JSON schema, so they use no flags and no named groups.
"""

import re

from rlbcheck.values.errors import FieldError

# The diameter sign, and what is typed for it: O with a stroke, the empty set, phi and ef.
_DIAMETER_SIGNS = r"\u2300\u00d8\u00f8\u2205\u03a6\u03c6\u03d5\u0424\u0444"
_COUNT = r"(?:(\d{1,3}) ?(?:[-xX\u00d7]|[Nn][Oo][Ss]?\.?)? ?)?"
_BAR_LETTER = rf"(?:[Hh][Aa]|[YyTtHhRr{_DIAMETER_SIGNS}])"
_SIZE = r"(\d{1,3}(?:\.\d{1,2})?)"
_CENTRES = r"(?:[Cc][/.]?[Cc]|[Oo][/.]?[Cc]|[Cc][Tt]?[Rr][Ss]|[Cc]ent(?:re|er)s)\.?"
_SPACING = rf"(?: ?@ ?(\d{{1,5}}(?:\.\d{{1,3}})?(?: ?[cm]?m)?)(?: ?{_CENTRES})?)?"
BAR_PATTERN = (
    rf"^(?:{_COUNT}{_BAR_LETTER} ?{_SIZE}(?: ?mm)?|{_SIZE} ?(?:mm ?)?[{_DIAMETER_SIGNS}]){_SPACING}$"
)
STEEL_PATTERN = r"^[Bb] ?(\d{3}) ?([A-Ca-c])?$"
MORTAR_PATTERN = r"^[Mm][- ]?(\d{1,3}(?:[.,]\d)?)$"
_BAR, _STEEL, _MORTAR = map(re.compile, (BAR_PATTERN, STEEL_PATTERN, MORTAR_PATTERN))
_AT_CENTRES = re.compile(rf"^@ ?| ?{_CENTRES}$")
_MIX = re.compile(r"\b1 ?: ?[\d\u00bc-\u00be]")

# Other series share the letter: M50 is a grade in kg/cm2, and the M3 of IS 1905 is not 3 MPa.
_MORTAR_CLASSES = ("1", "2", "2.5", "4", "5", "6", "7.5", "10", "12", "15", "20")


def read_bars(text: str) -> dict[str, str]:
    """The `diameter` in `Y12`, with the `bars` in `4T12` and the `spacing` in `Y12@200`.

    The letter gives no strength.
    """
    match = _BAR.fullmatch(text)
    if match is None:
        return {}
    parts = {"bars": match[1], "diameter": f"{match[2] or match[3]} mm", "spacing": match[4]}
    return {key: part for key, part in parts.items() if part}


def without_centres(text: str) -> str:
    """The spacing in `400 c/c` or `@ 400`."""
    return _AT_CENTRES.sub("", text) or text


def read_steel_grade(text: str) -> dict[str, str]:
    """The `yield_strength` in `B500`, and the `steel_class` too in `B500B`."""
    match = _STEEL.fullmatch(text)
    if match is None:
        return {}
    strength = {"yield_strength": f"{match[1]} MPa"}
    return {**strength, "steel_class": match[2].upper()} if match[2] else strength


def read_mortar_class(text: str) -> str | None:
    """The strength of a mortar such as `M10`."""
    if _MIX.search(text):
        raise FieldError(
            f"'{text}' is a mix, and a mix does not fix the strength.",
            "Give the mortar's compressive strength from its specification or its tests, in MPa.",
        )
    match = _MORTAR.fullmatch(text)
    if match is None:
        return None
    number = match[1].replace(",", ".").removesuffix(".0")
    if number not in _MORTAR_CLASSES:
        raise FieldError(
            f"'{text}' is not a class of mortar that is named for its strength in MPa.",
            "Give the strength with its unit, as in 5 MPa or 50 kg/cm2.",
        )
    return f"{number} MPa"
