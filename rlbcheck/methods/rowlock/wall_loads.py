"""The forces and line loads on one wall of a unit, at every level."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from rlbcheck.geometry.unit_row import UnitWall
from rlbcheck.geometry.walls.stacking import open_area_over
from rlbcheck.methods.calculation import FROM_FILE, MEASURED
from rlbcheck.methods.rowlock import terrace_forces as formulas
from rlbcheck.methods.rowlock.added_weights import AddedWeight, added_weights
from rlbcheck.methods.rowlock.inputs import Inputs, Stack
from rlbcheck.methods.rowlock.wall_shares import is_outside
from rlbcheck.methods.traced import Figure, given, greatest, total
from rlbcheck.values.unknown import Number, least


class WallLoads(NamedTuple):
    """`least` are the manual's line loads, which hold the wall down. `most` add all else that rests on it."""

    forces: list[Figure]
    least: list[Figure]
    most: list[Figure]

    @property
    def figures(self) -> list[Figure]:
        return list(dict.fromkeys([*self.forces, *self.least, *self.most]))


def load_terrace(inputs: Inputs) -> tuple[formulas.TerraceForces, dict[Stack, WallLoads]]:
    line_loads = {stack: _least_loads(inputs, stack) for stack in inputs.stacks}
    added = added_weights(inputs, line_loads)
    by_level = [[each for each in added if each.level == level] for level in range(len(inputs.rows) + 1)]
    weights = [[each.weight for each in level] for level in by_level]
    terrace = formulas.analyse(inputs.row, inputs.slabs, weights, inputs.code)

    def on(stack: Stack) -> WallLoads:
        parts = [
            [each.part_on(row, wall) for each in level]
            for row, wall, level in zip(inputs.rows, stack, by_level[1:], strict=True)
        ]
        forces = formulas.wall_forces(terrace, stack[0].position, parts, inputs.code)
        return WallLoads(forces, line_loads[stack], _most_loads(inputs, stack, line_loads[stack], added))

    return terrace, {stack: on(stack) for stack in inputs.stacks}


def _lightest(inputs: Inputs, wall: UnitWall) -> Number:
    return least(map(inputs.face_weight, wall.extent.walls))


def _least_loads(inputs: Inputs, stack: Stack) -> list[Figure]:
    usual, weights, solidities = inputs.row.wall_weight, [], []
    for number, (storey, wall) in enumerate(zip(inputs.storeys, stack, strict=True), 1):
        place, weight = f"the wall in {storey.laid.name}", _lightest(inputs, wall)
        weights.append(
            usual
            if weight == usual.value
            else given(f"SW{number}", weight, "kPa", f"Weight of {place}", FROM_FILE)
        )
        if number > 1:
            solid = 1 - open_area_over(wall.extent, [wall.extent.line]) / (
                wall.extent.length * storey.laid.height
            )
            solidities.append(given(f"alpha{number}", solid, "", f"Solid share of {place}", MEASURED))
    return formulas.line_loads(inputs.row, inputs.slabs, stack[0].position, weights, solidities, inputs.code)


def _most_loads(
    inputs: Inputs, stack: Stack, least_loads: Sequence[Figure], added: Sequence[AddedWeight]
) -> list[Figure]:
    loads: list[Figure] = []
    for index in reversed(range(len(stack))):
        level, walls = index + 1, stack[index].extent.walls
        load = total([least_loads[index], *_further_loads(inputs, stack, index, added)])
        if values := [Figure(inputs.stated_load(wall)) for wall in walls if wall.load]:
            meaning = f"Load stated for the wall in {inputs.storeys[index].laid.name}, in an earthquake"
            stated = given(f"ws{level}", greatest(0, *values).value, "kN/m", meaning, FROM_FILE)
            load = greatest(load, stated - total(loads) if loads else stated)
        if load is not least_loads[index]:
            load = load.named(f"w{level},max", "kN/m", f"Greatest line load at level {level}")
        loads.insert(0, load)
    return loads


def _further_loads(
    inputs: Inputs, stack: Stack, index: int, added: Sequence[AddedWeight]
) -> Iterator[Figure]:
    """On the top of the wall in one storey: overhangs, the partitions above, and any heavier wall above."""
    row, wall, level = inputs.rows[index], stack[index], index + 1
    # The slab spans onto the end and dividing walls. The others take only what overhangs them.
    length = inputs.row.length if wall.unit is None else inputs.row.width
    counts = (lambda _: True) if wall.unit is None else partial(is_outside, row, wall)
    for each in added:
        if (each.kind, each.level) in (("overhang", level), ("partitions", level + 1)):
            part = each.part_on(row, wall, counts)
            if part.value != 0:
                yield part / length
    is_roof = level == len(stack)
    above = wall if is_roof else stack[level]
    if len(values := set(map(inputs.face_weight, above.extent.walls))) > 1:
        spread = greatest(*map(Figure, values)).value - _lightest(inputs, above)
        height = inputs.row.parapet if is_roof else inputs.row.floors[level].height
        meaning = "Weight of the heaviest part of the wall above, less that of the lightest"
        yield height * given(f"dSW{level}", spread, "kPa", meaning, FROM_FILE)
