"""Finds the smallest change of one kind that passes, by checking changed copies of the building."""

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

_CANDIDATES_BY_MOVE: dict[str, Callable[[Move, Finding], Iterator[Candidates]]] = {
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
    """Finds the first candidate that passes: by growing strides until one does, and then by bisection."""

    candidates: Candidates
    keys: set[FindingKey] = field(default_factory=set)
    failed: int = -1
    passed: int | None = None

    @property
    def next_step(self) -> int | None:
        if self.passed is not None:
            return (self.failed + self.passed) // 2 if self.passed - self.failed > 1 else None
        last = self.candidates.steps - 1
        return min(self.failed + 1 + (self.failed + 1) // 2, last) if self.failed < last else None

    @property
    def changes(self) -> list[Change]:
        step = self.passed if self.next_step is None else self.next_step
        return [] if step is None else self.candidates.changes_at(step)


def smallest_changes(
    submission: Submission, office: Office | None, rule: Rule, move: Move, failures: Sequence[Finding]
) -> list[Change]:
    """The smallest change for each failure that the move can mend, over all the move's variants."""
    best: dict[frozenset[Address], _Search] = {}
    for variant in zip_longest(*(_CANDIDATES_BY_MOVE[move.name](move, finding) for finding in failures)):
        searches: dict[frozenset[Address], _Search] = {}
        for finding, candidates in zip(failures, variant, strict=True):
            if candidates and candidates.steps:
                searches.setdefault(candidates.parts, _Search(candidates)).keys.add(finding.key)
        _run_searches(submission, office, rule, list(searches.values()))
        for parts, search in searches.items():
            if search.passed is not None and (parts not in best or search.passed < (best[parts].passed or 0)):
                best[parts] = search
    return merged(change for search in best.values() for change in search.changes)


def _run_searches(submission: Submission, office: Office | None, rule: Rule, searches: list[_Search]) -> None:
    """Runs the searches together, so that a hundred thin walls cost no more checks than one."""
    while active := [(search, step) for search in searches if (step := search.next_step) is not None]:
        copy = changed(submission, (change for search in searches for change in search.changes))
        if copy is None and len(searches) > 1:
            _run_searches(submission, office, rule, searches[::2])
            _run_searches(submission, office, rule, searches[1::2])
            return
        unmet = {f.key for f in rechecked(copy, office, rule).having("fail", "missing")} if copy else None
        for search, step in active:
            if unmet is None or search.keys & unmet:
                search.failed = step
            else:
                search.passed = step
