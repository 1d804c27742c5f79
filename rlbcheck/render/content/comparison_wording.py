"""The words in a comparison's cells."""

from collections.abc import Iterable
from typing import NamedTuple

from rlbcheck.engine.comparison import Topic, TopicEntry
from rlbcheck.engine.rule_files import BOUNDS
from rlbcheck.render.content import wording
from rlbcheck.values.unknown import Unknown

REFERRALS = "Required rules that are only referred"
RANKING = {
    "ranked": "",
    "alone": "",
    "equal": "same limit",
    "depends": "strictest depends on the building",
    "measured_differently": "measured differently",
}


class ComparisonCell(NamedTuple):
    limit: str
    value: str
    status: str


def key(has_building: bool) -> str:
    if has_building:
        return (
            "Each cell gives the limit, then the building's value where its margin is least, and the status."
        )
    return "A range means that the limit depends on the building or its site."


def cell(entry: TopicEntry) -> ComparisonCell:
    check, finding = entry.check, entry.finding
    limit = wording.needed(finding) if finding and check.limits else wording.stated(check) or "a condition"
    if check.requirement in BOUNDS:
        limit = limit.replace(check.requirement.replace("_", " "), BOUNDS[check.requirement], 1)
    if check.label and len(entry.rule.checks) > 1:
        limit = f"{check.label}: {limit}"
    if entry.status is None:
        return ComparisonCell(limit, "", "" if entry.rule.level == "required" else f"({entry.rule.level})")
    has_value = finding and check.limits and not isinstance(finding.value, Unknown)
    status = "n/a" if entry.status == "not_applicable" else wording.STATUS[tone(entry)].upper()
    return ComparisonCell(limit, wording.found(finding) if finding and has_value else "", status)


def tone(entry: TopicEntry) -> str:
    return wording.finding_tone(entry.rule, entry.finding) if entry.finding else entry.status or ""


def referrals(topics: Iterable[Topic]) -> list[tuple[str, str]]:
    """The id of each required rule whose cell is only referred, and why it is."""
    entries = (entry for topic in topics for cell in topic.cells.values() for entry in cell)
    found = (
        (entry.rule.id, wording.statement(entry.rule, entry.finding))
        for entry in entries
        if entry.finding and wording.why_referred(entry.rule, entry.finding)
    )
    return list(dict.fromkeys(found))


def measures(topic: Topic) -> list[tuple[str, str]]:
    """What each set measures under a topic."""
    found = (
        (set_id, entry.check.measures or entry.check.value.source)
        for set_id, entries in topic.cells.items()
        for entry in entries
        if entry.check.requirement in BOUNDS
    )
    return list(dict.fromkeys(found))
