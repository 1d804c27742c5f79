"""Reads the waivers of a screening, from a file or a folder, and sorts them by building."""

import os
from collections.abc import Iterator
from pathlib import Path

from rlbcheck.files.waiver_file import Waivers, read_waivers
from rlbcheck.parsing.problems import InputError, Problem, refusal
from rlbcheck.screening.file_kinds import is_system_file

_ENDINGS = (".yaml", ".yml", ".json")


def waivers_by_reference(source: Path | None, inbox: Path, office_file: Path | None) -> dict[str, Waivers]:
    """Files with one reference are joined. The faults of every file are raised together."""
    if source is None:
        return {}
    if inbox.resolve().is_relative_to(source.resolve()):
        message = "The submissions are in this folder, so an applicant's file could be taken for a waiver."
        raise refusal(source, message, "Keep the waivers in a folder of their own.")
    found: dict[str, Waivers] = {}
    problems: list[Problem] = []
    for path in _files(source, office_file):
        try:
            waivers = _with_reference(path)
        except InputError as error:
            problems += error.problems
            continue
        reference = waivers.reference or ""
        earlier = found[reference].waivers if reference in found else ()
        found[reference] = waivers.model_copy(update={"waivers": earlier + waivers.waivers})
    if problems:
        raise InputError(problems)
    return found


def _with_reference(path: Path) -> Waivers:
    waivers = read_waivers(path)
    if waivers.reference is None:
        mend = "Add `reference`, as the building's file gives it."
        raise refusal(path, "These waivers do not say which building they are for.", mend)
    return waivers


def _files(source: Path, office_file: Path | None) -> Iterator[Path]:
    if not os.path.isdir(source):  # noqa: PTH112 - unlike Path.is_dir, it never raises
        yield source
        return

    def refuse(error: OSError) -> None:
        raise refusal(
            error.filename, f"The folder cannot be read: {error.strerror}.", "Check that you may open it."
        )

    office = office_file and office_file.resolve()
    for folder, _, names in sorted(os.walk(source, onerror=refuse)):
        paths = (Path(folder, name) for name in sorted(names) if not is_system_file(name))
        yield from (path for path in paths if path.suffix.lower() in _ENDINGS and path.resolve() != office)
