"""The mends that a search found, and what they changed in the result."""

from collections.abc import Iterator
from dataclasses import dataclass

from rlbcheck.checking.assessment import Assessment
from rlbcheck.engine.results import Finding, RuleResult
from rlbcheck.engine.rule_files import LEVELS
from rlbcheck.engine.rules import Rule
from rlbcheck.mends.changes import Change, sentences

# Each candidate change checks the whole building again.
MOST_WALLS_MENDED = 300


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


@dataclass(frozen=True, eq=False)
class Fix:
    before: Assessment
    after: Assessment
    mends: tuple[Mend, ...]

    @property
    def broken(self) -> list[Rule]:
        """The rules that did not fail before and do now, and the conditions that are unmet somewhere new."""
        failed, conditions = failed_rules(self.before), self.after.conditions.rule_set.rules
        rules = (rule for rule in failed_rules(self.after) if rule not in failed and rule not in conditions)
        return [*(rule for rule in newly_unmet(self.before, self.after) if rule in conditions), *rules]


def failed_rules(assessment: Assessment) -> dict[Rule, RuleResult]:
    results = (each for result in assessment.results for each in result.having("fail"))
    return {each.rule: each for each in sorted(results, key=lambda each: LEVELS.index(each.level))}


def newly_unmet(before: Assessment, after: Assessment) -> Iterator[Rule]:
    for old_set, new_set in zip(before.results, after.results, strict=True):
        for old, new in zip(old_set.rules, new_set.rules, strict=True):
            known = set(map(_stable_key, old.having("fail")))
            has_new_failure = any(_stable_key(finding) not in known for finding in new.having("fail"))
            is_now_proven = new.status == "fail" and (old.level, new.level) == ("route", "required")
            if has_new_failure or is_now_proven or not set(new.missing) <= set(old.missing):
                yield new.rule


def _stable_key(finding: Finding) -> tuple[object, ...]:
    """A finding's key without the numbers of panels, bays and rooms, which shift when a wall is changed."""
    return finding.check, *(
        finding.subject.get(key) for key in ("storey", "direction", "wall", "opening", "unit")
    )
