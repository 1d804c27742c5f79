"""The register of a screening: a row for each file, and the totals."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

UNREADABLE = "unreadable"
NOT_SCREENED = "not_screened"
NOT_CHECKED = "not_checked"
"""Of a drawing, a picture or another document, which is listed for a person to deal with."""
BUILDING_FILE = "building_file"
_MOST_COMMON = 10

CommonRule = tuple[str, str, int]
"""The id and title of a rule, and the number of files in which it is unmet."""


@dataclass(frozen=True, slots=True)
class RegisterRow:
    """`verdict` is the overall one, or says why there is none."""

    file: str
    verdict: str
    name: str = ""
    reference: str = ""
    verdicts: Mapping[str, str] = field(default_factory=dict)
    failures: Mapping[str, str] = field(default_factory=dict)
    """The titles of the rules that the building is shown to break, by id."""
    referrals: Mapping[str, str] = field(default_factory=dict)
    """Likewise the rules and conditions that refer it to an engineer."""
    corrections: Mapping[str, str] = field(default_factory=dict)
    """Likewise those for which the file must be corrected."""
    waived: Mapping[str, str] = field(default_factory=dict)
    """Likewise those with a finding that is waived."""
    waivers_not_applied: tuple[str, ...] = ()
    """The rule that each names. The notes say why."""
    missing: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    error: str = ""
    report: Path | None = None
    kind: str = BUILDING_FILE
    action: str = ""
    """What to do about it, where the verdict alone does not say."""


class Register:
    """Its rows can be read once, as they arrive. Only their counts are kept."""

    def __init__(
        self, rows: Iterable[RegisterRow], columns: Mapping[str, str], folder: Path, office: str | None
    ) -> None:
        self.office = office
        self.columns = columns
        """The titles of the rule sets that have a column, by id."""
        self.folder = folder
        """The folder that it is written to. Links are relative to this."""
        self.verdicts: Counter[str] = Counter()
        self._rows = rows
        self._failures: Counter[tuple[str, str]] = Counter()
        self._referrals: Counter[tuple[str, str]] = Counter()

    def __iter__(self) -> Iterator[RegisterRow]:
        for row in self._rows:
            self.verdicts[row.verdict] += 1
            self._failures.update(row.failures.items())
            self._referrals.update(row.referrals.items())
            yield row

    def commonest_failures(self) -> list[CommonRule]:
        return _commonest(self._failures)

    def commonest_referrals(self) -> list[CommonRule]:
        return _commonest(self._referrals)


def _commonest(counts: Counter[tuple[str, str]]) -> list[CommonRule]:
    ranked = sorted(counts.items(), key=lambda item: (-item[1], item[0]))
    return [(rule, title, count) for (rule, title), count in ranked[:_MOST_COMMON]]
