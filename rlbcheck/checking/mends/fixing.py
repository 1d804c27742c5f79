"""Makes one verified mend after another, each on the result of the last."""

from dataclasses import dataclass

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.mends.verified import Mend, best_mend, newly_unmet
from rlbcheck.engine.results import RuleResult
from rlbcheck.engine.rule_files import LEVELS
from rlbcheck.engine.rules import Rule

# A mend can undo another, so rules are gone through again; but not for ever.
_MOST_PASSES = 4


@dataclass(frozen=True, eq=False)
class Fix:
    before: Assessment
    after: Assessment
    mends: tuple[Mend, ...]

    @property
    def broken(self) -> list[Rule]:
        """The rules that did not fail before and do now, and the conditions that are unmet somewhere new."""
        failed, conditions = _failed(self.before), self.after.conditions.rule_set.rules
        rules = (rule for rule in _failed(self.after) if rule not in failed and rule not in conditions)
        return [*(rule for rule in newly_unmet(self.before, self.after) if rule in conditions), *rules]


def _failed(assessment: Assessment) -> dict[Rule, RuleResult]:
    results = (each for result in assessment.results for each in result.having("fail"))
    return {each.rule: each for each in sorted(results, key=lambda each: LEVELS.index(each.level))}


def fix(assessment: Assessment) -> Fix:
    """Mends that end by breaking a rule which decides a verdict are left out, and the rest made again."""
    barred: set[Rule] = set()
    while True:
        result = _fix(assessment, barred)
        harmed = {rule for rule in result.broken if rule.level != "advisory"}
        culprit = next((mend.rule for mend in reversed(result.mends) if harmed & set(mend.breaks)), None)
        if culprit is None:
            return result
        barred.add(culprit)


def _fix(before: Assessment, barred: set[Rule]) -> Fix:
    current = before
    made: list[Mend] = []
    for _ in range(_MOST_PASSES):
        count = len(made)
        for rule in _failed(current):
            result = None if rule in barred else _failed(current).get(rule)
            if result and (mend := best_mend(current, result)):
                made.append(mend)
                current = mend.after
        if len(made) == count:
            break
    return Fix(before, current, tuple(made))
