"""The elements of a row of units: its walls, their braced bays, and the members of its frames."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from rlbcheck.facts.terrace_units.facts import bays_of, frames_of, members_of, row_of
from rlbcheck.geometry.unit_row import UnitRow, UnitWall
from rlbcheck.values.unknown import Unknown
from rlbcheck.values.vocabulary import Element


def row_elements(storeys: Sequence[Element]) -> dict[str, Callable[[], list[Element]]]:
    """For each kind, a function that makes its elements."""
    return {
        "unit_wall": partial(_in_rows, "unit_wall", storeys, _unit_walls),
        "shear_bay": partial(_in_rows, "shear_bay", storeys, _shear_bays),
        "frame_member": partial(_in_rows, "frame_member", storeys[:1], _frame_members),
    }


def _in_rows(
    kind: str, storeys: Sequence[Element], make: Callable[[Element, UnitRow], Iterator[Element]]
) -> list[Element]:
    found: list[Element] = []
    for storey in storeys:
        row = row_of(storey.item.plan)
        found += (
            [Element(kind, row, storey.subject, storey)] if isinstance(row, Unknown) else make(storey, row)
        )
    return found


def _subject(storey: Element, wall: UnitWall) -> dict[str, str]:
    unit = {"unit": str(wall.unit)} if wall.unit else {}
    return {**storey.subject, "wall": wall.extent.main_wall.id, **unit}


def _unit_walls(storey: Element, row: UnitRow) -> Iterator[Element]:
    return (Element("unit_wall", wall, _subject(storey, wall), storey) for wall in row.unit_walls)


def _shear_bays(storey: Element, row: UnitRow) -> Iterator[Element]:
    for wall in row.unit_walls:
        for bay in bays_of(wall):
            yield Element("shear_bay", bay, {**_subject(storey, wall), "panel": bay.label}, storey)


def _frame_members(ground: Element, row: UnitRow) -> Iterator[Element]:
    root = ground.context["building"]
    names = [storey.laid.name for storey in root.item.plan.storeys]
    for frame in frames_of(root.item, row):
        for member in members_of(frame, len(names)):
            subject = {"storey": names[member.storey], "wall": frame.name, "member": member.name}
            yield Element("frame_member", member, subject, root)
