"""Finds the submissions below a folder."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from rlbcheck.checking.register import BUILDING_FILE, UNREADABLE, RegisterRow
from rlbcheck.parsing.problems import InputError, printable, refusal
from rlbcheck.screening.file_kinds import BUILDING_ENDINGS, ZIP, is_system_file, kind_of
from rlbcheck.screening.own_outputs import is_own_output
from rlbcheck.screening.zips import ZipMember, list_zip

# stat.IO_REPARSE_TAG_MOUNT_POINT, which exists only on Windows. A OneDrive folder has another tag.
_JUNCTION_TAG = 0xA0000003


@dataclass
class Inbox:
    """The files to list in a folder, its subfolders and its zips."""

    folder: Path
    files: list[str] = field(default_factory=list)
    """Paths from the folder, with forward slashes, in the same order on every system."""
    members: dict[str, ZipMember] = field(default_factory=dict)
    """Those of `files` that are inside a zip."""
    unopened: dict[str, RegisterRow] = field(default_factory=dict)
    """The rows of those of `files` that are folders or zips which could not be searched."""
    passed_over: list[str] = field(default_factory=list)
    """System files, and earlier registers and reports."""

    @property
    def building_count(self) -> int:
        return sum(kind_of(name) == BUILDING_FILE for name in self.files)

    def add_unopened(self, name: str, kind: str, error: str, action: str) -> None:
        self.files.append(name)
        self.unopened[name] = RegisterRow(printable(name), UNREADABLE, error=error, kind=kind, action=action)


def inbox_of(folder: Path, others: Iterable[Path | None] = ()) -> Inbox:
    """Searches a folder, leaving out `others`, such as the register and the office's file."""
    if not os.path.isdir(folder):  # noqa: PTH112 - unlike Path.is_dir, it never raises
        raise refusal(
            folder, "There is no such folder.", "Name a folder. For one file, use `rlbcheck check`."
        )
    inbox, root = Inbox(folder), folder.resolve()
    own = {
        path.relative_to(root).as_posix()
        for path in map(Path.resolve, filter(None, others))
        if path.is_relative_to(root)
    }
    waiting = [""]
    while waiting:
        below = waiting.pop()
        try:
            with os.scandir(folder / below) as entries:
                for entry in entries:
                    if (name := below + entry.name) not in own:
                        waiting += _add_entry(inbox, entry, name)
        except OSError as error:
            reason = f"The folder cannot be read: {error.strerror}."
            inbox.add_unopened(below or ".", "folder", reason, "Check that you may open it.")
    inbox.files.sort(key=lambda name: (name.casefold(), name))
    if not inbox.files:
        mend = f"They end in {', '.join(BUILDING_ENDINGS)}."
        raise refusal(folder, "No building file is in or below it.", mend)
    return inbox


def _add_entry(inbox: Inbox, entry: os.DirEntry[str], name: str) -> list[str]:
    """Adds one entry to the inbox, or returns it if it is a folder to search."""
    if entry.is_dir(follow_symlinks=False) and not _is_junction(entry):
        return [f"{name}/"]
    if os.path.isdir(entry):  # noqa: PTH112 - as above
        reason = "A link to a folder is not followed."
        inbox.add_unopened(name, "folder", reason, "Screen that folder by its own name.")
    elif is_system_file(name) or is_own_output(inbox.folder / name):
        inbox.passed_over.append(printable(name))
    elif kind_of(name) == ZIP:
        _add_zip(inbox, name)
    else:
        inbox.files.append(name)
    return []


def _add_zip(inbox: Inbox, name: str) -> None:
    try:
        members = list_zip(inbox.folder / name)
    except InputError as error:
        inbox.add_unopened(name, ZIP, error.problems[0].message, error.problems[0].mend)
        return
    named = {f"{name}/{inside}": member for inside, member in members.items()}
    inbox.members |= named
    inbox.files += named or [name]  # An empty zip has a row of its own.


def _is_junction(entry: os.DirEntry[str]) -> bool:
    """Whether it is the kind of Windows link that Python takes for a plain folder."""
    try:
        # DirEntry.is_junction needs Python 3.12.
        return getattr(entry.stat(follow_symlinks=False), "st_reparse_tag", 0) == _JUNCTION_TAG
    except OSError:
        return False  # Reading the folder will report the error.
