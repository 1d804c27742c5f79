"""Makes one verified mend after another, each on the result of the last."""

from rlbcheck.checking.assessment import Assessment
from rlbcheck.engine.rules import Rule
from rlbcheck.mends.results import Fix, Mend, failed_rules
from rlbcheck.mends.verified import best_mend

# A mend can undo another, so rules are gone through again; but not for ever.
_MOST_PASSES = 4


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
        for rule in failed_rules(current):
            result = None if rule in barred else failed_rules(current).get(rule)
            if result and (mend := best_mend(current, result)):
                made.append(mend)
                current = mend.after
        if len(made) == count:
            break
    return Fix(before, current, tuple(made))
