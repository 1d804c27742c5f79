"""Quantities that were saved as plain text, as a document writes them."""

import re

_POWER = re.compile(r"(?<![A-Za-z])(mm|cm|m|s)([23])\b")
_SUPERSCRIPTS = {"2": "²", "3": "³"}


def with_superscripts(quantity: str) -> str:
    """`226 mm2` as `226 mm²`. It is not for names, which stay as they were typed."""
    return _POWER.sub(lambda match: match[1] + _SUPERSCRIPTS[match[2]], quantity)
