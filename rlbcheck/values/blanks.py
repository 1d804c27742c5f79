"""What people type to show that they have left a field blank."""

import re

BLANK_PATTERN = r"\s*(?:[Nn] ?[/.]? ?[Aa]\.?|[Nn]ot applicable|[-\u2010-\u2015\u2212\uff0d]{1,3})\s*"
_BLANK = re.compile(BLANK_PATTERN)


def stands_for_blank(value: object) -> bool:
    """Whether a value is `n/a` or a lone dash."""
    return isinstance(value, str) and _BLANK.fullmatch(value) is not None
