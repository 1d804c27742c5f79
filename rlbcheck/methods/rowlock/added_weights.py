"""Weights that the manual's units leave out: overhangs, partitions, heavier walls and stated loads."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from rlbcheck.building.quantities import Point
from rlbcheck.geometry.unit_row import UnitRow, UnitWall
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.methods.calculation import MEASURED
from rlbcheck.methods.rowlock.inputs import Inputs, Stack
from rlbcheck.methods.rowlock.wall_shares import pieces_beyond_walls, pieces_of_line, share_of
from rlbcheck.methods.traced import Figure, given, greatest
from rlbcheck.structure import weights
from rlbcheck.values.unknown import Number, total

Lump = tuple[Number, Point]

_SYMBOLS = {"overhang": "Wo", "partitions": "Wp", "walls": "Wh", "stated": "Ws"}


class AddedWeight(NamedTuple):
    """`level` is 0 at the ground, and 1 at the slab over the ground storey. `lumps` say where it lies."""

    kind: str
    level: int
    weight: Figure
    lumps: Sequence[Lump]

    def part_on(self, row: UnitRow, wall: UnitWall, counts: Callable[[Point], bool] | None = None) -> Figure:
        """What reaches a wall, of all the lumps or of those that `counts` accepts."""
        lumps = [(weight, at) for weight, at in self.lumps if counts is None or counts(at)]
        part = total(weight * share_of(row, wall, at) for weight, at in lumps)
        whole = self.weight.symbol
        if counts is None:
            return given(f"{whole},w", part, "kN", f"Part of {whole} that the wall takes", MEASURED)
        return given(f"{whole},v", part, "kN", f"Part of {whole} that rests on the wall", MEASURED)


def added_weights(inputs: Inputs, line_loads: Mapping[Stack, Sequence[Figure]]) -> list[AddedWeight]:
    return [*_overhangs(inputs), *_partitions(inputs), *_heavier_walls(inputs), *_stated(inputs, line_loads)]


def _summed(kind: str, level: int, meaning: str, lumps: Sequence[Lump]) -> Iterator[AddedWeight]:
    if (weight := total(weight for weight, _ in lumps)) != 0:
        yield AddedWeight(
            kind, level, given(f"{_SYMBOLS[kind]}{level}", weight, "kN", meaning, MEASURED), lumps
        )


def _along(row: UnitRow, start: Point, end: Point, per_metre: Number) -> list[Lump]:
    return [(per_metre * length, at) for length, at in pieces_of_line(row, start, end)]


def _overhangs(inputs: Inputs) -> Iterator[AddedWeight]:
    for level, (storey, row, load) in enumerate(
        zip(inputs.storeys, inputs.rows, inputs.slabs, strict=True), 1
    ):
        if storey.outline is not None and (pieces := list(pieces_beyond_walls(row, storey.outline))):
            meaning = f"Area of the slab over {storey.laid.name} beyond the walls"
            area = given(f"Ao{level}", sum(area for area, _ in pieces), "m2", meaning, MEASURED)
            clause = inputs.code.clause("rowlock_seismic_weight")
            weight = (area * load).named(f"{_SYMBOLS['overhang']}{level}", "kN", "Its weight", clause)
            yield AddedWeight("overhang", level, weight, [(load.value * area, at) for area, at in pieces])


def _partitions(inputs: Inputs) -> Iterator[AddedWeight]:
    """Each acts at the slab over it, which gives the greater moment."""
    for level, (storey, row) in enumerate(zip(inputs.storeys, inputs.rows, strict=True), 1):
        lumps: list[Lump] = []
        for line in storey.partitions:
            for extent, weight in weights.wall_weights(line, storey.laid.height):
                lumps += _along(row, *extent.ends, weight / (extent.end - extent.start))
        yield from _summed("partitions", level, f"Partitions drawn in {storey.laid.name}", lumps)


def _heavier_walls(inputs: Inputs) -> Iterator[AddedWeight]:
    """Half of a wall acts at each end of its storey, and its parapet at the roof."""
    lightest, top = inputs.row.wall_weight.value, len(inputs.storeys)
    lumps: list[list[Lump]] = [[] for _ in range(top + 1)]
    for level, (storey, row) in enumerate(zip(inputs.storeys, inputs.rows, strict=True), 1):
        half = storey.laid.height / 2
        heights = {level - 1: half, level: half + (inputs.row.parapet.value if level == top else 0.0)}
        for line in storey.lines:
            for start, end, placed in line.stretches:
                if (weight := inputs.face_weight(placed.wall)) != lightest:
                    for at, height in heights.items():
                        lumps[at] += _along(
                            row, line.point(start), line.point(end), (weight - lightest) * height
                        )
    for level, found in enumerate(lumps):
        yield from _summed("walls", level, f"What heavier walls add at level {level}", found)


def _stated(inputs: Inputs, line_loads: Mapping[Stack, Sequence[Figure]]) -> Iterator[AddedWeight]:
    """A stated load is all that stands on a wall, so only its excess over what is counted above is added."""
    lumps: list[list[Lump]] = [[] for _ in inputs.rows]
    for stack, loads in line_loads.items():
        counted: Number = 0.0
        for index in reversed(range(len(stack))):
            counted = counted + loads[index].value
            excess = list(_excess(inputs, inputs.rows[index], stack[index].extent, counted))
            counted = counted + total(weight for weight, _ in excess) / stack[index].extent.length
            lumps[index] += excess
    for level, (storey, found) in enumerate(zip(inputs.storeys, lumps, strict=True), 1):
        meaning = f"What the loads stated for the walls of {storey.laid.name} add to their line loads"
        yield from _summed("stated", level, meaning, found)


def _excess(inputs: Inputs, row: UnitRow, extent: Extent, counted: Number) -> Iterator[Lump]:
    line = extent.line
    for start, end, placed in line.stretches_between(extent.start, extent.end):
        if placed.wall.load:
            excess = greatest(0, Figure(inputs.stated_load(placed.wall) - counted)).value
            yield from _along(
                row, line.point(max(start, extent.start)), line.point(min(end, extent.end)), excess
            )
