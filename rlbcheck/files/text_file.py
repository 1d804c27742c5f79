"""Reads one of an office's own YAML or JSON files, and warns if its encoding had to be assumed."""

import warnings
from pathlib import Path

from rlbcheck.parsing.documents import parse
from rlbcheck.parsing.files import decode, read_bytes
from rlbcheck.parsing.tree import Document


def read_text_file(path: Path) -> Document:
    text, notices = decode(read_bytes(path), str(path))
    for notice in notices:
        warnings.warn(f"{path}: {notice}", stacklevel=3)
    return parse(text, str(path))
