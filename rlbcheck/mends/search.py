"""Climbs the ladders of a move, on copies of the building, to the lowest rungs that pass."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from rlbcheck.checking.site_values import on_each_site
from rlbcheck.checking.worst_site import worst_of_rule
from rlbcheck.engine.evaluation import evaluate_rule
from rlbcheck.engine.results import Finding, FindingKey, RuleResult
from rlbcheck.engine.rules import Move, Rule, elements_for
from rlbcheck.facts.elements import elements_of
from rlbcheck.files.office_file import Office
from rlbcheck.files.submission import Submission
from rlbcheck.files.validation import validated_building
from rlbcheck.mends.changes import Candidates, Change, merged
from rlbcheck.mends.new_walls import add_wall
from rlbcheck.mends.openings import narrow, narrow_below, shift
from rlbcheck.mends.resizing import resize
from rlbcheck.parsing.editing import edited
from rlbcheck.parsing.problems import InputError
from rlbcheck.parsing.tree import Address, Document

_LADDERS: dict[str, Callable[[Move, Finding], Iterator[Candidates]]] = {
    "raise": resize,
    "lower": resize,
    "narrow": narrow,
    "narrow_below": narrow_below,
    "shift": shift,
    "add_wall": add_wall,
}


def changed(submission: Submission, changes: Iterable[Change]) -> Submission | None:
    """A copy with the changes made, read as any file would be; None if that cannot be built."""
    edits = {address: value for change in merged(changes) for address, value in change.edits.items()}
    document = Document(submission.document.file, edited(submission.document.root, edits))
    try:
        return Submission(validated_building(document), document)
    except InputError:
        return None


def rechecked(submission: Submission, office: Office | None, rule: Rule) -> RuleResult:
    roots = map(elements_of, on_each_site(submission.measured, office))
    return worst_of_rule([evaluate_rule(rule, elements_for(rule, root)) for root in roots])


@dataclass
class _Search:
    """Doubles its stride until a rung passes, then halves the gap."""

    ladder: Candidates
    keys: set[FindingKey] = field(default_factory=set)
    failed: int = -1
    passed: int | None = None

    @property
    def next_rung(self) -> int | None:
        if self.passed is not None:
            return (self.failed + self.passed) // 2 if self.passed - self.failed > 1 else None
        last = self.ladder.rungs - 1
        return min(self.failed + 1 + (self.failed + 1) // 2, last) if self.failed < last else None

    @property
    def changes(self) -> list[Change]:
        rung = self.passed if self.next_rung is None else self.next_rung
        return [] if rung is None else self.ladder.rung(rung)


def smallest_changes(
    submission: Submission, office: Office | None, rule: Rule, move: Move, failures: Sequence[Finding]
) -> list[Change]:
    """For each failure that the move can mend, the least change; a move's variants are tried in turn."""
    best: dict[frozenset[Address], _Search] = {}
    for variant in zip_longest(*(_LADDERS[move.name](move, finding) for finding in failures)):
        climbs: dict[frozenset[Address], _Search] = {}
        for finding, ladder in zip(failures, variant, strict=True):
            if ladder and ladder.rungs:
                climbs.setdefault(ladder.parts, _Search(ladder)).keys.add(finding.key)
        _climb(submission, office, rule, list(climbs.values()))
        for parts, climb in climbs.items():
            if climb.passed is not None and (parts not in best or climb.passed < (best[parts].passed or 0)):
                best[parts] = climb
    return merged(change for climb in best.values() for change in climb.changes)


def _climb(submission: Submission, office: Office | None, rule: Rule, climbs: list[_Search]) -> None:
    """All ladders are climbed together, so that a hundred thin walls cost no more checks than one."""
    while active := [(climb, rung) for climb in climbs if (rung := climb.next_rung) is not None]:
        copy = changed(submission, (change for climb in climbs for change in climb.changes))
        if copy is None and len(climbs) > 1:
            _climb(submission, office, rule, climbs[::2])
            _climb(submission, office, rule, climbs[1::2])
            return
        unmet = {f.key for f in rechecked(copy, office, rule).having("fail", "missing")} if copy else None
        for climb, rung in active:
            if unmet is None or climb.keys & unmet:
                climb.failed = rung
            else:
                climb.passed = rung
