"""The elements of a row of units: its walls, their braced bays, and the members of its frames."""

from rlbcheck.facts.items import Measured
from rlbcheck.facts.units import bays_of, frames_of, members_of, row_of
from rlbcheck.geometry.row import UnitWall
from rlbcheck.values.unknown import Unknown
from rlbcheck.values.vocabulary import Element

ROW_KINDS = ("unit_wall", "shear_bay", "frame_member")


def row_elements(ground: Element) -> dict[str, list[Element]]:
    root = ground.context["building"]
    whole: Measured = root.item
    row = row_of(ground.item.plan)
    if isinstance(row, Unknown):
        return {kind: [Element(kind, row, ground.subject, ground)] for kind in ROW_KINDS}

    def subject(wall: UnitWall) -> dict[str, str]:
        return {
            **ground.subject,
            "wall": wall.reach.main_wall.id,
            **({"unit": str(wall.unit)} if wall.unit else {}),
        }

    storeys = [storey.laid.name for storey in whole.plan.storeys]
    return {
        "unit_wall": [Element("unit_wall", wall, subject(wall), ground) for wall in row.unit_walls],
        "shear_bay": [
            Element("shear_bay", bay, {**subject(wall), "panel": bay.label}, ground)
            for wall in row.unit_walls
            for bay in bays_of(wall)
        ],
        "frame_member": [
            Element(
                "frame_member",
                member,
                {"storey": storeys[member.storey], "wall": frame.name, "member": member.name},
                root,
            )
            for frame in frames_of(whole, row)
            for member in members_of(frame, len(storeys))
        ],
    }
