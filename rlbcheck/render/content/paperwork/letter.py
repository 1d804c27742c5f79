"""A letter from an office to an applicant, in the words that every format shares."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class LetterItem:
    lead: str
    lines: Sequence[str] = ()
    aside: str = ""
    """Small print, such as a clause."""


@dataclass(frozen=True)
class LetterSection:
    title: str
    items: Sequence[LetterItem]
    intro: str = ""
    first_number: int = 0
    """Items are numbered from this, so that a reply can cite them. With 0, they have bullets."""


@dataclass(frozen=True)
class Letter:
    subject: str
    office: str
    """Empty if none is given; the letter then leaves room to write it."""
    date: str
    building: str
    reference: str
    opening: Sequence[str]
    warnings: Sequence[str]
    sections: Sequence[LetterSection]
    closing: str
    small_print: str
