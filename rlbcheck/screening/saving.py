"""Writes a register to a file, whole or not at all."""

from pathlib import Path

from rlbcheck.checking.register import Register
from rlbcheck.files.submission import submission_from_bytes
from rlbcheck.outputs import REGISTER
from rlbcheck.parsing.files import atomic_writer, read_bytes, require_writable
from rlbcheck.parsing.problems import InputError, refusal
from rlbcheck.render import formats
from rlbcheck.screening.own_outputs import is_own_output


def refuse_to_overwrite_building(out: Path) -> None:
    """A register may replace an older one, but a mistyped name must not overwrite a building file."""
    try:
        submission_from_bytes(read_bytes(out), out.name)
    except InputError:
        return
    raise refusal(out, "This is a building file.", "Choose another name for the register.")


def _summary_path(out: Path) -> Path:
    """The file beside a CSV register that holds its totals."""
    return out.with_name(f"{out.stem}-summary.csv")


def save(register: Register, out: Path, format_: str | None = None) -> list[Path]:
    """Returns the files written. Reading the register's rows is what checks them, so each is tested first."""
    format_ = REGISTER.prepare(out, format_)
    refuse_to_overwrite_building(out)
    summary = _summary_path(out) if format_ == "csv" else None
    if summary:
        require_writable(summary)
        if summary.exists() and not is_own_output(summary):
            message = "The register's summary would replace this file, which is not one."
            raise refusal(summary, message, "Move it, or choose another name for the register.")
    with atomic_writer(out, or_elsewhere=True) as stream:
        REGISTER.stream(register, format_, stream)
    if summary is None:
        return [out]
    with atomic_writer(summary, or_elsewhere=True) as stream:
        formats.register.write_csv_summary(register, stream)
    return [out, summary]
