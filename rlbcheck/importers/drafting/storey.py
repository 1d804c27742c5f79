"""Makes one storey of a draft from the walls that were found in it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point
from rlbcheck.importers.drafting.doorways import doorways
from rlbcheck.importers.drafting.joining import join
from rlbcheck.importers.drafting.leaves import paired, without_linings
from rlbcheck.importers.drafting.overlaps import separated
from rlbcheck.importers.drafting.roles import assign_roles, mark_external
from rlbcheck.importers.drafting.walls import Hole, WallRun

_THINNEST, _THICKEST = 0.04, 2.0
_SMALLEST_OPENING = 0.05
_HIGHEST_DOOR_SILL = 0.15


class Omitted(NamedTuple):
    """A wall that is not in the draft. `source` identifies it in the model or drawing."""

    source: str
    name: str
    reason: str


class Doubt(NamedTuple):
    """A place that a person should look at, and a sentence that says why."""

    at: Point
    text: str


@dataclass
class FoundStorey:
    name: str
    height: float
    walls: list[WallRun]
    is_attic: bool = False
    slab: BaseGeometry | None = None
    """The plan of the floor or flat roof over it."""
    roofs: BaseGeometry | None = None
    """The plan of all that covers it, with any pitched or lower roofs."""
    floor: BaseGeometry | None = None
    """The plan of the floor under it."""
    doubts: list[Doubt] = field(default_factory=list)
    underlay: NDArray[np.float64] | None = None
    """The lines of the drawing that it was found in, indexed by line, end and axis."""
    texts: list[tuple[str, Point]] = field(default_factory=list)
    drawn_in: str = ""
    """The file, page and region of that drawing."""


@dataclass
class DraftStorey:
    found: FoundStorey
    walls: list[WallRun] = field(default_factory=list)
    guesses: list[str] = field(default_factory=list)
    omitted: list[Omitted] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def note(self, text: str, walls: Iterable[WallRun]) -> None:
        """Adds a guess about some walls, if there are any. `{}` in the text stands for their ids."""
        if ids := ", ".join(dict.fromkeys(wall.id for wall in walls)):
            self.guesses.append(f"{self.found.name}: {text.replace('{}', ids)}")

    def omit(self, wall: WallRun, reason: str) -> None:
        self.omitted.append(Omitted(wall.source or wall.id, wall.id, reason))


def draft_storey(found: FoundStorey, thinnest_structural: float) -> DraftStorey:
    storey = DraftStorey(found, doubts=list(found.doubts))
    runs = _single_walls(storey)
    reasons = assign_roles(runs, found.is_attic, thinnest_structural)
    join(runs)
    runs, inside = separated(runs)
    for lesser, greater in inside:
        kept = ", which takes its openings" if lesser.holes else ""
        storey.omit(lesser, f"it lies within wall {greater.id}{kept}")
    for role, reason in dict.fromkeys((run.role, reasons[run.id]) for run in runs):
        alike = (run for run in runs if (run.role, reasons[run.id]) == (role, reason))
        storey.note(f"role {role} is guessed for {{}}, as {reason}.", alike)
    storey.note(
        "the openings in {} may be incomplete. Add any that are missing, and remove `openings_incomplete`.",
        (run for run in runs if run.has_unread_openings),
    )
    _number_parts(runs)
    for run in runs:
        run.holes = list(_fitted_holes(storey, run))
    gaps = doorways(runs, found.height)
    for number, gap in enumerate(gaps, 1):
        gap.id = f"gap-{number}"
    storey.note("{}: a gap between walls in line is taken as a storey-high doorway.", gaps)
    storey.walls = [*runs, *gaps]
    return storey


def _single_walls(storey: DraftStorey) -> list[WallRun]:
    """One wall for each that would be built, of a thickness that a building file can hold."""
    runs, linings = without_linings(storey.found.walls)
    for lining, wall in linings:
        what = (
            "only insulation, cladding or a finish"
            if lining.material == "lining"
            else "a leaf that bears no load"
        )
        storey.omit(lining, f"it is {what}, on wall {wall.id}")
    mark_external(runs)
    runs, pairs = paired(runs)
    for wall, leaf in pairs:
        storey.omit(leaf, f"it is the second leaf of wall {wall.id}")
    storey.note(
        "two leaves side by side are taken as one cavity wall in {}. Confirm that they are tied.",
        (wall for wall, _ in pairs),
    )
    usable = []
    for run in runs:
        if _THINNEST <= round(run.thickness, 3) <= _THICKEST:
            usable.append(run)
        else:
            storey.omit(run, f"it is {run.thickness * 1000:.0f} mm thick")
    return usable


def _number_parts(runs: Sequence[WallRun]) -> None:
    """Gives the later parts of a divided wall ids of their own: W3, W3-2."""
    seen: Counter[str] = Counter()
    for run in runs:
        seen[run.id] += 1
        if seen[run.id] > 1:
            run.id = f"{run.id}-{seen[run.id]}"


def _fitted_holes(storey: DraftStorey, run: WallRun) -> Iterator[Hole]:
    """The openings, within the wall's length and the storey's height, and none overlapping another."""
    placed = []
    for hole in run.holes:
        height = min(max(hole.top - hole.bottom, _SMALLEST_OPENING), storey.found.height)
        sill = min(max(hole.bottom, 0.0), storey.found.height - height)
        if abs(sill - hole.bottom) > 0.1:
            storey.note("an opening in {} reaches out of the storey, and is moved into it.", [run])
        placed.append(
            Hole(max(hole.start, run.start), min(hole.end, run.end), sill, sill + height, hole.kind)
        )
    for hole in _merged(placed):
        if round(hole.end - hole.start, 4) > _SMALLEST_OPENING:
            yield hole
        else:
            storey.note("a sliver of an opening at an end of {} is left out.", [run])


def _merged(holes: list[Hole]) -> list[Hole]:
    while pair := next(((a, b) for a, b in combinations(holes, 2) if a.overlaps(b)), None):
        a, b = pair
        sides = min(a.start, b.start), max(a.end, b.end), min(a.bottom, b.bottom), max(a.top, b.top)
        holes = [Hole(*sides, a.kind or b.kind), *(hole for hole in holes if hole not in pair)]
    return sorted(holes)


def wall_content(run: WallRun) -> dict[str, Any]:
    """The wall as a building file gives it."""
    start, end = ([round(each, 4) + 0.0 for each in run.point(along)] for along in (run.start, run.end))
    content = {
        "id": run.id,
        "source": run.source,
        "from": start,
        "to": end,
        "thickness": round(run.thickness * 1000),
        "role": run.role,
        "masonry": _cavity_content(run),
        "openings_incomplete": run.has_unread_openings,
        "openings": [_opening_content(hole, run) for hole in run.holes],
    }
    return {key: value for key, value in content.items() if value}


def _cavity_content(run: WallRun) -> dict[str, Any]:
    if run.cavity is None:
        return {}
    sizes = {key: round(size * 1000) for key, size in run.cavity._asdict().items() if size}
    return {"bond": "cavity", **({"cavity": sizes} if sizes else {})}


def _opening_content(hole: Hole, run: WallRun) -> dict[str, Any]:
    start, end = (round(edge - run.start, 4) + 0.0 for edge in (hole.start, hole.end))
    sill, head = round(hole.bottom, 3) + 0.0, round(hole.top, 3)
    return {
        "kind": hole.kind or ("door" if sill < _HIGHEST_DOOR_SILL else "window"),
        "at": start,
        "width": round(end - start, 4),
        "height": round(head - sill, 3),
        "sill": sill,
    }
