"""Options that commands share, and the delivery of their output."""

import shutil
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from rlbcheck.outputs import BINARY, Output
from rlbcheck.parsing.files import write_whole
from rlbcheck.parsing.problems import printable, refusal

if TYPE_CHECKING:
    from rlbcheck.files.office_file import Office
    from rlbcheck.render.formats.terminal.page import Page

F = TypeVar("F", bound=Callable[..., Any])

EXIT_CODES = {"pass": 0, "fail": 1, "refer": 3, "incomplete": 3, "not_applicable": 3}
UNUSABLE = 2
INTERRUPTED = 130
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


def office_in(file: Path | None) -> "Office | None":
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
    if out.exists() and any(path and path.exists() and out.samefile(path) for path in inputs):
        raise refusal(out, "This would write over a file that is being read.", "Choose another name.")


def deliver(
    output: Output, subject: object, format_: str | None, out: Path | None, *inputs: Path | None
) -> None:
    if format_ and format_ not in output.writers:
        raise click.UsageError(
            f"This cannot be written as {format_}. Use one of: {', '.join(output.writers)}."
        )
    if format_ in BINARY and out is None and sys.stdout.isatty():
        raise click.UsageError(f"A terminal cannot show {format_}. Add -o with the name of a file.")
    if out is not None:
        refuse_to_overwrite(inputs, out)
        write_whole(out, output.render(subject, format_ or output.format_for(out)))
        click.echo(printable(f"Wrote {out}"), err=True)
    elif format_ in (None, "text"):
        show(output.page(subject, terminal_width()))
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(output.render(subject, format_))
