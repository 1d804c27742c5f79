"""A building held against rule sets: the one result that feeds every report."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from rlbcheck.checking.conditions import check_conditions
from rlbcheck.checking.library import Choice, choose
from rlbcheck.checking.waivers import WaiverUse, apply_waivers
from rlbcheck.engine.evaluation import evaluate
from rlbcheck.engine.results import Finding, SetResult, Verdict, overall_verdict
from rlbcheck.engine.rules import RuleSet
from rlbcheck.facts.elements import elements_of
from rlbcheck.readers.submission import Submission, read_submission
from rlbcheck.readers.waiver_file import Waiver, Waivers, read_waivers
from rlbcheck.values.vocabulary import Element


@dataclass(frozen=True, eq=False)
class Assessment:
    submission: Submission
    root: Element
    sets: tuple[SetResult, ...]
    conditions: SetResult
    waivers: Waivers | None = None
    waiver_uses: tuple[WaiverUse, ...] = ()

    @property
    def name(self) -> str:
        return self.submission.whole.building.name or "Unnamed building"

    @property
    def verdict(self) -> Verdict:
        return overall_verdict(self.sets)

    @property
    def rule_sets(self) -> list[RuleSet]:
        return [result.rule_set for result in self.sets]

    def waiver_of(self, finding: Finding) -> Waiver | None:
        uses = self.waiver_uses if finding.status == "waived" else ()
        return next((use.waiver for use in uses if use.key == finding.key), None)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Nearly all that a check makes stays in its result.

    Searching it for garbage adds half to a large one.
    """
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


def assess(
    submission: Submission, rule_sets: Sequence[RuleSet], waivers: Waivers | None = None
) -> Assessment:
    with _collector_paused():
        root = elements_of(submission.whole)
        sets = tuple(evaluate(rule_set, root) for rule_set in rule_sets)
        results = (check_conditions(root, sets), *sets)
    uses: tuple[WaiverUse, ...] = ()
    if waivers is not None:
        results, uses = apply_waivers(results, waivers, submission.whole.building.reference)
    conditions, *chosen = results
    capped = tuple(replace(result, conditions=conditions.verdict) for result in chosen)
    return Assessment(submission, root, capped, conditions, waivers, uses)


def assess_file(path: Path, rules: Choice = None, waivers: Path | None = None) -> Assessment:
    submission = read_submission(path)
    return assess(submission, choose(rules, submission), read_waivers(waivers) if waivers else None)
