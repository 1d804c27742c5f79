"""Mends that have been made on a copy and checked again."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rlbcheck.checking.assessment import Assessment, assess
from rlbcheck.checking.mends.changes import Change, sentences
from rlbcheck.checking.mends.search import changed, rechecked, smallest_changes
from rlbcheck.engine.results import Finding, FindingKey, RuleResult
from rlbcheck.engine.rules import Move, Rule
from rlbcheck.readers.office_file import Office
from rlbcheck.readers.submission import Submission

# Every trial checks the whole building again.
MOST_WALLS_MENDED = 300
_MOST_ROUNDS_OF_A_MOVE = 3


@dataclass(frozen=True, eq=False)
class Mend:
    rule: Rule
    changes: tuple[Change, ...]
    after: Assessment
    failures_left: int
    breaks: tuple[Rule, ...]
    """The conditions and chosen rules that now fail, or lack data, somewhere that they did not."""

    @property
    def steps(self) -> list[str]:
        return sentences(self.changes)

    @property
    def cost(self) -> tuple[int, int, int]:
        return self.failures_left, sum(rule.level != "advisory" for rule in self.breaks), len(self.breaks)


def is_too_large_to_mend(assessment: Assessment) -> bool:
    return len(assessment.root.members["wall"]) > MOST_WALLS_MENDED


def mends_for(assessment: Assessment) -> dict[Rule, Mend]:
    failed = (each for result in assessment.results for each in result.having("fail"))
    return {each.rule: mend for each in failed if (mend := best_mend(assessment, each))}


def best_mend(assessment: Assessment, result: RuleResult) -> Mend | None:
    """The first of the rule's mends that cures it and breaks nothing; failing that, the least bad."""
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
    """Applies a move for as long as it lessens the failures, adding what it does to `changes`."""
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


def newly_unmet(before: Assessment, after: Assessment) -> Iterator[Rule]:
    for old_set, new_set in zip(before.results, after.results, strict=True):
        for old, new in zip(old_set.rules, new_set.rules, strict=True):
            known = set(map(_whereabouts, old.having("fail")))
            fails_anew = any(_whereabouts(finding) not in known for finding in new.having("fail"))
            is_now_proven = new.status == "fail" and (old.level, new.level) == ("route", "required")
            if fails_anew or is_now_proven or not set(new.missing) <= set(old.missing):
                yield new.rule


def _whereabouts(finding: Finding) -> tuple[object, ...]:
    """A finding's key without the numbers of panels, bays and rooms, which shift when a wall is changed."""
    return finding.check, *(
        finding.subject.get(key) for key in ("storey", "direction", "wall", "opening", "unit")
    )
