"""Finds the plan of one storey in a drawing, and says what was chosen and why."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from rlbcheck.importers.drawing.hints import Hints, PlanSource
from rlbcheck.importers.drawing.reading.any_format import scanned
from rlbcheck.importers.drawing.reading.pdf_process import is_pdf
from rlbcheck.importers.drawing.scaling import (
    ScaledSheet,
    Size,
    dxf_sizes,
    given_scale_note,
    pdf_sizes,
    scaled_sheet,
)
from rlbcheck.importers.drawing.sheet import FILLS, DrawingSheet, Region
from rlbcheck.importers.drawing.wall_layers import layers_named, named_for_columns
from rlbcheck.importers.drawing.walls.plan import DrawnPlan, Outline, plan_of
from rlbcheck.parsing.problems import InputError, Problem, refusal

# Beside a plan with this many times its wall, a smaller one is a detail, a key plan or a shed.
_CLEARLY_LARGER = 5
_MARGIN = 1.0
_MOST_LISTED = 12


@dataclass
class StoreyDrawing:
    """In metres. `around` is all that is drawn in and round the plan."""

    plan: DrawnPlan
    solid: BaseGeometry
    around: DrawingSheet
    size: Size
    notes: list[str]


class SeveralPlansError(InputError):
    """A sheet holds several plans. `regions` has the option that picks each, and where it is, in metres."""

    def __init__(self, problem: Problem, sheet: DrawingSheet, regions: dict[str, Region]) -> None:
        super().__init__([problem])
        self.sheet, self.regions = sheet, regions


def storey_drawing(whole: DrawingSheet, source: PlanSource, hints: Hints, size: Size | None) -> StoreyDrawing:
    """`size` is that which was found for another plan on this sheet."""
    file = source.file
    layers = layers_named(whole, hints.layers, file) if hints.layers else []
    sheet = whole.without(set(whole.hidden) - set(layers))
    if source.region:
        sheet = sheet.within(source.region)
        if not len(sheet.lines) and not sheet.fills:
            raise refusal(file, "Nothing is drawn in that region.", _extent(whole))
    is_printed = is_pdf(source.content)
    sizes = (
        [size] if size else pdf_sizes(whole, hints, file) if is_printed else dxf_sizes(sheet, hints, layers)
    )
    if (scaled := scaled_sheet(sheet, sizes, layers, file)) is None:
        raise _no_plan(sheet, source, hints)
    outlines = _plans_to_read(scaled, source)
    left, bottom, right, top = Outline([part for each in outlines for part in each.parts]).bounds
    around = scaled.sheet.within((left - _MARGIN, bottom - _MARGIN, right + _MARGIN, top + _MARGIN))
    return StoreyDrawing(
        plan=plan_of(scaled.choice.reading, outlines, scaled.symbols),
        solid=shapely.MultiPolygon([part for each in outlines for part in each.parts]),
        around=around,
        size=scaled.size,
        notes=[
            *_choices(scaled, outlines),
            *([given_scale_note(whole, hints.scale)] if is_printed and hints.scale else ()),
        ],
    )


def _plans_to_read(scaled: ScaledSheet, source: PlanSource) -> Sequence[Outline]:
    largest, *others = scaled.choice.reading.outlines
    if source.region:
        return [largest, *others]
    rivals = [each for each in others if _CLEARLY_LARGER * each.area > largest.area]
    if not rivals:
        return [largest]
    plans = sorted(
        [largest, *rivals][:_MOST_LISTED], key=lambda each: (-round(each.bounds[1] / 5), each.bounds[0])
    )
    regions = {_region(each, scaled): each.bounds for each in plans}
    mend = (
        "Give the --region of each storey's plan, the lowest storey first. In no such order, and read with "
        f"{scaled.size.option}, they are {'; '.join(regions)}."
    )
    message = f"The sheet holds {len(rivals) + 1} plans, sections or elevations."
    raise SeveralPlansError(Problem(source.file, None, "", message, mend), scaled.sheet, regions)


def _region(outline: Outline, scaled: ScaledSheet) -> str:
    """The option that picks a plan, in the drawing's own units."""
    left, bottom, right, top = outline.bounds
    corners = (left - 0.3, bottom - 0.3, right + 0.3, top + 0.3)
    digits = max(0, math.ceil(math.log10(scaled.size.metres / 0.1)))
    shown = ",".join(f"{each / scaled.size.metres:.{digits}f}" for each in corners)
    rooms = sum(len(part.interiors) for part in outline.parts)
    return f"--region {shown} ({right - left:.1f} by {top - bottom:.1f} m; rooms: {rooms})"


def _choices(scaled: ScaledSheet, read: Sequence[Outline]) -> Iterator[str]:
    def named(layers: Sequence[int]) -> str:
        names = [scaled.sheet.layers[index] for index in layers]
        distinct = (
            name for name in names if not (name.endswith(FILLS) and name.removesuffix(FILLS) in names)
        )
        return " ".join(f'--layer "{name}"' for name in distinct)

    size, choice, stated = scaled.size, scaled.choice, scaled.sheet.stated_unit
    if size.why:
        header = f" The header says {stated}." if stated and size.option != f"--unit {stated}" else ""
        yield f"The drawing is read with {size.option}, as {size.why}.{header}"
    yield f"The plan measures {scaled.described()}."
    if choice.why:
        first = [index for index in choice.layers if index not in choice.added]
        yield f"The walls are read from {named(first)}, as {choice.why}."
    if choice.added:
        yield f"These hold their hatch or walls that join them, and are read too: {named(choice.added)}."
    if choice.reading.solid.is_among_fittings:
        yield (
            "Doors are drawn on the same layer or in the same pen as the walls, so a beam, a counter, a kerb "
            "or tiles may be read as wall too. Check every wall in the picture."
        )
    if choice.others:
        yield f"These also hold something like walls, and are not read: {named(choice.others)}."
    if columns := [index for index in named_for_columns(scaled.sheet) if index not in choice.layers]:
        yield (
            f"Columns seem to be drawn on {named(columns)}, and are not read. If they carry the floors, "
            "this is a framed building, which the masonry rules do not cover: set `declared.columns`."
        )
    for each in choice.reading.outlines[len(read) :][:_MOST_LISTED]:
        yield f"A smaller plan is left out: {_region(each, scaled)}."
    if len(read) > 1:
        yield f"The region holds {len(read)} separate groups of walls, and all are read."


def _no_plan(sheet: DrawingSheet, source: PlanSource, hints: Hints) -> InputError:
    if sheet.has_images and not hints.layers:
        return scanned(source.file)
    busiest = sorted(range(len(sheet.layers)), key=lambda index: -sheet.on([index]).sum())
    names = ", ".join(f"'{sheet.layers[index]}'" for index in busiest[:_MOST_LISTED])
    size = (
        "--page and --scale" if is_pdf(source.content) else "--unit and --scale" if hints.scale else "--unit"
    )
    return refusal(
        source.file,
        "No plan is found: walls drawn as double lines or as fills, that go round a room.",
        f"Check {size}, and name the walls' layers with --layer. Those with most lines are {names}.",
    )


def _extent(sheet: DrawingSheet) -> str:
    points = sheet.as_lines().reshape(-1, 2)
    corners = ",".join(f"{each:.0f}" for each in (*points.min(axis=0), *points.max(axis=0)))
    return f"Give it in the drawing's own units, or in points for a PDF. The whole drawing is {corners}."
