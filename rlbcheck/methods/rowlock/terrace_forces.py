"""Seismic forces and line loads on a Rowlock Bond terrace, whose floors are flexible diaphragms."""

from collections.abc import Sequence
from typing import NamedTuple

from rlbcheck.methods.seismic.base_shear import Forces, Level, spread
from rlbcheck.methods.traced import GRAVITY, Constants, Figure, total


class TerraceFloor(NamedTuple):
    """A storey and the slab that it carries. A roof has no `live`."""

    name: str
    height: Figure
    dead: Figure
    live: Figure | None


class TerraceSizes(NamedTuple):
    units: Figure
    width: Figure
    length: Figure
    has_spine: bool
    wall_weight: Figure
    parapet: Figure
    floors: Sequence[TerraceFloor]


class TerraceForces(NamedTuple):
    """`unit_weights` are the weights of the levels, without what is added to the manual's units."""

    row: TerraceSizes
    unit_weights: list[Figure]
    levels: list[Level]
    forces: Forces


def slab_loads(row: TerraceSizes, code: Constants) -> list[Figure]:
    return [
        (floor.dead if floor.live is None else floor.dead + code["live_load_share"] * floor.live).named(
            f"p{number}",
            "kPa",
            f"Seismic load of the slab over {floor.name}",
            code.clause("rowlock_unit_weight"),
        )
        for number, floor in enumerate(row.floors, 1)
    ]


def analyse(
    row: TerraceSizes, slabs: Sequence[Figure], added: Sequence[Sequence[Figure]], code: Constants
) -> TerraceForces:
    """`added` holds further weights at the ground, and then at each level."""
    acceleration = (
        code["plateau_factor"] * code["ground_acceleration"] * code["soil_factor"] / code["ductility_factor"]
    )
    sd = acceleration.named("Sd", "g", "Design acceleration", code.clause("rowlock_acceleration"))
    unit_clause, level_clause = code.clause("rowlock_unit_weight"), code.clause("rowlock_seismic_weight")
    walls = (3 if row.has_spine else 2) * row.units * row.width + (row.units + 1) * row.length
    masonry = (row.wall_weight * walls).named(
        "WM", "kN/m", "Walls, taken as solid, per metre of height", unit_clause
    )
    area = (row.width * row.length).named("A", "m2", "Area of a unit")
    unit_weights, levels, carried = [], [], []
    for number, (floor, load) in enumerate(zip(row.floors, slabs, strict=True), 1):
        carried.append(
            row.units * (area * load).named(f"W{number}", "kN", "Its weight in one unit", unit_clause)
        )
        above = row.floors[number].height / 2 if number < len(row.floors) else row.parapet
        weight = (floor.height / 2 + above) * masonry + carried[-1]
        if added[number]:
            weight = weight.named(
                f"mu{number}", "kN", "Weight of the units alone at this level", level_clause
            )
        unit_weights.append(weight)
        weight = total([weight, *added[number]]).named(
            f"m{number}", "kN", "Weight at this level", level_clause
        )
        height = total(each.height for each in row.floors[:number]).named(
            f"z{number}", "m", "Its height above ground"
        )
        levels.append(Level(floor.name, height, weight))
    overall = (levels[-1].height + row.parapet).named("H", "m", "Height to the top of the parapet")
    whole = total([overall * masonry, *carried, *(weight for level in added for weight in level)])
    shear = (sd / GRAVITY * whole).named("Fb", "kN", "Base shear", code.clause("rowlock_base_shear"))
    forces = Forces(shear, spread(shear, levels, code.clause("rowlock_storey_force")))
    return TerraceForces(row, unit_weights, levels, forces)


def wall_forces(
    terrace: TerraceForces, position: str, added: Sequence[Sequence[Figure]], code: Constants
) -> list[Figure]:
    """At each level: on an end or dividing wall, or on one unit's front, back or spine wall.

    `added` holds, for each level, the wall's part of each further weight there.
    """
    row = terrace.row
    shares = {"end": 2, "dividing": 1, "spine": 2}.get(position, 4 if row.has_spine else 2)
    walls = row.units if shares == 1 else shares * row.units
    forces = [
        force * total([units / walls, *parts]) / level.weight if parts else force / walls
        for force, units, level, parts in zip(
            terrace.forces.storey_forces, terrace.unit_weights, terrace.levels, added, strict=True
        )
    ]
    return [
        force.named(
            f"Fw{number}", "kN", f"Force on the wall at level {number}", code.clause("rowlock_wall_force")
        )
        for number, force in enumerate(forces, 1)
    ]


def line_loads(
    row: TerraceSizes,
    slabs: Sequence[Figure],
    position: str,
    weights: Sequence[Figure],
    solidities: Sequence[Figure],
    code: Constants,
) -> list[Figure]:
    """At each level: the wall above it and a strip of its slab.

    `weights` are the wall's in every storey, and `solidities` its solid share in the upper ones.
    """
    strip = {"end": row.width / 2, "dividing": row.width, "spine": 2 * code["tied_strip"]}.get(
        position, code["tied_strip"]
    )
    walls = [
        floor.height * (solid * weight + (1 - solid) * code["glazing_weight"])
        for floor, weight, solid in zip(row.floors[1:], weights[1:], solidities, strict=True)
    ]
    clause = code.clause("rowlock_line_load")
    return [
        (wall + strip * load).named(f"w{number}", "kN/m", f"Line load at level {number}", clause)
        for number, (wall, load) in enumerate(zip([*walls, row.parapet * weights[-1]], slabs, strict=True), 1)
    ]


def storey_actions(terrace: TerraceForces, forces: Sequence[Figure], storey: int) -> tuple[Figure, Figure]:
    """The shear and moment in a wall at the foot of a storey. The ground storey is 0."""
    levels = terrace.levels
    arms = [level.height - levels[storey - 1].height if storey else level.height for level in levels[storey:]]
    moment = total(force * arm for force, arm in zip(forces[storey:], arms, strict=True))
    place = f"in the wall at the foot of {levels[storey].name}"
    return total(forces[storey:]).named("Vw", "kN", f"Shear {place}"), moment.named(
        "Mw", "kNm", f"Moment {place}"
    )
