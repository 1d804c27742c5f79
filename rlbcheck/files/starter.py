"""The file that `rlbcheck init` writes.

It holds a small plan, and every other field left blank, so that nothing can pass on a value
which the user never gave.
"""

import textwrap
from collections.abc import Iterator
from pathlib import Path

from rlbcheck.building.description import Building
from rlbcheck.files.submission import submission_from_bytes
from rlbcheck.files.writing import YAML_ENDINGS, building_file
from rlbcheck.parsing.fields import Model
from rlbcheck.parsing.introspection import entries
from rlbcheck.resources import REPORTS

GROUPS = ("site", "use", "masonry", "reinforcement", "footing", "declared")


def starter(path: Path, terrace: bool) -> bytes:
    plan = (REPORTS / "starters" / ("terrace.yaml" if terrace else "walls.yaml")).read_bytes()
    if path.suffix.lower() in YAML_ENDINGS:
        return plan + "\n".join([*blank_fields(Building, GROUPS), ""]).encode()
    return building_file(submission_from_bytes(plan, "starter.yaml").measured.building, path)


def blank_fields(model: type[Model], keys: tuple[str, ...] | None = None, indent: str = "") -> Iterator[str]:
    """Lines of YAML: each field with no value, under its help as a comment."""
    for key, entry in entries(model).items():
        if keys is None or key in keys:
            if not indent:
                yield ""
            hint = f" ({entry.reader.hint()})" if entry.reader and entry.reader.hint() else ""
            lead = f"{indent}# "
            yield from textwrap.wrap(entry.meaning + hint, 100, initial_indent=lead, subsequent_indent=lead)
            yield f"{indent}{key}:"
            if entry.model:
                yield from blank_fields(entry.model, indent=f"{indent}  ")
