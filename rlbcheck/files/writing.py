"""Writes a building as YAML, JSON or a form. An edited YAML file keeps its comments where it can."""

import warnings
from pathlib import Path

from rlbcheck.building.description import Building
from rlbcheck.files.submission import Submission, plain_data, submission_from_bytes
from rlbcheck.parsing.editing import with_comments_kept, yaml_text
from rlbcheck.parsing.files import json_text
from rlbcheck.parsing.problems import InputError, refusal

YAML_ENDINGS = (".yaml", ".yml")


def require_building_ending(path: Path) -> None:
    if path.suffix.lower() not in (*YAML_ENDINGS, ".json", ".xlsx"):
        raise refusal(
            path, "The ending does not name a kind of building file.", "End it with .yaml, .json or .xlsx."
        )


def building_file(building: Building, path: Path) -> bytes:
    """A building in the format that a file's ending names."""
    require_building_ending(path)
    ending = path.suffix.lower()
    if ending == ".xlsx":
        from rlbcheck.files.form.writing import form

        return form(building)
    return (yaml_text if ending in YAML_ENDINGS else json_text)(plain_data(building)).encode()


def changed_file(original: Submission, changed: Submission, path: Path) -> bytes:
    if path.suffix.lower() in YAML_ENDINGS and original.text is not None:
        text = with_comments_kept(original.text, original.document.root, changed.document.root)
        try:
            if (
                text
                and submission_from_bytes(text.encode(), str(path)).measured.building
                == changed.measured.building
            ):
                return text.encode()
        except InputError:
            pass
        warnings.warn(
            "The copy is written afresh, without the original's comments and aliases.", stacklevel=2
        )
    return building_file(changed.measured.building, path)
