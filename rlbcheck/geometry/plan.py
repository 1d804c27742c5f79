"""The measured plan. Each measurement is made once, when first asked for."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from shapely import Point, Polygon, STRtree

from rlbcheck.building.layout import LaidStorey
from rlbcheck.geometry import outline as outlines
from rlbcheck.geometry.frame import Frame, own_frame
from rlbcheck.geometry.junctions import voids_in, wall_lines
from rlbcheck.geometry.lines import PlacedWall, WallLine, line_through
from rlbcheck.geometry.piers import Reach, shear_piers
from rlbcheck.geometry.rooms import Room, rooms
from rlbcheck.geometry.row import Row
from rlbcheck.geometry.sides import Side, sides
from rlbcheck.geometry.stacking import stacked
from rlbcheck.geometry.tolerances import rounded

DIRECTIONS = ("x", "y")
ACROSS = {"x": "y", "y": "x"}


class StoreyPlan:
    def __init__(self, laid: LaidStorey, frame: Frame, below: "StoreyPlan | None") -> None:
        self.laid = laid
        self.below = below
        self.above: StoreyPlan | None = None
        self.walls = [PlacedWall(wall, frame.place(wall.start), frame.place(wall.end)) for wall in laid.walls]
        self.outline_points = [frame.place(point) for point in laid.outline or ()]

    @cached_property
    def lines(self) -> tuple[WallLine, ...]:
        return wall_lines([placed for placed in self.walls if placed.wall.is_structural])

    @cached_property
    def partitions(self) -> list[WallLine]:
        drawn = (line_through([(p.start, p.end, p)]) for p in self.walls if not p.wall.is_structural)
        return [replace(line, voids=voids_in(line)) for line in drawn]

    @cached_property
    def shear_piers(self) -> dict[WallLine, list[Reach]]:
        return {line: list(shear_piers(line)) for line in self.lines}

    @cached_property
    def enclosed(self) -> list[Polygon]:
        return outlines.regions(outlines.centre_lines(self.lines))

    @cached_property
    def loop(self) -> Polygon | None:
        return outlines.outer_loop(self.lines, self.enclosed)

    @cached_property
    def outline(self) -> Polygon | None:
        return Polygon(self.outline_points) if self.outline_points else self.loop

    @cached_property
    def sizes(self) -> dict[str, float] | None:
        """The sides of the rectangle that bounds the outline."""
        return None if self.outline is None else outlines.sizes(self.outline)

    @cached_property
    def sides(self) -> list[Side] | None:
        """Under a floor that overhangs them, or beside an open porch, the outer walls are still external."""
        if self.loop is not None:
            return sides(self.loop, self.lines)
        if self.outline is None:
            return None
        boundaries = [*outlines.outer_loops(self.enclosed), self.outline]
        found = (side for boundary in boundaries for side in sides(boundary, self.lines))
        return list({frozenset((side.start, side.end)): side for side in found}.values())

    @cached_property
    def external(self) -> dict[WallLine, list[tuple[Side, Reach]]]:
        """The parts of each line that lie on a side."""
        found: dict[WallLine, list[tuple[Side, Reach]]] = {line: [] for line in self.lines}
        for side in self.sides or ():
            for reach in side.reaches:
                found[reach.line].append((side, reach))
        return found

    @cached_property
    def rooms(self) -> list[Room] | None:
        if self.outline is None:
            return None
        return rooms(self.enclosed, self.lines, self.outline if self.outline_points else None)

    @cached_property
    def row(self) -> Row | None:
        span = self.laid.slab.span
        return None if span is None else Row(self.shear_piers, span)

    def room_at(self, point: Point) -> Room | None:
        hits = self._room_index.query(point, "within")
        return (self.rooms or [])[hits[0]] if len(hits) else None

    @cached_property
    def _room_index(self) -> STRtree:
        return STRtree([room.shape for room in self.rooms or ()])

    @cached_property
    def lines_below(self) -> dict[WallLine, list[WallLine]]:
        return stacked(self.lines, self.below.lines if self.below else ())

    @cached_property
    def lines_above(self) -> dict[WallLine, list[WallLine]]:
        return stacked(self.lines, self.above.lines if self.above else ())


class Plan:
    """The storeys that are checked, bottom first, and the attic if there is one."""

    def __init__(self, laid: Sequence[LaidStorey]) -> None:
        full = [storey for storey in laid if not storey.is_attic]
        self.frame = own_frame([wall for storey in full for wall in storey.walls if wall.is_structural])
        self.storeys: list[StoreyPlan] = []
        for storey in full:
            below = self.storeys[-1] if self.storeys else None
            self.storeys.append(StoreyPlan(storey, self.frame, below))
            if below:
                below.above = self.storeys[-1]
        self.attic = StoreyPlan(laid[-1], self.frame, self.storeys[-1]) if len(full) < len(laid) else None

    @property
    def levels(self) -> list[StoreyPlan]:
        return [*self.storeys, self.attic] if self.attic else self.storeys

    @cached_property
    def sizes(self) -> dict[str, float] | None:
        """The sides of the rectangle that bounds every storey."""
        bounds = [storey.outline.bounds for storey in self.storeys if storey.outline is not None]
        if not bounds or len(bounds) < len(self.storeys):
            return None
        left, bottom, right, top = zip(*bounds, strict=True)
        return {"x": rounded(max(right) - min(left)), "y": rounded(max(top) - min(bottom))}
