"""The register of a screening: a row for each file, and the totals."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

UNREADABLE = "unreadable"
NOT_SCREENED = "not_screened"
_MOST_COMMON = 10


@dataclass(frozen=True, slots=True)
class RegisterRow:
    """`verdict` is the overall one, or says why there is none."""

    file: str
    verdict: str
    name: str = ""
    reference: str = ""
    verdicts: Mapping[str, str] = field(default_factory=dict)
    failures: Mapping[str, str] = field(default_factory=dict)
    """The titles of the conditions and rules that are not met, by id. Advice is left out."""
    missing: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    error: str = ""
    report: Path | None = None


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

    def __iter__(self) -> Iterator[RegisterRow]:
        for row in self._rows:
            self.verdicts[row.verdict] += 1
            self._failures.update(row.failures.items())
            yield row

    def commonest_failures(self) -> list[tuple[str, str, int]]:
        """The id and title of each rule, and the number of files that fail it."""
        ranked = sorted(self._failures.items(), key=lambda item: (-item[1], item[0]))
        return [(rule, title, count) for (rule, title), count in ranked[:_MOST_COMMON]]
