"""The Python interface. What `rlbcheck` exports is public; every other module may change."""

import os
from collections.abc import Iterator, Mapping
from concurrent.futures import Executor
from pathlib import Path
from typing import Any

from rlbcheck.building.description import Building
from rlbcheck.checking.assessment import Assessment, assess
from rlbcheck.checking.library import Choice, choose
from rlbcheck.comparing.rates import read_rates
from rlbcheck.comparing.results import SideBySide
from rlbcheck.comparing.running import side_by_side
from rlbcheck.files.office_file import Office, read_office
from rlbcheck.files.submission import Submission, read_submission, submission_from_data
from rlbcheck.files.waiver_file import read_waivers
from rlbcheck.mends.verified import mends_for
from rlbcheck.outputs import COMPARISON, FULL_COMPARISON, Output, report
from rlbcheck.parsing.files import write_atomically
from rlbcheck.parsing.problems import InputError
from rlbcheck.render.content.register_rows import row_json
from rlbcheck.render.formats.json import comparison_json, mended_result_json, result_json
from rlbcheck.screening.dispatch import Screening
from rlbcheck.screening.inbox import inbox_of
from rlbcheck.screening.saving import save
from rlbcheck.screening.waiver_folder import waivers_by_reference

__all__ = ["Building", "Comparison", "InputError", "Report", "Screened", "check", "compare", "load", "screen"]

File = str | os.PathLike[str]
Source = Building | Mapping[str, Any] | File


class _Writable:
    def __init__(self, output: Output, subject: object) -> None:
        self._output = output
        self._subject = subject

    def save(self, path: File) -> None:
        """Write it in the format that the file's ending names."""
        target = Path(path)
        write_atomically(target, self._output.render(self._subject, self._output.prepare(target)))

    def __str__(self) -> str:
        return self._output.page(self._subject).plain()


class Report(_Writable):
    """What `check` returns."""

    def __init__(self, assessment: Assessment, full: bool = False) -> None:
        super().__init__(report(is_full=full), assessment)
        self._assessment = assessment

    @property
    def verdict(self) -> str:
        """`fail`, `refer`, `incomplete`, `pass` or `not_applicable`."""
        return self._assessment.verdict

    @property
    def verdicts(self) -> dict[str, str]:
        """The verdict of each rule set, by its id."""
        return {result.rule_set.id: result.verdict for result in self._assessment.sets}

    def to_dict(self, *, mends: bool = False) -> dict[str, Any]:
        """Every rule and finding, as `--format json` gives them, and as `--mends` adds to them."""
        assessment = self._assessment
        return dict(
            mended_result_json(assessment, mends_for(assessment)) if mends else result_json(assessment)
        )

    def __bool__(self) -> bool:
        # Otherwise `if check(...)` would pass every building.
        raise TypeError('a report is neither true nor false; test `report.verdict == "pass"`')


class Comparison(_Writable):
    """What `compare` returns."""

    def __init__(self, comparison: SideBySide, full: bool = False) -> None:
        super().__init__(FULL_COMPARISON if full else COMPARISON, comparison)
        self._comparison = comparison

    def to_dict(self) -> dict[str, Any]:
        """The answer and every topic, as `--format json` gives them."""
        return comparison_json(self._comparison)


class Screened:
    """What `screen` returns. The files are checked as it is iterated over or saved, each time."""

    def __init__(
        self,
        folder: Path,
        rules: Choice,
        executor: Executor | None,
        reports: Path | None,
        office: Path | None = None,
        waivers: Path | None = None,
    ) -> None:
        self._own_files = [office, waivers]
        accepted = waivers_by_reference(waivers, folder, office)
        self._inbox = inbox_of(folder, self._own_files)
        self._screening = Screening(rules, executor, reports, _office(office), accepted)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        """A row for each file, as JSON Lines gives it."""
        register = self._screening.register(self._screening.rows(self._inbox), Path())
        return (row_json(register, row) for row in register)

    def save(self, path: File) -> None:
        """Write the register in the format that the file's ending names.

        If the file becomes locked meanwhile, the register is saved beside it, and `InputError` says where.
        """
        out = Path(path)
        rows = self._screening.rows(inbox_of(self._inbox.folder, [out, *self._own_files]))
        save(self._screening.register(rows, out.parent), out)


def load(path: File) -> Building:
    """Read a building file, or raise `InputError` with every fault in it."""
    return read_submission(Path(path)).measured.building


def check(
    building: Source,
    rules: Choice = None,
    *,
    waivers: File | None = None,
    office: File | None = None,
    full: bool = False,
) -> Report:
    """Check a building, a file or a dict against rule sets, each named by its id or its folder."""
    submission, settings = _submission(building), _office(office)
    accepted = read_waivers(Path(waivers)) if waivers else None
    return Report(assess(submission, choose(rules, submission, settings), accepted, settings), full)


def compare(
    building: Source | None = None,
    rules: Choice = None,
    *,
    office: File | None = None,
    mends: bool = True,
    rates: Mapping[str, float] | None = None,
    currency: str | None = None,
    full: bool = False,
) -> Comparison:
    """Compare rule sets. With a building, find the mends that each asks for, and price them at `rates`."""
    prices = read_rates((rates or {}).items(), currency)
    submission = None if building is None else _submission(building)
    settings = _office(office)
    rule_sets = choose(rules, submission, settings)
    return Comparison(side_by_side(submission, rule_sets, settings, mends=mends, rates=prices), full)


def screen(
    folder: File,
    rules: Choice = None,
    *,
    executor: Executor | None = None,
    reports: File | None = None,
    office: File | None = None,
    waivers: File | None = None,
) -> Screened:
    """Check every building file below a folder: in this process, or on any executor."""
    return Screened(
        Path(folder),
        rules,
        executor,
        Path(reports) if reports else None,
        None if office is None else Path(office),
        Path(waivers) if waivers else None,
    )


def _office(file: File | None) -> Office | None:
    return None if file is None else read_office(Path(file))


def _submission(source: Source) -> Submission:
    return (
        submission_from_data(source)
        if isinstance(source, Building | Mapping)
        else read_submission(Path(source))
    )
