"""The words for input that is valid, but may not say what was meant."""

from collections.abc import Iterator, Sequence

from rlbcheck.building.parts.uncopied import Uncopied, uncopied
from rlbcheck.files.close_spacings import close_spacings
from rlbcheck.files.submission import Submission
from rlbcheck.parsing.tree import field_name
from rlbcheck.values.numbers import format_number

_MOST_LISTED = 8


def notes(submission: Submission) -> Iterator[str]:
    yield from map(_uncopied, uncopied(submission.measured.building))
    root = submission.document.root
    if spacings := [(field_name(root, at), format_number(number)) for at, number in close_spacings(root)]:
        listed, first = _listed([f"{field} is {number}" for field, number in spacings]), spacings[0][1]
        yield (
            f"Read in mm, and unusually close: {listed}. "
            f"Type the unit after the number: {first} cm, or {first} mm if that is meant."
        )


def _uncopied(found: Uncopied) -> str:
    mend = (
        "To keep the rest, give only what differs, as changes (in the form, the table Changes)."
        if found.key in ("walls", "openings")
        else "Give again any that apply."
    )
    return (
        f"{found.storey} is like {found.lower}, but gives its own {found.key}, "
        f"so these are not copied: {_listed(found.items)}. {mend}"
    )


def _listed(items: Sequence[str]) -> str:
    rest = len(items[_MOST_LISTED:])
    return "; ".join(items[:_MOST_LISTED]) + (f"; and {rest} more" if rest else "")
