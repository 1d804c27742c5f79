"""A storey's `changes` as rows of the form: one for a wall's own fields, and one for each of its openings."""

from collections.abc import Iterator
from typing import Any

from rlbcheck.files.form.rows import Values
from rlbcheck.files.form.tables import CHANGED_OPENING, CHANGED_WALL, tables
from rlbcheck.parsing.tree import value_at


def change_rows(building: dict[str, Any]) -> Iterator[Values]:
    for number, storey in enumerate(building.get("storeys", ()), 1):
        for wall in storey.get("changes", ()):
            links = {"storey": storey.get("name", number), CHANGED_WALL: wall["id"]}
            if _values(wall) or "openings" not in wall:
                yield links | _values(wall)
            for opening in wall.get("openings", ()):
                yield links | {CHANGED_OPENING: opening["id"]} | _values(opening)


def _values(change: dict[str, Any]) -> Values:
    columns = (column for column in tables()["Changes"].columns.values() if column.path)
    return {each.name: value for each in columns if (value := value_at(change, each.path)) is not None}
