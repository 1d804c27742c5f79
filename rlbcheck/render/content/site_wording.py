"""The wording of site values, and of where each comes from."""

from collections.abc import Iterator, Sequence
from typing import Any

from rlbcheck.building.site import Site
from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.site_values import SiteValue
from rlbcheck.files.office_file import Office
from rlbcheck.parsing.fields import Quantity
from rlbcheck.parsing.introspection import entries
from rlbcheck.values.numbers import show

# The fields of a summary, each with the word that goes before its value.
_SUMMARY_LABELS = {
    "pga": "PGA",
    "ground_type": "ground",
    "importance_class": "importance",
    "ebcs_zone": "EBCS zone",
    "terrain": "",
    "wind_speed": "wind",
    "wind_pressure": "wind",
}
_CAPITALS = {"pga": "PGA", "ebcs": "EBCS"}


def as_written(key: str, value: Any) -> str:
    """A value as a building file gives it."""
    reader = entries(Site)[key].reader
    return str(reader.write(value) if reader else value)


def _shown(key: str, *values: Any) -> str:
    reader = entries(Site)[key].reader
    texts = (show(v, reader.unit) if isinstance(reader, Quantity) else str(v) for v in values)
    return " and ".join(texts).replace("_", " ")


def _label(key: str) -> str:
    return " ".join(_CAPITALS.get(word, word) for word in key.split("_"))


def summary(values: Sequence[SiteValue], in_full: bool = False) -> str:
    """The values that are used, such as `PGA 0.16 g, ground B`."""
    labels = {value.key: _label(value.key) for value in values} if in_full else _SUMMARY_LABELS
    return ", ".join(f"{labels[v.key]} {_shown(v.key, *v.used)}".strip() for v in values if v.key in labels)


def sources(value: SiteValue, office: Office | None) -> str:
    """A value that is used, with what the file and the office each give."""
    key, of_file, of_office, used = value
    if office is None:
        return _shown(key, *used)
    if of_office is None:
        source = "The applicant's word; the office gives none."
    elif of_file is None:
        source = "The office's; the file gives none."
    elif of_file == of_office:
        source = "The file and the office agree."
    else:
        source = f"The file gives {_shown(key, of_file)}, and the office {_shown(key, of_office)}."
    return f"{_shown(key, *used)}{' are both checked' if used[1:] else ''}. {source}"


def overruled(values: Sequence[SiteValue]) -> Iterator[str]:
    """Warnings for the file's values that the office's replace, or are checked alongside."""
    differing = [value for value in values if value.is_overruled]
    if replaced := [value for value in differing if len(value.used) == 1]:
        yield f"The file's site is milder than the office's, which is used: {_office_and_file(replaced)}."
    if both_checked := [value for value in differing if len(value.used) > 1]:
        pairs = "; ".join(
            f"{_label(key)} {_shown(key, of_office)} (the office) and {_shown(key, of_file)} (the file)"
            for key, of_file, of_office, _ in both_checked
        )
        yield f"The file and the office differ, so both are checked and the worse counts: {pairs}."


def _office_and_file(values: Sequence[SiteValue]) -> str:
    return "; ".join(
        f"{_label(key)} {_shown(key, of_office)} (the file gives {_shown(key, of_file)})"
        for key, of_file, of_office, _ in values
    )


def calculated_with(assessment: Assessment) -> Iterator[str]:
    """A note of which value the calculations show, where two are checked."""
    site = assessment.root.item.building.site
    both_checked = (value.key for value in assessment.site_values if value.used[1:])
    if shown := ", ".join(f"{_label(key)} {_shown(key, getattr(site, key))}" for key in both_checked):
        yield f"These, and the figures for information, are shown for the site that comes out worst: {shown}."
