"""Options that commands share, their exit codes, and the writing of their output."""

import shutil
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from rlbcheck.outputs import BINARY, Output
from rlbcheck.parsing.files import write_atomically
from rlbcheck.parsing.problems import printable, refusal

if TYPE_CHECKING:
    from rlbcheck.files.office_file import Office
    from rlbcheck.render.formats.terminal.page import Page

F = TypeVar("F", bound=Callable[..., Any])

EXIT_CODES = {"pass": 0, "fail": 1, "refer": 3, "incomplete": 3, "not_applicable": 3}
UNUSABLE = 2
INTERRUPTED = 130
CLOSED_PIPE = 141  # As a shell reports a program that SIGPIPE ended.
DEFAULT_FILE = "building.yaml"
PATH = click.Path(path_type=Path, readable=False)
_NARROWEST, _WIDEST = 50, 120


def rules_option(command: F) -> F:
    return click.option(
        "--rules",
        multiple=True,
        callback=lambda context, option, given: ",".join(given) if given else None,
        metavar="SETS",
        help="Ids or folders of rule sets, with commas between, or 'all'. "
        "They add to an office's. By default those that the file names, else rlb,ec8,ebcs8,malta.",
    )(command)


def waivers_option(command: F) -> F:
    return click.option("--waivers", type=PATH, help="A file of the failures that the office accepts.")(
        command
    )


def office_option(command: F) -> F:
    return click.option(
        "--office", "office_file", type=PATH, help="A file of the office's rule sets and site values."
    )(command)


def read_optional_office(file: Path | None) -> "Office | None":
    from rlbcheck.files.office_file import read_office

    return read_office(file) if file else None


def output_options(output: Output) -> Callable[[F], F]:
    choices = click.Choice(list(output.writers), case_sensitive=False)
    format_ = click.option(
        "--format", "format_", type=choices, help="By default, what the ending of -o implies."
    )
    out = click.option("-o", "--output", "out", type=PATH, help="Write to this file.")
    return lambda command: format_(out(command))


def terminal_width() -> int | None:
    return min(max(shutil.get_terminal_size().columns, _NARROWEST), _WIDEST) if sys.stdout.isatty() else None


def new_page() -> "Page":
    from rlbcheck.render.formats.terminal.page import PLAIN_WIDTH, Page

    return Page(terminal_width() or PLAIN_WIDTH)


def show(page: "Page") -> None:
    if sys.stdout.isatty():
        from rich.console import Console

        page.show(Console())
    else:
        sys.stdout.write(page.plain())


def refuse_to_overwrite(inputs: Iterable[Path | None], out: Path) -> None:
    for path in filter(None, inputs):
        with suppress(OSError):  # If either is missing, they are not the same file.
            if out.samefile(path):
                raise refusal(out, "This would write over a file that is being read.", "Choose another name.")


class Destination:
    """Where a command's output goes. Make it before the work: it refuses what could not be written."""

    def __init__(
        self, output: Output, format_: str | None, out: Path | None, inputs: Iterable[Path | None]
    ) -> None:
        if format_ and format_ not in output.writers:
            raise click.UsageError(
                f"This cannot be written as {format_}. Use one of: {', '.join(output.writers)}."
            )
        if format_ in BINARY and out is None and sys.stdout.isatty():
            raise click.UsageError(f"A terminal cannot show {format_}. Add -o with the name of a file.")
        if out is not None:
            refuse_to_overwrite(inputs, out)
            format_ = output.prepare(out, format_)
        self._output, self._format, self._out = output, format_ or "text", out

    def write(self, subject: object) -> None:
        if self._out is not None:
            write_atomically(self._out, self._output.render(subject, self._format))
            click.echo(printable(f"Wrote {self._out}"), err=True)
        elif self._format == "text":
            show(self._output.page(subject, terminal_width()))
        else:
            sys.stdout.flush()
            sys.stdout.buffer.write(self._output.render(subject, self._format))
