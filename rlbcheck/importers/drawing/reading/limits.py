"""How much of a drawing is read."""

from rlbcheck.parsing.problems import InputError, refusal

MOST_DRAWING_BYTES = 50_000_000
MOST_ENTITIES = 500_000
"""In a DXF, with those of each block counted for every use of it; in a PDF, on the page."""
MOST_LINES = 2_000_000
"""Once curves are made straight."""
DEEPEST_NESTING = 32
FURTHEST_COORDINATE = 1e12

_EXPORT_LESS = "Copy the plan alone to a new drawing, without furniture or patterns, and export that."


def too_complex(file: str, what: str) -> InputError:
    return refusal(file, f"The drawing is too large to read: {what}.", _EXPORT_LESS)
