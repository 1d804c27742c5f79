"""Turns drawings into the walls and storeys that a draft is made from."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath

from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.consistency import MOST_STOREYS, MOST_WALLS
from rlbcheck.building.description import Building
from rlbcheck.building.expansion import lay_out
from rlbcheck.building.layout import LaidStorey
from rlbcheck.building.quantities import Point
from rlbcheck.importers.drafting.draft import FoundBuilding
from rlbcheck.importers.drafting.storey import Doubt, FoundStorey
from rlbcheck.importers.drawing.alignment import aligned, alignment
from rlbcheck.importers.drawing.earlier import take_from_earlier
from rlbcheck.importers.drawing.hints import Hints, PlanSource
from rlbcheck.importers.drawing.reading.any_format import read_sheet
from rlbcheck.importers.drawing.scaling import Size
from rlbcheck.importers.drawing.storey_plan import StoreyDrawing, storey_drawing
from rlbcheck.importers.drawing.wall_layers import unknown_layer
from rlbcheck.importers.drawing.walls.runs import StoreyHeights, wall_runs
from rlbcheck.parsing.problems import printable, refusal

# Cautious rather than usual: a tall storey and tall openings are the weaker.
_HEIGHT, _SILL, _HEAD = 3.0, 0.6, 2.2
# A plan does not show what a wall is made of, and a stud wall can be 150 mm thick.
_THINNEST_STRUCTURAL = 0.17
_LEAST_SHARE_SUPPORTED = 0.6
_NAMES = ("Ground", "First", "Second", "Third", "Fourth", "Fifth")


def building_in_drawings(
    sources: Sequence[PlanSource], hints: Hints, earlier: Building | None = None
) -> FoundBuilding:
    """`sources` has a plan for each storey, the lowest first."""
    if len(sources) > MOST_STOREYS:
        raise refusal("", f"There are {len(sources)} plans.", f"Give at most {MOST_STOREYS}.")
    laid = [storey for storey in lay_out(earlier) if not storey.is_attic] if earlier else []
    name = printable(PurePath(sources[0].file).stem)[:80]
    found = FoundBuilding("a drawing", name, [])
    found.thinnest_structural = hints.thinnest_structural or _THINNEST_STRUCTURAL
    storeys_noted: dict[str, list[str]] = {}
    below: BaseGeometry | None = None
    for index, (source, (where, drawing)) in enumerate(zip(sources, _drawings(sources, hints), strict=True)):
        before = laid[index] if index < len(laid) else None
        name = before.name if before else _NAMES[index] if index < len(_NAMES) else f"Storey {index + 1}"
        shift, placing = _placing(drawing, below, source.shift)
        below = translate(drawing.solid, *shift)
        heights, height_notes = _heights(source, hints, before)
        storey = _storey(name, drawing, heights, shift, first=_wall_count(found) + 1)
        storey.drawn_in = where
        found.storeys.append(storey)
        read = f"The plan is read from {where}.", *drawing.notes, *placing, *height_notes
        for note in (*read, *_from_earlier(storey, before), *_if_no_openings(storey)):
            storeys_noted.setdefault(note, []).append(name)
    if _wall_count(found) > MOST_WALLS:
        raise refusal(sources[0].file, f"The plans have over {MOST_WALLS} walls.", "Pick one with --region.")
    for note, names in storeys_noted.items():
        found.guesses.append(note if len(names) == len(sources) else f"{', '.join(names)}: {note}")
    if len(laid) > len(sources):
        missing = ", ".join(storey.name for storey in laid[len(sources) :])
        found.guesses.insert(
            0, f"The --with file has storeys for which no plan is given, and they are left out: {missing}."
        )
    found.guesses += _assumptions(found, hints)
    return found


def _wall_count(found: FoundBuilding) -> int:
    return sum(len(storey.walls) for storey in found.storeys)


def _drawings(sources: Sequence[PlanSource], hints: Hints) -> Iterator[tuple[str, StoreyDrawing]]:
    """Each plan, after where it was found. Each file or page is read once."""
    sheets = {
        page: read_sheet(each) for page, each in {(each.file, each.page): each for each in sources}.items()
    }
    layers = list(dict.fromkeys(name for sheet in sheets.values() for name in sheet.layers))
    for name in hints.layers:
        if name.casefold() not in {each.casefold() for each in layers}:
            raise unknown_layer(name, layers, sources[0].file)
    sizes: dict[tuple[str, int | None], Size] = {}
    for source in sources:
        key, sheet = (source.file, source.page), sheets[source.file, source.page]
        page = f", page {source.page or 1} of {sheet.pages}" if sheet.pages > 1 else ""
        page += " (give --page for another)" if page and not source.page else ""
        drawing = storey_drawing(sheet, source._replace(file=source.file + page), hints, sizes.get(key))
        sizes[key] = drawing.size
        region = ", --region " + ",".join(f"{each:.10g}" for each in source.region) if source.region else ""
        yield printable(f"{PurePath(source.file).name}{page}{region}"), drawing


def _placing(
    drawing: StoreyDrawing, below: BaseGeometry | None, given: Point | None
) -> tuple[Point, list[str]]:
    if below is None:
        return (0.0, 0.0), []
    shift, share, rival = aligned(drawing.solid, below, given) if given else alignment(drawing.solid, below)
    placed = f"moved by --shift {shift[0]:g},{shift[1]:g}" if any(shift) else "left where it is drawn"
    note = f"The plan is {placed}, and {share:.0%} of its wall stands on the walls below."
    if rival:
        note += f" --shift {rival[0]:g},{rival[1]:g} fits as well; check which is right."
    if share < _LEAST_SHARE_SUPPORTED:
        note += " That is little: check that both plans face the same way, and are of one building."
    return shift, [note]


def _heights(source: PlanSource, hints: Hints, before: LaidStorey | None) -> tuple[StoreyHeights, list[str]]:
    earlier_height = before.height if before else None
    height = source.height or earlier_height or _HEIGHT
    head = hints.head or min(_HEAD, height - 0.2)
    sill = _SILL if hints.sill is None else hints.sill
    if not sill + 0.05 <= head <= height:
        message = f"Sills at {sill:g} m and heads at {head:g} m do not fit a storey of {height:g} m."
        raise refusal(source.file, message, "Correct --sill, --head or --height.")
    why = "as the --with file gives" if earlier_height else "by default; give --height"
    return StoreyHeights(height, sill, head), [] if source.height else [
        f"The height from floor to floor is taken as {height:g} m, {why}."
    ]


def _storey(
    name: str, drawing: StoreyDrawing, heights: StoreyHeights, shift: Point, first: int
) -> FoundStorey:
    def moved(point: Point) -> Point:
        return point[0] + shift[0], point[1] + shift[1]

    runs = wall_runs(drawing.plan, heights, first)
    for run in runs:
        run.origin = moved(run.origin)
    doubts = [Doubt(moved(doubt.at), doubt.text) for doubt in drawing.plan.doubts]
    texts = [(label.text, moved(label.centre)) for label in drawing.around.labels]
    return FoundStorey(
        name, heights.storey, runs, doubts=doubts, underlay=drawing.around.as_lines() + shift, texts=texts
    )


def _if_no_openings(storey: FoundStorey) -> Iterator[str]:
    """No storey is without a door or window, so they must be asked for."""
    if not any(wall.holes for wall in storey.walls):
        for wall in storey.walls:
            wall.has_unread_openings = True
        yield "No door or window is found. They may be on another sheet."


def _from_earlier(storey: FoundStorey, before: LaidStorey | None) -> Iterator[str]:
    if before and (matched := take_from_earlier(storey.walls, before)):
        ids = ", ".join(run.id for run in matched)
        yield f"The earlier file gives the roles of {ids}, and the heights of their unmoved openings."


def _assumptions(found: FoundBuilding, hints: Hints) -> Iterator[str]:
    if hints.sill is None or hints.head is None:
        sill = _SILL if hints.sill is None else hints.sill
        head = f"{hints.head:g} m" if hints.head else f"{_HEAD:g} m at most"
        yield f"Window sills are taken at {sill:g} m, and heads at {head}. Give --sill and --head."
    yield "Thicknesses are as drawn. Take off any plaster or insulation that the lines include."
    yield "Stair wells, overhangs and parapets are not read. Give them as `voids`, `outline` and `parapet`."
    if not hints.thinnest_structural:
        yield (
            f"Outer walls, and inner walls of {found.thinnest_structural * 1000:g} mm or more, are taken as "
            "structural masonry. Give --thinnest-structural to change that."
        )
