"""A short code for a design, which ties an accepted calculation to what was calculated."""

import hashlib
import json
from collections.abc import Iterable

from rlbcheck.building.description import Building
from rlbcheck.files.submission import plain_data

_NOT_OF_THE_DESIGN = ("$schema", "format", "draft", "name", "reference", "rules")
_GROUPS, _GROUP_LENGTH = 4, 4


def design_fingerprint(on_sites: Iterable[Building]) -> str:
    """Of a building with the site values that it is checked on. The file's layout and units do not count."""
    designs = (
        {k: v for k, v in plain_data(each).items() if k not in _NOT_OF_THE_DESIGN} for each in on_sites
    )
    texts = sorted(json.dumps(design, sort_keys=True) for design in designs)
    digits = hashlib.sha256("\n".join(texts).encode()).hexdigest()
    return "-".join(digits[i * _GROUP_LENGTH : (i + 1) * _GROUP_LENGTH] for i in range(_GROUPS))
