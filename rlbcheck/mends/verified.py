"""Mends that have been made on a copy, which has then been checked in full."""

from itertools import chain

from rlbcheck.checking.assessment import Assessment
from rlbcheck.engine.results import RuleResult
from rlbcheck.engine.rules import Rule
from rlbcheck.mends import progress
from rlbcheck.mends.changes import net_changes
from rlbcheck.mends.copies import Copies, Copy
from rlbcheck.mends.proposals import proposals
from rlbcheck.mends.results import Mend, failure_count, newly_unmet
from rlbcheck.parsing.tree import Address


def mends_for(assessment: Assessment, *, advice: bool = True) -> dict[Rule, Mend]:
    """The best mend of each failed rule that has one, each made alone on the building as it is."""
    search = _MendSearch(assessment)
    failed = (each.rule for result in assessment.results for each in result.having("fail"))
    rules = [rule for rule in failed if rule.moves and (advice or rule.level != "advisory")]
    return {rule: mend for rule in progress.counted(rules) if (mend := search.best(rule))}


def best_mend(assessment: Assessment, result: RuleResult) -> Mend | None:
    (mend,) = map(_MendSearch(assessment).best, progress.counted([result.rule]))
    return mend


class _MendSearch:
    def __init__(self, assessment: Assessment) -> None:
        self._before = assessment
        self._copies = Copies(assessment)
        # Kept, so that a mend that several rules share is checked in full only once.
        self._verified: list[Copy] = []
        self._broken_by: dict[frozenset[Address], list[Rule]] = {}

    def best(self, rule: Rule) -> Mend | None:
        """The first mend that breaks nothing but advice; or else the one of least `cost`."""
        found: list[Mend] = []
        put_off: list[tuple[int, Copy]] = []
        for copy, failures_left in proposals(self._copies.original, rule):
            if failures_left and (found or put_off):
                continue
            if not failures_left and (breaks := self._known_breaks(copy)):
                put_off.append((breaks, copy))
                continue
            found += self._verify(copy, rule)
            # Later proposals have fewer moves to draw on, so they seldom better a partial mend.
            if found and (found[-1].failures_left or not found[-1].decisive_breaks):
                break
        for breaks, copy in put_off:
            if all(mend.cost[:2] >= (0, breaks) for mend in found):
                found += self._verify(copy, rule)
        return min(found, key=lambda mend: mend.cost, default=None)

    def _known_breaks(self, copy: Copy) -> int:
        """How many of the rules that another change to the same parts broke this one breaks too.

        They are quick to check, and may show that the copy is not worth checking in full.
        """
        suspects = self._broken_by.get(_parts_changed(copy), ())
        return sum(bool(copy.failures(rule)) for rule in suspects if not failure_count(self._before, rule))

    def _verify(self, copy: Copy, rule: Rule) -> list[Mend]:
        """The mend, if the full check bears it out."""
        self._verified.append(copy)
        after = copy.assessment
        changes = tuple(chain(*net_changes(copy.batches)))
        breaks = tuple(newly_unmet(self._before, after))
        mend = Mend(rule, changes, after, failure_count(after, rule), breaks)
        self._broken_by.setdefault(_parts_changed(copy), mend.decisive_breaks)
        return [mend] if mend.failures_left < failure_count(self._before, rule) else []


def _parts_changed(copy: Copy) -> frozenset[Address]:
    return frozenset(change.part for batch in copy.batches for change in batch)
