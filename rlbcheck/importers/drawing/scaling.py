"""Works out a drawing's unit or scale, and with it the layers that hold its walls."""

import statistics
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from rlbcheck.importers.drawing.dimensions import METRES_IN_A_POINT, measured_scales, stated_scales
from rlbcheck.importers.drawing.hints import METRES_IN, Hints
from rlbcheck.importers.drawing.reading.limits import too_complex
from rlbcheck.importers.drawing.sheet import DrawingSheet, geometries, points_at
from rlbcheck.importers.drawing.wall_layers import (
    MOST_WALL_LINES,
    Choice,
    choose_layers,
    faces_on,
    named_for_walls,
    paired_length,
)
from rlbcheck.importers.drawing.walls.arcs import arcs_in
from rlbcheck.importers.drawing.walls.plan import read_layers
from rlbcheck.importers.drawing.walls.shapes import weighted_median, widths
from rlbcheck.importers.drawing.walls.symbols import Symbols
from rlbcheck.parsing.problems import InputError, refusal

_NARROWEST_DOOR, _USUAL_DOOR, _WIDEST_DOOR = 0.58, 0.85, 1.25
_THINNEST, _THICKEST = 0.075, 0.9
_SMALLEST_SWING = 8.0
"""Points: a door at 1:250. Smaller arcs are those of letters."""
_LARGEST_PLAN = 15_000.0
"""Square metres."""


class Size(NamedTuple):
    """The metres in one unit of a drawing. `option` is the hint that gives it, and `why` follows "as"."""

    metres: float
    option: str
    why: str = ""


class ScaledSheet(NamedTuple):
    sheet: DrawingSheet
    symbols: Symbols
    size: Size
    choice: Choice

    @property
    def doors(self) -> int:
        """The gaps, and the swings at walls, that are as wide as a door."""
        reading, swings = self.choice.reading, self.symbols.swings
        is_at_wall = shapely.dwithin(
            shapely.MultiPolygon(reading.solid.parts), points_at(swings.centres), 0.2
        )
        gaps = (each.band.length for each in reading.openings if each.kind != "window")
        return sum(
            _NARROWEST_DOOR <= width <= _WIDEST_DOOR for width in (*gaps, *swings.radii[is_at_wall].tolist())
        )

    @property
    def is_plausible(self) -> bool:
        main = self.choice.reading.outlines[0]
        return _THINNEST <= main.thickness <= _THICKEST and main.hull.area < _LARGEST_PLAN

    def described(self) -> str:
        main = self.choice.reading.outlines[0]
        left, bottom, right, top = main.bounds
        parts = geometries(self.choice.reading.solid.parts)
        thickness = round(weighted_median(widths(parts), shapely.length(parts)), 2) * 1000
        return f"{right - left:.1f} by {top - bottom:.1f} m, with walls about {thickness:.0f} mm thick"


def dxf_sizes(sheet: DrawingSheet, hints: Hints, layers: Sequence[int]) -> list[Size]:
    """The units in which the drawing has double lines as far apart as a wall's faces."""
    times = hints.scale or 1.0
    if hints.unit:
        return [Size(METRES_IN[hints.unit] * times, f"--unit {hints.unit}")]
    faces = faces_on(sheet, layers or named_for_walls(sheet) or range(len(sheet.layers)))
    paired = {unit: paired_length(faces, metres * times) for unit, metres in METRES_IN.items()}
    why = "only then are the walls and doors of usual sizes"
    likely = (unit for unit, length in paired.items() if length > 0.3 * max(paired.values()))
    return [Size(METRES_IN[unit] * times, f"--unit {unit}", why) for unit in likely]


def pdf_sizes(sheet: DrawingSheet, hints: Hints, file: str) -> list[Size]:
    """`sheet` is the whole page, as the dimensions and the title lie outside the plan."""
    if hints.unit:
        raise refusal(
            file, "A PDF has a scale, and no unit.", "Give --scale, such as 1:100, in place of --unit."
        )
    if hints.scale:
        return [_printed(hints.scale)]
    if measured := measured_scales(sheet):
        return [
            _printed(each.scale, f"{each.dimensions} written dimensions agree on it") for each in measured
        ]
    radius = _usual_swing(sheet)
    stated = stated_scales(sheet)
    why = "the sheet says so. If it was printed to fit its paper that is wrong, so check a dimension"
    if fitting := [
        each for each in stated if not radius or 0.68 <= radius * each * METRES_IN_A_POINT <= 1.05
    ]:
        return [_printed(scale, why) for scale in fitting]
    said = f"The sheet says 1:{stated[0]:g}, but its doors do not fit that. " if stated else ""
    near = f" By its doors it is near 1:{_USUAL_DOOR / radius / METRES_IN_A_POINT:.0f}." if radius else ""
    mend = f"Give --scale, such as 1:100: a true length, divided by its length on the page.{near}"
    mend += " If you know neither, ask for one overall dimension."
    raise refusal(file, f"{said}No dimensions on the page give its scale.", mend)


def given_scale_note(sheet: DrawingSheet, scale: float) -> str:
    """Whether the page's dimensions bear out the scale that was given."""
    if not (measured := measured_scales(sheet)):
        return f"The scale is 1:{scale:g}, as given. No dimensions confirm it, so check the plan's size."
    if any(abs(each.scale / scale - 1) < 0.02 for each in measured):
        return f"The scale is 1:{scale:g}, as given, and the written dimensions agree."
    return f"The written dimensions agree on 1:{measured[-1].scale:g}, and not on the scale that was given."


def _printed(scale: float, why: str = "") -> Size:
    return Size(scale * METRES_IN_A_POINT, f"--scale 1:{scale:g}", why)


def _usual_swing(sheet: DrawingSheet) -> float | None:
    """The radius of the larger quarter circles, in points, if there are a few."""
    arcs = arcs_in(sheet.lines)
    radii = np.sort(arcs.radii[(np.abs(arcs.sweeps - np.pi / 2) < 0.15) & (arcs.radii > _SMALLEST_SWING)])
    groups = [radii[np.abs(radii / each - 1) < 0.2].tolist() for each in radii[-200:]]
    alike: list[float] = max(groups, key=sum, default=[])
    return statistics.median(alike) if len(alike) >= 2 else None


def scaled_sheet(
    sheet: DrawingSheet, sizes: Sequence[Size], layers: Sequence[int], file: str
) -> ScaledSheet | None:
    """The sheet in metres, at the one size that makes a house of it; None if it holds no plan.

    The unit in a DXF's header is not trusted, as it is so often left at its default.
    """
    if sheet.on(layers or named_for_walls(sheet)).sum() > MOST_WALL_LINES:
        raise too_complex(file, f"its wall layers have over {MOST_WALL_LINES:,} lines")
    tried = [found for size in sizes if (found := _tried(sheet, size, layers))]
    if len(sizes) == 1 and not sizes[0].why:
        return next(iter(tried), None)
    ranked = sorted((each for each in tried if each.is_plausible), key=lambda each: -each.doors)
    if len(ranked) > 1 and ranked[0].doors < max(2, 2 * ranked[1].doors):
        raise _unclear(ranked, sheet, file)
    return next(iter(ranked), None)


def _tried(sheet: DrawingSheet, size: Size, layers: Sequence[int]) -> ScaledSheet | None:
    scaled = sheet.scaled(size.metres)
    symbols = Symbols(scaled)
    choice = (
        Choice(list(layers), read_layers(scaled, layers, symbols), "")
        if layers
        else choose_layers(scaled, symbols)
    )
    return ScaledSheet(scaled, symbols, size, choice) if choice and choice.reading.outlines else None


def _unclear(tried: Sequence[ScaledSheet], sheet: DrawingSheet, file: str) -> InputError:
    choices = "; or ".join(f"{each.size.option}, for {each.described()}" for each in tried)
    header = (
        f" Its header says {sheet.stated_unit}, but headers are often wrong." if sheet.stated_unit else ""
    )
    return refusal(file, f"The size of the drawing is not clear.{header}", f"Give {choices}.")
