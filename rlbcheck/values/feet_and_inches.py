"""Reads a length in feet and inches, such as `9'-6"` or `4 1/2 in`."""

import re
import unicodedata

from rlbcheck.values.errors import FieldError

INCH = 0.0254
INCHES_IN_A_FOOT = 12
FOOT_SIGNS = ("feet", "foot", "ft.", "ft", "'")
INCH_SIGNS = ("inches", "inch", "ins", "in.", "in", "''", '"')
STRAIGHT_QUOTES = {
    **dict.fromkeys(map(ord, "\u2018\u2019\u2032\u00b4`"), "'"),
    **dict.fromkeys(map(ord, "\u201c\u201d\u2033"), '"'),
}
"""A translation table for curly quotes, primes and accents."""

_VULGAR_FRACTION = re.compile("[\u00bc-\u00be\u215b-\u215e]")
_SLASHES_AND_DASHES = str.maketrans("\u2044\u2013\u2014\u2212", "/---")
_FOOT, _INCH = ("|".join(map(re.escape, signs)) for signs in (FOOT_SIGNS, INCH_SIGNS))
_LENGTH = re.compile(
    rf"(?P<sign>[-+]?)(?:(?P<feet>\d{{1,9}}) ?(?:{_FOOT}) ?-? ?)?"
    r"(?:(?P<inches>\d{1,2}(?:\.\d{1,4})?)|(?:(?P<whole>\d{1,3})[ -])?(?P<over>\d{1,3})/(?P<under>\d{1,2}))"
    rf" ?(?P<unit>{_INCH})?"
)


def read_inches(text: str) -> float | None:
    """The inches in a length that has both feet and inches, or a fraction. None for any other text."""
    plain = _VULGAR_FRACTION.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    plain = plain.translate(STRAIGHT_QUOTES).translate(_SLASHES_AND_DASHES)
    match = _LENGTH.fullmatch(" ".join(plain.lower().split()))
    if match is None or not (match["feet"] or match["unit"]):
        return None
    inches = float(match["inches"] or match["whole"] or 0)
    if match["over"]:
        # 41/2 is more likely 4 1/2 without its space than 20.5.
        if int(match["over"]) >= int(match["under"]):
            raise FieldError(
                f"The fraction in {text} is not less than 1.", 'Put a space before it, as in 4 1/2".'
            )
        inches += int(match["over"]) / int(match["under"])
    if match["feet"] and inches >= INCHES_IN_A_FOOT:
        raise FieldError(f"{text} has 12 inches or more after its feet.", "Write it like 9'-6\".")
    inches += INCHES_IN_A_FOOT * int(match["feet"] or 0)
    return -inches if match["sign"] == "-" else inches
