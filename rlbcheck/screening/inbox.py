"""Finds the building files below a folder."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from rlbcheck.parsing.problems import refusal

_ENDINGS = (".yaml", ".yml", ".json", ".xlsx")
# These cannot be checked as they are, but a submission must not vanish from the register for its format.
_UNSUPPORTED_ENDINGS = (".ifc", ".ifczip", ".xls", ".xlsm", ".ods")
_TEMPORARY_FILE_PREFIXES = ("~$", "._")
# stat.IO_REPARSE_TAG_MOUNT_POINT, which exists only on Windows. A OneDrive folder has another tag.
_JUNCTION_TAG = 0xA0000003


@dataclass
class Inbox:
    """The files to screen in a folder and its subfolders."""

    folder: Path
    files: list[str] = field(default_factory=list)
    """Paths from the folder, with forward slashes, in the same order on every system."""
    unread_folders: dict[str, str] = field(default_factory=dict)
    """For each entry of `files` that is a folder which was not searched, the reason."""
    passed_over: int = 0
    """The number of files of other kinds."""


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
            inbox.unread_folders[below or "."] = (
                f"The folder cannot be read: {error.strerror}. Check that you may open it."
            )
    inbox.files = sorted([*inbox.files, *inbox.unread_folders], key=lambda name: (name.casefold(), name))
    if not inbox.files:
        raise refusal(folder, "No building file is in or below it.", f"They end in {', '.join(_ENDINGS)}.")
    return inbox


def _add_entry(inbox: Inbox, entry: os.DirEntry[str], name: str) -> list[str]:
    """Adds one entry to the inbox, or returns it if it is a folder to search."""
    if entry.is_dir(follow_symlinks=False) and not _is_junction(entry):
        return [f"{name}/"]
    if os.path.isdir(entry):  # noqa: PTH112 - as above
        inbox.unread_folders[name] = "A link to a folder is not followed. Screen that folder by its own name."
    elif name.lower().endswith(_ENDINGS + _UNSUPPORTED_ENDINGS) and not entry.name.startswith(
        _TEMPORARY_FILE_PREFIXES
    ):
        inbox.files.append(name)
    else:
        inbox.passed_over += 1
    return []


def _is_junction(entry: os.DirEntry[str]) -> bool:
    """Whether it is the kind of Windows link that Python takes for a plain folder."""
    try:
        # DirEntry.is_junction needs Python 3.12.
        return getattr(entry.stat(follow_symlinks=False), "st_reparse_tag", 0) == _JUNCTION_TAG
    except OSError:
        return False  # Reading the folder will report the error.
