"""A building held against rule sets: the one result that feeds every report."""

from collections.abc import Sequence
from dataclasses import dataclass

from rlbcheck.engine.evaluation import evaluate
from rlbcheck.engine.results import SetResult, Verdict, overall_verdict
from rlbcheck.engine.rules import RuleSet
from rlbcheck.facts.elements import elements_of
from rlbcheck.readers.submission import Submission
from rlbcheck.values.vocabulary import Element


@dataclass(frozen=True, eq=False)
class Assessment:
    submission: Submission
    root: Element
    sets: tuple[SetResult, ...]

    @property
    def name(self) -> str:
        return self.submission.whole.building.name or "Unnamed building"

    @property
    def verdict(self) -> Verdict:
        return overall_verdict(self.sets)

    @property
    def rule_sets(self) -> list[RuleSet]:
        return [result.rule_set for result in self.sets]


def assess(submission: Submission, rule_sets: Sequence[RuleSet]) -> Assessment:
    root = elements_of(submission.whole)
    return Assessment(submission, root, tuple(evaluate(rule_set, root) for rule_set in rule_sets))
