"""A building together with where it came from."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rlbcheck.building.description import Building
from rlbcheck.documents.files import decode, read_bytes
from rlbcheck.documents.parsing import is_json, parse
from rlbcheck.documents.tree import Document
from rlbcheck.facts.items import Measured
from rlbcheck.readers.admission import admit


@dataclass(frozen=True, eq=False)
class Submission:
    whole: Measured
    document: Document
    sha256: str | None = None
    notices: tuple[str, ...] = ()
    text: str | None = None
    """The file, if it is YAML."""


def read_submission(path: Path) -> Submission:
    return submission_from(read_bytes(path), str(path))


def submission_from(content: bytes, file: str) -> Submission:
    text, notices = decode(content, file)
    document = parse(text, file)
    digest = hashlib.sha256(content).hexdigest()
    return Submission(admit(document), document, digest, notices, None if is_json(file) else text)


def submission_of(content: Building | Mapping[str, Any]) -> Submission:
    """A building made in a program. It is checked as a file would be, as a copy can skip validation."""
    document = Document("building", plain_data(content) if isinstance(content, Building) else dict(content))
    return Submission(admit(document), document)


def plain_data(building: Building) -> dict[str, Any]:
    return building.model_dump(mode="json", by_alias=True, exclude_none=True)
