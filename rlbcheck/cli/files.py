"""Commands that write building files."""

from pathlib import Path

import click

from rlbcheck.cli.output import DEFAULT_FILE, PATH
from rlbcheck.documents.files import write_whole
from rlbcheck.documents.problems import printable, refusal


def refuse_to_replace(out: Path) -> None:
    if out.exists():
        raise refusal(out, "This file already exists.", "Choose another name, or delete it first.")


@click.command()
@click.argument("out", type=PATH, default=DEFAULT_FILE)
@click.option("--terrace", is_flag=True, help="Start from a row of like units, not from single walls.")
def init(out: Path, terrace: bool) -> None:
    """Write a building file to start from: YAML or JSON, by the ending of OUT."""
    from rlbcheck.render.starter import starter

    refuse_to_replace(out)
    write_whole(out, starter(out, terrace))
    click.echo(printable(f"Wrote {out}. Put your own building in it, then run: rlbcheck check {out}"))
