"""Decides which mends are worth making, and makes them together on one copy."""

from collections.abc import Iterable, Iterator

from rlbcheck.checking.assessment import Assessment
from rlbcheck.engine.rules import Rule, RuleSet
from rlbcheck.mends import progress
from rlbcheck.mends.copies import Copies
from rlbcheck.mends.proposals import Disturbance, disturbance, proposals
from rlbcheck.mends.results import Fix, Unmended, broken_rules, failed_rules, failure_count
from rlbcheck.mends.revision import Revision

# A mend can break a rule whose own mend breaks another. Such a chain is followed this far.
_MOST_FOLLOW_UPS = 3


def fix(assessment: Assessment, *, advice: bool = False) -> Fix:
    """Mends the required rules, and then the route rules, and leaves no rule broken that decides a verdict.

    Walls and openings are changed for a route rule only if that ends its set's referral. With `advice`,
    what has no bearing on a verdict is mended too: advisory rules, and the other route rules.
    """
    fixer = _Fixer(assessment)
    fixer.mend_required()
    fixer.mend_routes(Disturbance.LOWER_PARAPET)
    for rule_set in assessment.rule_sets:
        fixer.end_referral(rule_set)
    # The mends so far may have made room for one that was not possible at first.
    fixer.mend_required()
    if advice:
        fixer.mend_routes(Disturbance.OPENINGS)
        fixer.mend_advice()
    revision = fixer.revision.without_needless_changes(keep_advice=advice)
    left = failed_rules(revision.assessment)
    unmended = {
        rule: fixer.unmended.get(rule, Unmended("advice" if _is_passed_over(rule, advice) else "no_mend"))
        for rule in left
    }
    return Fix(assessment, revision.assessment, revision.mends(), unmended)


def _is_passed_over(rule: Rule, advice: bool) -> bool:
    return rule.level == "advisory" and bool(rule.moves) and not advice


class _Fixer:
    def __init__(self, assessment: Assessment) -> None:
        self.revision = Revision(Copies(assessment).original)
        self.unmended: dict[Rule, Unmended] = {}
        self._last_tried_on: dict[Rule, Revision] = {}

    def mend_required(self) -> None:
        for rule in self._in_turn(self._failed("required", "input")):
            if self._last_tried_on.get(rule) is not self.revision:
                self._mend(rule)
                self._last_tried_on[rule] = self.revision

    def mend_routes(self, most: Disturbance) -> None:
        for rule in self._in_turn(self._failed("route")):
            if _least_disturbance(rule) <= most:
                self._mend(rule, most, in_full=True)

    def mend_advice(self) -> None:
        for rule in self._in_turn(self._failed("advisory")):
            self._mend(rule)

    def end_referral(self, rule_set: RuleSet) -> None:
        """Mends every route rule that the set fails, or else none of them."""
        referring, start = self._referring(rule_set), self.revision
        # A rule with no mend of its own may pass once the others do. If not, it is the one to name.
        without_mends = [rule for rule in referring if not rule.moves]
        obstacles = self._first_unmendable(referring)
        for rule in () if obstacles else self._in_turn(referring):
            if not self._mend(rule, in_full=True):
                obstacles = [rule]
                break
        if obstacles and without_mends:
            obstacles = without_mends
        if obstacles := obstacles or self._referring(rule_set):
            self.revision = start
            reason = Unmended("still_referred", tuple(obstacles))
            self.unmended |= {rule: reason for rule in referring if rule not in obstacles and rule.moves}

    def _referring(self, rule_set: RuleSet) -> list[Rule]:
        """The set's failed route rules, with the conditions that refer the building under every set."""
        conditions = self.revision.assessment.conditions.rule_set
        return [rule for rule in self._failed("route") if rule in (*rule_set.rules, *conditions.rules)]

    def _first_unmendable(self, rules: Iterable[Rule]) -> list[Rule]:
        """Checking one rule at a time is quick, and spares the full checks of mends that would be undone."""
        copy = self.revision.copy
        unmendable = (r for r in self._in_turn(rules) if all(p.failures_left for p in proposals(copy, r)))
        return [rule] if (rule := next(unmendable, None)) else []

    def _failed(self, *levels: str) -> list[Rule]:
        return [rule for rule, each in failed_rules(self.revision.assessment).items() if each.level in levels]

    def _in_turn(self, rules: Iterable[Rule]) -> Iterator[Rule]:
        """Steel and materials come first, as they may mend a rule that would otherwise move an opening."""
        return progress.counted(sorted((rule for rule in rules if rule.moves), key=_least_disturbance))

    def _mend(self, rule: Rule, most: Disturbance = Disturbance.OPENINGS, in_full: bool = False) -> bool:
        """Makes the first mend that ends the rule's failures, or else the one that leaves the fewest."""
        start = self.revision
        left = failure_count(start.assessment, rule)
        if left:
            self.unmended.pop(rule, None)
        for copy, failures_left in proposals(start.copy, rule, most, trim=True) if left else ():
            if failures_left >= (1 if in_full else left):
                continue
            revision, broken = _followed_up(start, start.then(rule, copy), rule, most)
            count = failure_count(revision.assessment, rule)
            if broken:
                self.unmended.setdefault(rule, Unmended("breaks", tuple(broken)))
            elif count < (1 if in_full else left):
                self.revision, left = revision, count
            if not left:
                break
        return not left


def _least_disturbance(rule: Rule) -> Disturbance:
    return min(map(disturbance, rule.moves))


def _followed_up(
    start: Revision, revision: Revision, mended: Rule, most: Disturbance
) -> tuple[Revision, list[Rule]]:
    """Mends what a mend broke. Gives the rules that stay broken too."""

    def broken() -> list[Rule]:
        # A decisive rule may be mended at the cost of advice, but advice may not.
        rules = broken_rules(start.assessment, revision.assessment)
        return [rule for rule in rules if rule.level != "advisory" or mended.level == "advisory"]

    last, conditions = revision, start.assessment.conditions.rule_set.rules
    for _ in range(_MOST_FOLLOW_UPS):
        rules = broken()
        # A code's rule with no mend of its own may pass again once its other rules do; a condition will not.
        if lasting := [rule for rule in rules if rule in conditions and not rule.moves]:
            return revision, lasting
        for rule in sorted((rule for rule in rules if rule.moves), key=_least_disturbance):
            offered = proposals(revision.copy, rule, most, trim=True)
            if copy := next((each.copy for each in offered if not each.failures_left), None):
                revision = revision.then(rule, copy)
        if revision is last:
            break
        last = revision
    return revision, broken()
