"""Reads files in any common encoding, and writes them whole or not at all."""

import codecs
import json
import os
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any, BinaryIO

from rlbcheck.parsing.problems import InputError, Problem, refusal

MOST_BYTES = 5_000_000
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGE_NOTICE = (
    "The file is not UTF-8, and was read as Windows-1252. Numbers are unaffected. "
    "If a name looks wrong, save the file as UTF-8."
)


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    try:
        if not path.exists():
            raise refusal(path, "There is no such file.", "Check its name and its folder.")
        if not path.is_file():
            raise refusal(path, "This is not a file.", "Name a file, not a folder or a device.")
        with path.open("rb") as stream:
            content = stream.read(most + 1)
    except OSError as error:
        raise refusal(path, f"Cannot be read: {error.strerror}.", "Check that you may open it.") from None
    if len(content) > most:
        raise too_large(path, most)
    return content


def too_large(file: object, most: int) -> InputError:
    return refusal(file, f"The file is over {most // 10**6} MB.", "Check that it is the right file.")


def decode(content: bytes, file: str) -> tuple[str, tuple[str, ...]]:
    """The text of a file, and a notice if its encoding had to be assumed."""
    marked = next((encoding for mark, encoding in _BYTE_ORDER_MARKS if content.startswith(mark)), None)
    if marked is None and 0 in content[:2]:
        marked = "utf-16-be" if content[0] == 0 else "utf-16-le"
    notices: tuple[str, ...]
    try:
        text, notices = content.decode(marked or "utf-8"), ()
    except UnicodeDecodeError:
        # Every Windows code page agrees on the letters, digits and signs that fields and values are made of.
        text, notices = "\0" if marked else content.decode("cp1252", "replace"), (_CODE_PAGE_NOTICE,)
    if "\0" not in text:
        return unicodedata.normalize(
            "NFC", text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
        ), notices
    raise refusal(file, "This is not a text file that can be read.", "Save it as YAML or JSON, in UTF-8.")


class SavedElsewhereError(InputError):
    """A file could not be replaced, and its new content was saved under another name."""


def require_writable(path: Path) -> None:
    """Refuses an output that could not be written now. Call it before the work that fills the file."""
    with _refusing_write_errors(path):
        _refuse_if_not_a_file(path)
        _create_and_delete(_temporary_file(path.parent))
        if path.exists():
            # Windows refuses the first for a read-only file, and the second for one that is open anywhere.
            path.open("r+b").close()
            path.rename(path)
        elif not path.is_symlink():
            _create_and_delete(path)  # The system may not allow the name.


def require_writable_folder(folder: Path) -> None:
    with _refusing_write_errors(folder):
        _create_and_delete(_temporary_file(folder))


def write_atomically(path: Path, content: bytes) -> None:
    with atomic_writer(path) as stream:
        stream.write(content)


@contextmanager
def atomic_writer(path: Path, *, or_elsewhere: bool = False) -> Iterator[BinaryIO]:
    """A stream to a file that appears only when all of it is written.

    With `or_elsewhere`, content that cannot replace the file is kept beside it, and
    `SavedElsewhereError` gives its name.
    """
    temporary = _temporary_file(path.parent)
    with _refusing_write_errors(path):
        _refuse_if_not_a_file(path)
        try:
            with temporary.open("xb") as stream:
                yield stream
            try:
                temporary.replace(path)
            except OSError as error:
                if not or_elsewhere:
                    raise
                other = temporary.rename(_unused_name(path))
                message = f"Cannot be written: {error.strerror}. It may be open in another program."
                problem = Problem(str(path), None, "", message, f"The work is saved as {other} instead.")
                raise SavedElsewhereError([problem]) from None
        finally:
            temporary.unlink(missing_ok=True)


@contextmanager
def _refusing_write_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if not os.path.isdir(path.parent):  # noqa: PTH112 - unlike Path.is_dir, it never raises
            reason, mend = f"there is no folder {path.parent}", "Make the folder, or choose another."
        elif isinstance(error, PermissionError):
            reason = str(error.strerror)
            mend = "Close it if it is open in Excel or another program, or choose another name or folder."
        else:
            reason, mend = str(error.strerror), "Choose another name or folder."
        raise refusal(path, f"Cannot be written: {reason}.", mend) from None


def _refuse_if_not_a_file(path: Path) -> None:
    if path.exists() and not path.is_file():
        raise refusal(path, "This is not a file.", "Name a file to write, not a folder or a device.")


def _temporary_file(folder: Path) -> Path:
    return folder / f".rlbcheck-{os.urandom(6).hex()}.part"


def _create_and_delete(path: Path) -> None:
    path.touch(exist_ok=False)
    path.unlink()


def _unused_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}-{number}") for number in count(2))
    return next(name for name in names if not os.path.lexists(name))


def json_text(content: Mapping[str, Any]) -> str:
    """ASCII only, so that it survives any pipe."""
    return json.dumps(content, indent=1, allow_nan=False) + "\n"
