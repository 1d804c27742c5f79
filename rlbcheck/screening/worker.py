"""What a worker does with a batch of files. It is sent their bytes, so it need not share their disk."""

import os
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from rlbcheck.checking.assessment import Assessment, assess
from rlbcheck.checking.library import choose
from rlbcheck.checking.register import NOT_SCREENED, UNREADABLE, Row
from rlbcheck.checking.requests import requests
from rlbcheck.documents.problems import InputError, printable
from rlbcheck.engine.results import RuleResult, finding_rank
from rlbcheck.engine.rules import RuleSet
from rlbcheck.readers.office_file import Office
from rlbcheck.readers.submission import submission_from
from rlbcheck.render import wording
from rlbcheck.render.formats import REPORT

_MOST_PROBLEMS = 5
_MOST_PLACES = 4


class Orders(NamedTuple):
    rules: tuple[str | Path, ...] | None
    office: Office | None
    wants_reports: bool
    run: str
    """Tells one screening from the next, so that a worker which outlives it reads changed rules again."""


class Parcel(NamedTuple):
    file: str
    content: bytes
    error: str = ""


class Screened(NamedTuple):
    row: Row
    report: bytes | None = None


def screen_batch(parcels: Sequence[Parcel], orders: Orders) -> list[Screened]:
    return [_screened(parcel, orders) for parcel in parcels]


def error_text(error: InputError) -> str:
    more = len(error.problems) - _MOST_PROBLEMS
    return "\n".join([*map(str, error.problems[:_MOST_PROBLEMS]), *([f"... and {more} more."] * (more > 0))])


@lru_cache(maxsize=4)
def _chosen(orders: Orders) -> list[RuleSet]:
    return choose(orders.rules)


def _screened(parcel: Parcel, orders: Orders) -> Screened:
    if parcel.error:
        return Screened(Row(parcel.file, UNREADABLE, error=parcel.error))
    try:
        submission = submission_from(parcel.content, parcel.file)
        rule_sets = _chosen(orders) if orders.rules else choose(None, submission)
        assessment = assess(submission, rule_sets, office=orders.office)
        return Screened(
            _row(parcel.file, assessment), REPORT.render(assessment, "html") if orders.wants_reports else None
        )
    except InputError as error:
        return Screened(Row(parcel.file, UNREADABLE, error=error_text(error)))
    except Exception as error:
        if os.environ.get("RLBCHECK_DEBUG"):
            raise
        return Screened(
            Row(parcel.file, NOT_SCREENED, error=printable(f"rlbcheck met a fault of its own: {error!r}"))
        )


def _row(file: str, assessment: Assessment) -> Row:
    building = assessment.submission.whole.building
    failed = (each.rule for result in assessment.results for each in result.having("fail"))
    conditions = [_condition_note(r) for r in assessment.conditions.having("fail") if r.level != "advisory"]
    return Row(
        file=file,
        verdict=assessment.verdict,
        name=building.name or "",
        reference=building.reference or "",
        verdicts={result.rule_set.id: result.verdict for result in assessment.sets},
        failures={rule.id: rule.title for rule in failed if rule.level != "advisory"},
        missing=tuple(request.field for request in requests(assessment) if not request.is_for_advice_only),
        notes=(*assessment.submission.notices, *conditions, *wording.alerts(assessment)),
    )


def _condition_note(result: RuleResult) -> str:
    worst = min(result.findings, key=finding_rank)
    where = f"{wording.places(result.having('fail'), _MOST_PLACES)}: " if worst.subject else ""
    return f"{wording.heading(result.rule, 'fail')}. {where}{wording.statement(result.rule, worst)}"
