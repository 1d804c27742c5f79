"""Writes a register to a file, whole or not at all."""

from pathlib import Path

from rlbcheck.checking.register import Register
from rlbcheck.files.submission import submission_from_bytes
from rlbcheck.outputs import REGISTER
from rlbcheck.parsing.files import atomic_writer, read_bytes
from rlbcheck.parsing.problems import InputError, refusal


def refuse_to_overwrite_building(out: Path) -> None:
    """A register may replace an older one, but a mistyped name must not overwrite a building file."""
    try:
        submission_from_bytes(read_bytes(out), out.name)
    except InputError:
        return
    raise refusal(out, "This is a building file.", "Choose another name for the register.")


def save(register: Register, out: Path, format_: str | None = None) -> None:
    """Reading the register's rows is what checks the files, so `out` is tested first."""
    format_ = REGISTER.prepare(out, format_)
    refuse_to_overwrite_building(out)
    with atomic_writer(out, or_elsewhere=True) as stream:
        REGISTER.stream(register, format_, stream)
