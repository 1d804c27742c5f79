"""The command that serves the local page."""

import sys
from pathlib import Path

import click

from rlbcheck.cli.output import office_option, read_optional_office, rules_option
from rlbcheck.parsing.problems import require_extra


@click.command()
@rules_option
@office_option
@click.option(
    "--host", default="127.0.0.1", show_default=True, help="Any other address opens it to the network."
)
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8765, show_default=True, help="0 takes a free one."
)
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
def serve(rules: str | None, office_file: Path | None, host: str, port: int, no_browser: bool) -> None:
    """Check buildings in a browser, on this computer."""
    require_extra("web", "starlette", "uvicorn")
    from rlbcheck.checking.library import choose, with_office
    from rlbcheck.web.server import address_of, is_private, listen, run

    office = read_optional_office(office_file)
    choice = with_office(rules or None, office)
    rule_sets = choose(choice) if choice else None
    with listen(host, port) as listener:
        if not is_private(listener):
            click.echo("Warning: anyone who can reach this computer can use the page.", err=True)
        click.echo(f"Open {address_of(listener)} in a browser. Ctrl-C stops it.")
        if sys.stdout.isatty() and not no_browser:
            click.launch(address_of(listener))
        run(listener, host, rule_sets, office)
