"""Commands that write building files."""

from pathlib import Path

import click

from rlbcheck.cli.output import DEFAULT_FILE, EXIT_CODES, PATH, deliver, rules_option, spare, waivers_option
from rlbcheck.documents.files import write_whole
from rlbcheck.documents.problems import printable, refusal
from rlbcheck.render.formats import FIX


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


@click.command()
@click.argument("file", type=PATH)
@click.option("-o", "--output", "out", type=PATH, required=True, help="The copy to write.")
@rules_option
@waivers_option
def fix(file: Path, out: Path, rules: str | None, waivers: Path | None) -> int:
    """Write a copy of a building with the verified mends made."""
    from rlbcheck.checking.assessment import assess_file
    from rlbcheck.checking.mends import fixing
    from rlbcheck.render.building_text import changed_file

    spare([file, waivers], out)
    refuse_to_replace(out)
    result = fixing.fix(assess_file(file, rules, waivers))
    write_whole(out, changed_file(result.before.submission, result.after.submission, out))
    deliver(FIX, result, None, None)
    click.echo(printable(f"Wrote {out}"), err=True)
    return EXIT_CODES[result.after.verdict]
