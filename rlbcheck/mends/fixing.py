"""Applies verified mends in turn, each to the result of the last."""

from rlbcheck.checking.assessment import Assessment
from rlbcheck.engine.rules import Rule
from rlbcheck.mends.results import Fix, Mend, failed_rules
from rlbcheck.mends.verified import best_mend

# One mend can undo another, so the rules are revisited, up to this many times.
_MOST_PASSES = 4


def fix(assessment: Assessment) -> Fix:
    """Applies mends. If one leaves a non-advisory rule broken, starts again without mending its rule."""
    excluded: set[Rule] = set()
    while True:
        result = _fix(assessment, excluded)
        broken = {rule for rule in result.broken if rule.level != "advisory"}
        culprit = next((mend.rule for mend in reversed(result.mends) if broken & set(mend.breaks)), None)
        if culprit is None:
            return result
        excluded.add(culprit)


def _fix(before: Assessment, excluded: set[Rule]) -> Fix:
    current = before
    made: list[Mend] = []
    for _ in range(_MOST_PASSES):
        count = len(made)
        for rule in failed_rules(current):
            result = None if rule in excluded else failed_rules(current).get(rule)
            if result and (mend := best_mend(current, result)):
                made.append(mend)
                current = mend.after
        if len(made) == count:
            break
    return Fix(before, current, tuple(made))
