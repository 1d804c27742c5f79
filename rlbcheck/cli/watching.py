"""Runs a command again whenever its files are saved."""

import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import click

from rlbcheck.cli.output import UNUSABLE
from rlbcheck.parsing.problems import InputError

_POLL_SECONDS = 0.2


def watch(paths: Callable[[], Sequence[Path]], act: Callable[[], int], out: Path | None) -> int:
    """Calls `act` after each change to the files, until Ctrl-C. Returns its last exit code."""
    code, seen, before = UNUSABLE, None, _file_states(watched := paths())
    try:
        while True:
            now = _file_states(watched)
            # An editor saves in several steps, so wait until two polls agree.
            if now == before and now != seen:
                seen, code = now, _run_once(act, out)
                watched = paths()  # A saved office file may name other folders.
            before = now
            time.sleep(_POLL_SECONDS)
    except KeyboardInterrupt:
        return code


def _run_once(act: Callable[[], int], out: Path | None) -> int:
    click.clear()
    try:
        code = act()
    except InputError as error:
        click.echo(error, err=True)
        if out and out.exists():
            click.echo("The report was not written again, and is out of date.", err=True)
        code = UNUSABLE
    sys.stdout.flush()
    click.echo(f"\nChecked at {time.strftime('%H:%M:%S')}. Watching for changes; Ctrl-C stops.", err=True)
    return code


def _file_states(paths: Sequence[Path]) -> list[object]:
    """The time and size of each file. Polling needs no library, and works on network drives."""
    found: list[object] = []
    for path in paths:
        try:
            files = sorted(path.rglob("*.y*ml")) if path.is_dir() else [path]
            found += [(file, file.stat().st_mtime_ns, file.stat().st_size) for file in files]
        except OSError:
            found.append(None)
    return found
