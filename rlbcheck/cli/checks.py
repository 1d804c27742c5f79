"""Commands that hold a building against rules."""

from pathlib import Path

import click

from rlbcheck.cli.output import (
    DEFAULT_FILE,
    EXIT_CODES,
    PATH,
    deliver,
    new_page,
    output_options,
    rules_option,
    show,
    waivers_option,
)
from rlbcheck.render.formats import CALCULATION, COMPARISON, MENDED_REPORT, REPORT, REQUEST, RESUBMISSION


@click.command()
@click.argument("file", type=PATH, default=DEFAULT_FILE)
@rules_option
@waivers_option
@click.option("--mends", is_flag=True, help="Find sizes that pass. Documents have them anyway.")
@click.option("--request", is_flag=True, help="List only what the applicant must still supply.")
@click.option("--watch", is_flag=True, help="Check again each time that the file is saved.")
@output_options(REPORT)
def check(
    file: Path,
    rules: str | None,
    waivers: Path | None,
    mends: bool,
    request: bool,
    watch: bool,
    format_: str | None,
    out: Path | None,
) -> int:
    """Check a building. FILE is building.yaml unless another is named."""
    from rlbcheck.checking.assessment import assess_file
    from rlbcheck.checking.library import names_in
    from rlbcheck.cli import watching

    def once() -> int:
        assessment = assess_file(file, rules, waivers)
        output = REQUEST if request else MENDED_REPORT if mends else REPORT
        deliver(output, assessment, format_, out, file, waivers)
        if out:
            click.echo(f"Overall: {assessment.verdict.replace('_', ' ').upper()}", err=True)
        return EXIT_CODES[assessment.verdict]

    inputs = [path for path in (file, waivers, *names_in(rules)) if isinstance(path, Path)]
    return watching.watch(inputs, once, out) if watch else once()


@click.command()
@click.argument("file", type=PATH, required=False)
@rules_option
@output_options(COMPARISON)
def compare(file: Path | None, rules: str | None, format_: str | None, out: Path | None) -> int:
    """Show the codes side by side, with a building or without."""
    from rlbcheck.checking.comparing import side_by_side
    from rlbcheck.checking.library import choose
    from rlbcheck.readers.submission import read_submission

    submission = read_submission(file) if file else None
    comparison = side_by_side(submission, choose(rules, submission))
    deliver(COMPARISON, comparison, format_, out, file)
    return EXIT_CODES[comparison.assessment.verdict] if comparison.assessment else 0


@click.command()
@click.argument("file", type=PATH)
@click.argument("rule")
@rules_option
def explain(file: Path, rule: str, rules: str | None) -> None:
    """Show the working of one rule, such as ec8.wall-area."""
    from rlbcheck.checking.assessment import assess
    from rlbcheck.checking.library import find_rule
    from rlbcheck.readers.submission import read_submission
    from rlbcheck.render.text_explanation import write_explanation

    submission = read_submission(file)
    rule_set, found = find_rule(rule, rules)
    page = new_page()
    write_explanation(page, assess(submission, [rule_set]), found)
    show(page)


@click.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@rules_option
@waivers_option
@output_options(RESUBMISSION)
def diff(
    old: Path, new: Path, rules: str | None, waivers: Path | None, format_: str | None, out: Path | None
) -> int:
    """Show what a resubmission mended, broke and left.

    OLD and NEW are building files, or results that were saved as JSON.
    """
    from rlbcheck.checking.resubmission import resubmission
    from rlbcheck.render.saved_results import results_for

    change = resubmission(*results_for((old, new), rules, waivers))
    deliver(RESUBMISSION, change, format_, out, old, new, waivers)
    return EXIT_CODES[change.new["verdict"]]


@click.command()
@click.argument("file", type=PATH, default=DEFAULT_FILE)
@rules_option
@output_options(CALCULATION)
def calc(file: Path, rules: str | None, format_: str | None, out: Path | None) -> int:
    """Write the structural calculations, line by line."""
    from rlbcheck.checking.assessment import assess_file

    assessment = assess_file(file, rules)
    deliver(CALCULATION, assessment, format_, out, file)
    return EXIT_CODES[assessment.verdict]
