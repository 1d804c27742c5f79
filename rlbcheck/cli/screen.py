"""The command that screens a folder."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rlbcheck.cli.output import (
    EXIT_CODES,
    INTERRUPTED,
    PATH,
    UNUSABLE,
    office_option,
    output_options,
    read_optional_office,
    refuse_to_overwrite,
    rules_option,
)
from rlbcheck.outputs import BINARY, REGISTER
from rlbcheck.parsing.files import SavedElsewhereError
from rlbcheck.parsing.problems import printable

if TYPE_CHECKING:
    from rlbcheck.checking.register import Register, RegisterRow
    from rlbcheck.screening.inbox import Inbox

_MOST_JOBS = 61  # The largest process pool that Windows allows.
_MOST_FILES_LISTED = 10


@click.command()
@click.argument("folder", type=PATH)
@rules_option
@office_option
@click.option(
    "--jobs", type=click.IntRange(1, _MOST_JOBS), help="Files at once. By default, one a processor."
)
@click.option("--reports", type=PATH, metavar="DIR", help="Write each file's report here, and link to it.")
@output_options(REGISTER)
def screen(
    folder: Path,
    rules: str | None,
    office_file: Path | None,
    jobs: int | None,
    reports: Path | None,
    format_: str | None,
    out: Path | None,
) -> int:
    """Check every building file below a folder, and write a register."""
    from rlbcheck.screening.dispatch import Screening
    from rlbcheck.screening.inbox import inbox_of
    from rlbcheck.screening.pool import Pool
    from rlbcheck.screening.saving import save

    if format_ in BINARY and out is None:
        raise click.UsageError(f"A terminal cannot show {format_}. Add -o with the name of a file.")
    office = read_optional_office(office_file)
    if out:
        refuse_to_overwrite([office_file], out)
    inbox = inbox_of(folder, [out, office_file])
    jobs = min(jobs or os.cpu_count() or 1, len(inbox.files), _MOST_JOBS)
    run = _ScreeningRun(inbox, out)
    with ExitStack() as stack, suppress(_EarlierRegisterKeptError):
        stack.enter_context(run.handling_interrupts())
        screening = Screening(rules, stack.enter_context(Pool(jobs)) if jobs > 1 else None, reports, office)
        rows = run.with_unscreened_rows(stack.enter_context(closing(screening.rows(inbox))))
        if sys.stderr.isatty() and (out or not sys.stdout.isatty()):
            rows = _with_progress(rows, len(inbox.files))
        register = screening.register(rows, out.parent if out else Path())
        if out:
            try:
                save(register, out, format_)
            except SavedElsewhereError as error:
                run.saved_elsewhere = error
        else:
            REGISTER.stream(register, format_ or "text", sys.stdout.buffer)
    click.echo(printable("\n".join(run.summary(register))), err=True)
    codes = {EXIT_CODES.get(verdict, UNUSABLE) for verdict in register.verdicts}
    if run.saved_elsewhere:
        codes.add(UNUSABLE)  # A script must not go on to read the old register.
    return INTERRUPTED if run.was_cut_short else min(codes, key=(UNUSABLE, 1, 3, 0).index)


class _EarlierRegisterKeptError(Exception):
    """Abandons an interrupted register, so that it does not replace a complete one."""


class _ScreeningRun:
    """Tracks one run of `screen`, for its closing summary.

    After one Ctrl-C, the remaining files are listed as not screened. A second abandons the register.
    """

    def __init__(self, inbox: "Inbox", out: Path | None) -> None:
        self.was_cut_short = False
        self.saved_elsewhere: SavedElsewhereError | None = None
        self._inbox, self._out = inbox, out
        self._would_replace = out is not None and os.path.lexists(out)
        self._is_asked_to_stop = False
        self._unscreened: list[str] = []

    @contextmanager
    def handling_interrupts(self) -> Iterator[None]:
        def on_signal(number: int, frame: object) -> None:
            if self._is_asked_to_stop:
                raise KeyboardInterrupt
            self._is_asked_to_stop = True

        before = {number: signal.signal(number, on_signal) for number in (signal.SIGINT, signal.SIGTERM)}
        try:
            yield
        finally:
            for number, handler in before.items():
                signal.signal(number, handler)

    def with_unscreened_rows(self, rows: Iterator["RegisterRow"]) -> Iterator["RegisterRow"]:
        from rlbcheck.checking.register import NOT_SCREENED, RegisterRow

        for name in self._inbox.files:
            self.was_cut_short = self._is_asked_to_stop
            stopped = RegisterRow(printable(name), NOT_SCREENED, error="The screening was stopped first.")
            row = stopped if self.was_cut_short else next(rows)
            if row.verdict == NOT_SCREENED:
                self._unscreened.append(row.file)
            yield row
        if self.was_cut_short and self._would_replace:
            raise _EarlierRegisterKeptError

    def summary(self, register: "Register") -> Iterator[str]:
        from rlbcheck.render.content.register_rows import tally
        from rlbcheck.render.content.wording import counted

        if self.saved_elsewhere:
            yield str(self.saved_elsewhere)
        elif self._out:
            is_kept = self.was_cut_short and self._would_replace
            yield f"Stopped, so {self._out} is left as it was." if is_kept else f"Wrote {self._out}"
        yield tally(register)
        if self._inbox.passed_over:
            yield f"Passed over {counted(self._inbox.passed_over, 'file')} of other kinds."
        if self._unscreened:
            named, rest = self._unscreened[:_MOST_FILES_LISTED], self._unscreened[_MOST_FILES_LISTED:]
            yield f"Not screened: {', '.join(named)}" + (f", and {len(rest)} more." if rest else ".")


def _with_progress(rows: Iterator["RegisterRow"], total: int) -> Iterator["RegisterRow"]:
    with click.progressbar(rows, total, label="Screening", show_pos=True, file=sys.stderr) as bar:
        yield from bar
