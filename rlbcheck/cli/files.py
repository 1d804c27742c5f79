"""Commands that write building files, and the one that draws plans."""

import os
from pathlib import Path

import click

from rlbcheck.cli.output import (
    DEFAULT_FILE,
    EXIT_CODES,
    PATH,
    Destination,
    office_option,
    output_options,
    read_optional_office,
    refuse_to_overwrite,
    rules_option,
    show,
    terminal_width,
    waivers_option,
)
from rlbcheck.cli.progress import progress_shown
from rlbcheck.outputs import FIX, PLANS
from rlbcheck.parsing.files import require_writable, write_atomically
from rlbcheck.parsing.problems import printable, refusal


def require_new_building_file(out: Path) -> None:
    from rlbcheck.files.writing import require_building_ending

    if os.path.exists(out):  # noqa: PTH110 - unlike Path.exists, it never raises
        raise refusal(out, "This file already exists.", "Choose another name, or delete it first.")
    require_building_ending(out)
    require_writable(out)


@click.command()
@click.argument("out", type=PATH, default=DEFAULT_FILE)
@click.option("--terrace", is_flag=True, help="Start from a row of like units, not from single walls.")
@click.option(
    "--rules",
    multiple=True,
    metavar="SETS",
    help="Ask only for what these rule sets can need: ids or folders, with commas between, or 'all'.",
)
def init(out: Path, terrace: bool, rules: tuple[str, ...]) -> None:
    """Write a building file to start from: YAML, JSON or a spreadsheet form, by the ending of OUT."""
    from rlbcheck.checking.library import all_ids, choose
    from rlbcheck.checking.needs.fields import needed_fields
    from rlbcheck.files.starter import starter

    require_new_building_file(out)
    choice = ",".join(rules)
    rule_sets = choose(choice) if rules else []
    built_in = [rule_set.id for rule_set in rule_sets if rule_set.id in all_ids()]
    write_atomically(out, starter(out, terrace, needed_fields(rule_sets) if rules else None, built_in))
    # A building file can name only built-in sets.
    option = "" if len(built_in) == len(rule_sets) else f' --rules "{choice}"'
    click.echo(printable(f"Wrote {out}. Put your own building in it, then run: rlbcheck check {out}{option}"))


@click.command()
@click.argument("file", type=PATH)
@click.option("-o", "--output", "out", type=PATH, required=True, help="The copy to write.")
@rules_option
@office_option
@waivers_option
@click.option(
    "--advice",
    is_flag=True,
    help="Also mend what changes no verdict: advice, and the route rules of a code that refers anyway.",
)
def fix(
    file: Path, out: Path, rules: str | None, office_file: Path | None, waivers: Path | None, advice: bool
) -> int:
    """Write a copy of a building with the verified mends made."""
    from rlbcheck.checking.assessment import assess_file
    from rlbcheck.files.writing import changed_file
    from rlbcheck.mends import fixing

    refuse_to_overwrite([file, waivers, office_file], out)
    require_new_building_file(out)
    with progress_shown():
        result = fixing.fix(assess_file(file, rules, waivers, office_file), advice=advice)
    write_atomically(out, changed_file(result.before.submission, result.after.submission, out))
    show(FIX.page(result, terminal_width()))
    click.echo(printable(f"Wrote {out}"), err=True)
    return EXIT_CODES[result.after.verdict]


@click.command()
@click.argument("file", type=PATH)
@click.option(
    "-o", "--output", "out", type=PATH, required=True, help="The file to write: .yaml, .json or .xlsx."
)
def convert(file: Path, out: Path) -> None:
    """Write a building as YAML, JSON or a spreadsheet form."""
    from rlbcheck.files.submission import read_submission
    from rlbcheck.files.writing import building_file

    require_new_building_file(out)
    write_atomically(out, building_file(read_submission(file).measured.building, out))
    click.echo(printable(f"Wrote {out}"), err=True)


@click.command()
@click.argument("file", type=PATH, default=DEFAULT_FILE)
@office_option
@output_options(PLANS)
def plan(file: Path, office_file: Path | None, format_: str | None, out: Path | None) -> None:
    """Draw the plans alone. With no -o or --format, they go to a page named after FILE."""
    from rlbcheck.files.submission import read_submission
    from rlbcheck.render.formats.plans import Plans

    out = out or (None if format_ else Path(f"{file.stem}-plans.html"))
    destination = Destination(PLANS, format_, out, [file, office_file])
    submission = read_submission(file)
    if not submission.measured.plan.storeys:
        raise refusal(file, "This file has no storeys, so there is no plan to draw.", "Add its storeys.")
    destination.write(Plans(submission, read_optional_office(office_file)))
