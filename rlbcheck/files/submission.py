"""A building together with where it came from."""

import hashlib
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rlbcheck.building.description import Building
from rlbcheck.building.expansion import COPIED_FIELDS
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.files.validation import validated_building
from rlbcheck.parsing.documents import is_json, parse
from rlbcheck.parsing.files import decode, read_bytes
from rlbcheck.parsing.problems import refusal
from rlbcheck.parsing.tree import Document

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True, eq=False)
class Submission:
    measured: MeasuredBuilding
    document: Document
    sha256: str | None = None
    notices: tuple[str, ...] = ()
    text: str | None = None
    """The file, if it is YAML."""


def refuse_a_model(path: Path) -> None:
    if path.suffix.lower() in (".ifc", ".ifczip"):
        raise refusal(
            path, "A model must be imported and reviewed first.", f"Run: rlbcheck import {path} -o draft.yaml"
        )


def read_submission(path: Path) -> Submission:
    refuse_a_model(path)
    submission = submission_from(read_bytes(path), str(path))
    for notice in submission.notices:
        warnings.warn(f"{path}: {notice}", stacklevel=2)
    return submission


def submission_from(content: bytes, file: str) -> Submission:
    digest = hashlib.sha256(content).hexdigest()
    if content.startswith(_WORKBOOK_MARKS) or file.lower().endswith(".xlsx"):
        from rlbcheck.files.form.reading import read_form

        document, notices = read_form(content, file)
        return Submission(validated_building(document), document, digest, notices)
    text, notices = decode(content, file)
    document = parse(text, file)
    return Submission(
        validated_building(document), document, digest, notices, None if is_json(file) else text
    )


def submission_of(content: Building | Mapping[str, Any]) -> Submission:
    """A building made in a program. It is checked as a file would be, as a copy can skip validation."""
    document = Document("building", plain_data(content) if isinstance(content, Building) else dict(content))
    return Submission(validated_building(document), document)


def plain_data(building: Building) -> dict[str, Any]:
    """With each quantity's unit, and without groups that are blank, unless a blank stops a copy."""
    content: dict[str, Any] = _pruned(building.model_dump(mode="json", by_alias=True, exclude_none=True))
    for storey, plain in zip(building.storeys, content.get("storeys", ()), strict=True):
        for key, blank in COPIED_FIELDS.items():
            if storey.like and getattr(storey, key) is not None:
                plain.setdefault(key, blank())
    return content


def _pruned(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: kept for key, value in node.items() if (kept := _pruned(value)) not in ({}, [])}
    return [_pruned(item) for item in node] if isinstance(node, list) else node
