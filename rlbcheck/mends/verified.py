"""Mends that have been made on a copy and checked again."""

from collections.abc import Iterator, Sequence

from rlbcheck.checking.assessment import Assessment, assess
from rlbcheck.engine.results import Finding, FindingKey, RuleResult
from rlbcheck.engine.rules import Move, Rule
from rlbcheck.files.office_file import Office
from rlbcheck.files.submission import Submission
from rlbcheck.mends.changes import Change
from rlbcheck.mends.results import Mend, is_too_large_to_mend, newly_unmet
from rlbcheck.mends.search import changed, rechecked, smallest_changes

_MOST_ROUNDS_OF_A_MOVE = 3


def mends_for(assessment: Assessment) -> dict[Rule, Mend]:
    failed = (each for result in assessment.results for each in result.having("fail"))
    return {each.rule: mend for each in failed if (mend := best_mend(assessment, each))}


def best_mend(assessment: Assessment, result: RuleResult) -> Mend | None:
    """The first of the rule's mends that fixes it and breaks nothing; or else the one of least `cost`."""
    best = None
    for mend in () if is_too_large_to_mend(assessment) else _mends(assessment, result):
        if best is None or mend.cost < best.cost:
            best = mend
        if not any(best.cost):
            break
    return best


def _mends(assessment: Assessment, result: RuleResult) -> Iterator[Mend]:
    rule, waived = result.rule, {finding.key for finding in result.having("waived")}
    for first in range(len(rule.moves)):
        submission, failures = assessment.submission, result.having("fail")
        changes: list[Change] = []
        for move in rule.moves[first:]:
            submission, failures = _with_move(
                submission, assessment.office, rule, move, failures, waived, changes
            )
            if not changes:
                break
        if changes:
            after = assess(submission, assessment.rule_sets, assessment.waivers, assessment.office)
            yield Mend(rule, tuple(changes), after, len(failures), tuple(newly_unmet(assessment, after)))


def _with_move(
    submission: Submission,
    office: Office | None,
    rule: Rule,
    move: Move,
    failures: Sequence[Finding],
    waived: set[FindingKey],
    changes: list[Change],
) -> tuple[Submission, list[Finding]]:
    """Repeats a move while it reduces the failures, and appends what it changes to `changes`."""
    for _ in range(_MOST_ROUNDS_OF_A_MOVE):
        found = smallest_changes(submission, office, rule, move, failures)
        if not found or (copy := changed(submission, found)) is None:
            break
        left = [f for f in rechecked(copy, office, rule).having("fail") if f.key not in waived]
        if len(left) >= len(failures):
            break
        submission, failures = copy, left
        changes += found
    return submission, list(failures)
