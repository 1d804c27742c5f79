"""Elevations of the walls that have failures, each through all its storeys."""

from collections.abc import Iterable, Iterator

from rlbcheck.building.quantities import Point
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.walls.lines import Aperture, WallLine
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.render.drawing.annotation import balloon, dimensions, scale_to_fit
from rlbcheck.render.drawing.canvas import FAINT, INK, PAPER, TONES, Canvas, Drawing
from rlbcheck.render.drawing.marks import Mark, Marks, rule_anchor

Stack = dict[WallLine, StoreyPlan]
"""Wall lines that stand one over another, the lowest first."""

_LEFT, _TOP, _RIGHT, _BOTTOM = 13.0, 3.0, 3.0, 9.0
_PAPER_SIZE = (160.0, 70.0)
_SMALLEST_SCALE = 100
_MOST_NAMED = 6


def stacks_at_fault(measured: MeasuredBuilding, marks: Marks) -> list[list[Stack]]:
    """The stacks that have marks, in groups that are alike.

    Those with marked openings and piers come first, as a plan shows them poorly.
    """
    stack_of: dict[WallLine, Stack] = {}
    detail: dict[int, tuple[Stack, bool]] = {}
    for storey in measured.plan.storeys:
        for line in storey.lines:
            stack_of[line] = next((stack_of[below] for below in storey.lines_below[line]), {})
            stack_of[line][line] = storey
        for mark in marks.on(storey):
            for stack in (stack_of[extent.line] for extent in mark.extents):
                detail[id(stack)] = (stack, mark.form != "wall" or detail.get(id(stack), (stack, False))[1])
    on_line: dict[WallLine, list[Mark]] = {}
    for mark in (mark for storey in measured.plan.storeys for mark in marks.on(storey) if mark.extents):
        on_line.setdefault(mark.extents[0].line, []).append(mark)
    alike: dict[object, list[Stack]] = {}
    for stack, _ in sorted(detail.values(), key=lambda entry: not entry[1]):
        alike.setdefault(
            tuple(_appearance(line, stack[line], on_line.get(line, ())) for line in stack), []
        ).append(stack)
    return list(alike.values())


def _appearance(line: WallLine, storey: StoreyPlan, marks: Iterable[Mark]) -> object:
    """All that an elevation shows of a line, other than its name and its junctions."""

    def along(*places: float) -> tuple[float, ...]:
        return tuple(round(place - line.start, 2) for place in places)

    openings = tuple(
        (along(each.start, each.end), each.opening.given.height, each.opening.sill) for each in line.apertures
    )
    faults = frozenset(
        (along(mark.extents[0].start, mark.extents[0].end), *mark.faults.items()) for mark in marks
    )
    return storey, along(line.end), openings, faults


def draw_elevations(measured: MeasuredBuilding, marks: Marks, groups: list[list[Stack]]) -> Iterator[Drawing]:
    """One for each group of like stacks."""
    stacks = [group[0] for group in groups]
    longest = max((high - low for low, high in map(_range_along, stacks)), default=0.0)
    tallest = sum(storey.laid.height for storey in measured.plan.storeys) + (measured.building.parapet or 0.0)
    scale = max(_SMALLEST_SCALE, scale_to_fit(longest, tallest, *_PAPER_SIZE))
    for number, group in enumerate(groups, 1):
        yield _Elevation(measured, group, number, scale).draw(marks)


def _names(stacks: Iterable[Stack]) -> str:
    ids = list(
        dict.fromkeys(each.placed.wall.id for stack in stacks for line in stack for each in line.stretches)
    )
    return ", ".join(ids[:_MOST_NAMED]) + (" and more" if ids[_MOST_NAMED:] else "")


def _range_along(stack: Stack) -> tuple[float, float]:
    ends = [end for line in stack for end in next(iter(stack)).project(line, line.start, line.end)]
    return min(ends), max(ends)


class _Elevation:
    def __init__(self, measured: MeasuredBuilding, alike: list[Stack], number: int, scale: int) -> None:
        stack = alike[0]
        self._stack, self._datum = stack, next(iter(stack))
        self._start, end = _range_along(stack)
        self._per_metre = 1000 / scale
        self._parapet = measured.building.parapet or 0.0
        self._floors: dict[StoreyPlan, float] = {}
        self._top = 0.0
        for storey in dict.fromkeys(stack.values()):
            self._floors[storey] = self._top
            self._top += storey.laid.height
        sense = "" if self._datum.direction == "skew" else f", {self._datum.direction} to the right"
        title = f"Wall {_names([stack])}{sense}, 1:{scale}" + (
            f". Alike: {_names(alike[1:])}" if alike[1:] else ""
        )
        width, height = (end - self._start) * self._per_metre, (self._top + self._parapet) * self._per_metre
        self._canvas = Canvas(f"elevation-{number}", title, _LEFT + width + _RIGHT, _TOP + height + _BOTTOM)

    def _paper(self, line: WallLine, along: float, height: float) -> Point:
        x = self._datum.along(line.point(along)) - self._start
        y = self._top + self._parapet - self._floors[self._stack[line]] - height
        return _LEFT + x * self._per_metre, _TOP + y * self._per_metre

    def _face(self, extent: Extent) -> tuple[Point, Point]:
        height = self._stack[extent.line].laid.height
        return self._paper(extent.line, extent.start, 0), self._paper(extent.line, extent.end, height)

    def _hole(self, line: WallLine, aperture: Aperture) -> tuple[Point, Point]:
        height = aperture.opening.given.height
        sill = (
            (self._stack[line].laid.height - height) / 2
            if aperture.opening.sill is None
            else aperture.opening.sill
        )
        return self._paper(line, aperture.start, sill), self._paper(line, aperture.end, sill + height)

    def draw(self, marks: Marks) -> Drawing:
        canvas = self._canvas
        own = [
            m
            for storey in self._floors
            for m in marks.on(storey)
            if m.extents and m.extents[0].line in self._stack
        ]
        for line, storey in self._stack.items():
            canvas.box(*self._face(Extent(line, line.start, line.end)), "#e6e9ed", INK)
            if storey.above is None and storey.external[line] and self._parapet:
                top = storey.laid.height
                corners = self._paper(line, line.start, top), self._paper(line, line.end, top + self._parapet)
                canvas.box(*corners, "#e6e9ed", INK)
        for mark in own:
            for extent in mark.extents if mark.form != "opening" and mark.tone in ("fail", "refer") else ():
                strength = 0.16 if extent.length > 0.99 * extent.line.length else 0.6
                canvas.box(*self._face(extent), canvas.hatch(mark.tone), opacity=strength)
        for line in self._stack:
            self._details(line)
        for mark in own:
            with canvas.link(rule_anchor(mark.rules[0]), f"face-{mark.number}", mark.title):
                self._mark(mark)
        self._dimensions()
        return canvas.drawing()

    def _details(self, line: WallLine) -> None:
        for junction in line.junctions:
            self._canvas.line(
                *self._face(Extent(line, junction, junction)), stroke=FAINT, stroke_dasharray="1.2 .8"
            )
        for aperture in line.apertures:
            dashes = ".6 .6" if aperture.opening.sill is None else "none"
            self._canvas.box(*self._hole(line, aperture), PAPER, INK, stroke_dasharray=dashes)

    def _mark(self, mark: Mark) -> None:
        extent = mark.extents[0]
        aperture = next(
            (each for each in extent.line.apertures if mark.form == "opening" and each.start == extent.start),
            None,
        )
        (left, bottom), (right, top) = self._hole(extent.line, aperture) if aperture else self._face(extent)
        self._canvas.box((left, bottom), (right, top), "none", TONES[mark.tone], stroke_width=0.45)
        x, y = (left + right) / 2, (top + bottom) / 2 if aperture else top + 3.2
        balloon(self._canvas, mark, [(x + shift, y + drop) for drop in (0, 6, 12) for shift in (0, 6, -6)])

    def _dimensions(self) -> None:
        canvas, lowest = self._canvas, [line for line, s in self._stack.items() if self._floors[s] == 0]
        edges = [(line, at) for line in lowest for at in (line.start, line.end, *line.jambs)]
        dimensions(
            canvas, [self._paper(line, at, 0)[0] for line, at in edges], canvas.height - 2.5, self._per_metre
        )
        levels = [self._top + self._parapet - floor for floor in (*self._floors.values(), self._top)]
        dimensions(
            canvas, [_TOP + level * self._per_metre for level in levels], 10.0, self._per_metre, upright=True
        )
        for storey, floor in self._floors.items():
            middle = self._top + self._parapet - floor - storey.laid.height / 2
            canvas.text((3.0, _TOP + middle * self._per_metre), storey.laid.name[:12], upright=True)
