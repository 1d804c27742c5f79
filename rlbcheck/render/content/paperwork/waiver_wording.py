"""What a waiver accepts, and what went unchecked because of it."""

from collections.abc import Iterable, Iterator

from rlbcheck.checking.waivers import WaiverUse
from rlbcheck.files.waiver_file import Bound, Waiver
from rlbcheck.values.numbers import format_number
from rlbcheck.values.superscripts import with_superscripts


def terms(waiver: Waiver) -> str:
    """The calculation that it cites or the worst that it accepts, to follow its reason."""
    stop = "" if waiver.reason.endswith((".", "!", "?")) else "."
    if cited := waiver.calculation:
        others = f" It also stands for {', '.join(cited.covers)}." if cited.covers else ""
        return f"{stop} The calculation is {cited.title}, by {cited.engineer}, dated {cited.date}.{others}"
    bounds = "; ".join(filter(None, map(_bound, waiver.bounds))) if waiver.everywhere else ""
    return f"{stop} For the whole building, at worst: {bounds}." if bounds else ""


def _bound(bound: Bound) -> str:
    parts = (
        bound.value and with_superscripts(bound.value),
        bound.limit and f"against a limit of {with_superscripts(bound.limit)}",
        bound.shortfall is not None and f"missing its limit by {format_number(bound.shortfall * 100)} %",
        bound.count and f"in {bound.count} {'place' if bound.count == 1 else 'places'}",
    )
    text = ", ".join(part for part in parts if isinstance(part, str))
    return f"{bound.check} {text}" if bound.check and text else text


def unbounded(uses: Iterable[WaiverUse]) -> Iterator[str]:
    if rules := ", ".join(dict.fromkeys(use.waiver.rule for use in uses if use.is_unbounded)):
        yield (
            f"The waiver of {rules} names no limit, so it would also hold on a worse site or for a changed "
            "design. See that it was written for this one."
        )


def skipped_checks(uses: Iterable[WaiverUse]) -> Iterator[str]:
    """A warning for each waived rule that other checks wait on."""
    warnings: dict[str, None] = {}
    for use in (use for use in uses if use.skipped):
        cited, titles = use.waiver.calculation, "; ".join(f"“{rule.title}”" for rule in use.skipped)
        basis = (
            f"They rest on the calculation {cited.title}, by {cited.engineer}."
            if cited
            else "The waiver cites no calculation of them, so see that an engineer has made one."
        )
        warnings[f"Where {use.waiver.rule} is waived, these were not checked: {titles}. {basis}"] = None
    yield from warnings
