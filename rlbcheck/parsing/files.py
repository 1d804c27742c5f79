"""Reading files as they are really saved, and writing them whole or not at all."""

import codecs
import json
import os
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from rlbcheck.parsing.problems import InputError, refusal

MOST_BYTES = 5_000_000
_MARKS = (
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
    marked = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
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


def write_whole(path: Path, content: bytes) -> None:
    with writing_whole(path) as stream:
        stream.write(content)


@contextmanager
def writing_whole(path: Path) -> Iterator[BinaryIO]:
    """The file appears only when all of it is written."""
    draft = path.parent / f".rlbcheck-{os.urandom(6).hex()}.part"
    try:
        if path.exists() and not path.is_file():
            raise refusal(path, "This is not a file.", "Name a file to write, not a folder or a device.")
        try:
            with draft.open("xb") as stream:
                yield stream
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        mend = "Check that its folder exists, and close the file if it is open."
        raise refusal(path, f"Cannot be written: {error.strerror}.", mend) from None


def json_text(content: Mapping[str, Any]) -> str:
    """ASCII only, so that it survives any pipe."""
    return json.dumps(content, indent=1, allow_nan=False) + "\n"
