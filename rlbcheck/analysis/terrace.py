"""Seismic forces and line loads on a Rowlock Bond terrace, whose floors are flexible diaphragms."""

from collections.abc import Sequence
from typing import NamedTuple

from rlbcheck.analysis.base_shear import Forces, Level, spread
from rlbcheck.analysis.figures import GRAVITY, Constants, Figure, total


class Floor(NamedTuple):
    """A storey and the slab that it carries. A roof has no `live`."""

    name: str
    height: Figure
    dead: Figure
    live: Figure | None
    partitions: Figure | None = None


class Row(NamedTuple):
    units: Figure
    width: Figure
    length: Figure
    has_spine: bool
    wall_weight: Figure
    parapet: Figure
    floors: Sequence[Floor]


class Terrace(NamedTuple):
    row: Row
    floor_loads: list[Figure]
    levels: list[Level]
    forces: Forces


def analyse(row: Row, code: Constants) -> Terrace:
    acceleration = (
        code["plateau_factor"] * code["ground_acceleration"] * code["soil_factor"] / code["ductility_factor"]
    )
    sd = acceleration.named("Sd", "g", "Design acceleration", "B.2")
    walls = (3 if row.has_spine else 2) * row.units * row.width + (row.units + 1) * row.length
    masonry = (row.wall_weight * walls).named(
        "WM", "kN/m", "Walls, taken as solid, per metre of height", "Section 04"
    )
    area = (row.width * row.length).named("A", "m2", "Area of a unit")
    loads, levels, carried = [], [], []
    for index, floor in enumerate(row.floors):
        number, above = index + 1, row.floors[index + 1 : index + 2]
        load = floor.dead if floor.live is None else floor.dead + code["live_load_share"] * floor.live
        loads.append(
            load.named(f"p{number}", "kPa", f"Seismic load of the slab over {floor.name}", "Section 04")
        )
        slab = row.units * (area * loads[-1]).named(
            f"W{number}", "kN", "Its weight in one unit", "Section 04"
        )
        carried.append(slab if floor.partitions is None else slab + floor.partitions)
        tributary = floor.height / 2 + (above[0].height / 2 if above else row.parapet)
        weight = (tributary * masonry + carried[-1]).named(
            f"m{number}", "kN", "Weight at this level", "B.3.2"
        )
        height = total(each.height for each in row.floors[:number]).named(
            f"z{number}", "m", "Its height above ground"
        )
        levels.append(Level(floor.name, height, weight))
    overall = (levels[-1].height + row.parapet).named("H", "m", "Height to the top of the parapet")
    shear = (sd / GRAVITY * (overall * masonry + total(carried))).named("Fb", "kN", "Base shear", "B.3.2")
    return Terrace(row, loads, levels, Forces(shear, spread(shear, levels, "B.3.2")))


def wall_forces(terrace: Terrace, position: str) -> list[Figure]:
    """At each level: on an end or dividing wall, or on one unit's front, back or spine wall."""
    row = terrace.row
    shares = {"end": 2, "dividing": 1, "spine": 2}.get(position, 4 if row.has_spine else 2)
    walls = row.units if shares == 1 else shares * row.units
    return [
        (force / walls).named(f"Fw{number}", "kN", f"Force on the wall at level {number}", "B.3.2")
        for number, force in enumerate(terrace.forces.storey_forces, 1)
    ]


def line_loads(
    terrace: Terrace, position: str, solidities: Sequence[Figure], code: Constants
) -> list[Figure]:
    """At each level: the wall above it and a strip of its slab. `solidities` are the upper storeys'."""
    row = terrace.row
    strip = {"end": row.width / 2, "dividing": row.width, "spine": 2 * code["tied_strip"]}.get(
        position, code["tied_strip"]
    )
    walls = [
        floor.height * (solid * row.wall_weight + (1 - solid) * code["glazing_weight"])
        for floor, solid in zip(row.floors[1:], solidities, strict=True)
    ]
    return [
        (wall + strip * load).named(f"w{number}", "kN/m", f"Line load at level {number}", "C")
        for number, (wall, load) in enumerate(
            zip([*walls, row.parapet * row.wall_weight], terrace.floor_loads, strict=True), 1
        )
    ]


def base_actions(terrace: Terrace, forces: Sequence[Figure]) -> tuple[Figure, Figure]:
    moment = total(force * level.height for force, level in zip(forces, terrace.levels, strict=True))
    return total(forces).named("Vw", "kN", "Shear at the base of the wall"), moment.named(
        "Mw", "kNm", "Moment at the base of the wall"
    )
