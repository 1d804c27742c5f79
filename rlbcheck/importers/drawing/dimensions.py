"""The scale of a printed sheet, from its written dimensions or its title."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from rlbcheck.importers.drawing.sheet import (
    DrawingSheet,
    Label,
    Lines,
    cross,
    dot,
    headings,
    lengths,
    line_strings,
)

METRES_IN_A_POINT = 0.0254 / 72
SMALLEST_SCALE, LARGEST_SCALE = 10, 600
_USUAL_SCALES = (20, 24, 25, 32, 48, 50, 64, 75, 96, 100, 125, 150, 192, 200, 250, 500)
_FEET = re.compile(r"(\d+)['\u2032\u2019][ -]*(?:(\d+)(?: (\d+)/([1-9]\d*))?(?:[\"\u2033\u201d]|''))?")
_METRIC = re.compile(r"(\d+(?:[.,]\d{1,3})?) ?(mm|cm|m)?")
_TITLE = re.compile(r"(?<![\d.,:/])1 ?[:/] ?(\d{2,3})(?![\d.,:/])")
_FURTHEST_LINE = 12.0
_SHORTEST_DIMENSION = 20.0
_AGREEMENT = 0.006
_FEWEST_DIMENSIONS = 3


class MeasuredScale(NamedTuple):
    scale: float
    dimensions: int


def stated_scales(sheet: DrawingSheet) -> list[float]:
    """The scales that are written on the sheet, such as 100 for 1:100."""
    found = (float(number) for label in sheet.labels for number in _TITLE.findall(label.text))
    return sorted({scale for scale in found if scale in _USUAL_SCALES})


def measured_scales(sheet: DrawingSheet) -> list[MeasuredScale]:
    """The scale on which most dimensions agree; or two, if they could be in millimetres or centimetres."""
    tree = shapely.STRtree(line_strings(sheet.lines))
    votes = [
        (metres / (span * METRES_IN_A_POINT), index, metres)
        for index, label in enumerate(sheet.labels)
        if (values := _lengths_meant(label.text))
        for span in _spans(label, sheet.lines, tree)
        for metres in values
    ]
    votes = sorted(vote for vote in votes if SMALLEST_SCALE <= vote[0] <= LARGEST_SCALE)
    scales = np.array([scale for scale, _, _ in votes])
    found = []
    for first, last in enumerate(np.searchsorted(scales, scales * (1 + _AGREEMENT), "right").tolist()):
        agreeing = votes[first:last]
        if len({metres for _, _, metres in agreeing}) > 1:
            scale = float(np.average(scales[first:last], weights=[metres**2 for _, _, metres in agreeing]))
            found.append(MeasuredScale(scale, len({index for _, index, _ in agreeing})))
    most = max((each.dimensions for each in found), default=0)
    best: list[MeasuredScale] = []
    for each in (each for each in found if each.dimensions == most >= _FEWEST_DIMENSIONS):
        if not best or each.scale > 1.2 * best[-1].scale:
            usual = (scale for scale in _USUAL_SCALES if abs(scale / each.scale - 1) < _AGREEMENT)
            best.append(each._replace(scale=next(usual, round(each.scale, 1))))
    return best


def _lengths_meant(text: str) -> list[float]:
    """In metres. A bare whole number may be millimetres or centimetres."""
    if feet := _FEET.fullmatch(text):
        whole, inches, above, below = (int(each or 0) for each in feet.groups())
        return [0.0254 * (12 * whole + inches + above / (below or 1))]
    if not (metric := _METRIC.fullmatch(text)):
        return []
    number = float(metric[1].replace(",", "."))
    sizes = {"mm": [0.001], "cm": [0.01], "m": [1.0], None: [0.001, 0.01] if metric[1].isdigit() else [1.0]}
    return [number * size for size in sizes[metric[2]] if 0.3 <= number * size <= 200]


def _spans(label: Label, lines: Lines, tree: shapely.STRtree) -> Iterator[float]:
    """The distances between marks that lie equally far either way along a line beside the label."""
    centre = np.array(label.centre)
    near = lines[tree.query(shapely.Point(label.centre), "dwithin", 2.5 * _FURTHEST_LINE)]
    near = near[lengths(near) > _SHORTEST_DIMENSION / 2]
    heading = headings(near)
    aside = cross(heading, near[:, 0] - centre)
    for index in np.argsort(np.abs(aside))[:3]:
        if abs(aside[index]) > _FURTHEST_LINE:
            return
        foot = centre + heading[index][::-1] * (-1, 1) * aside[index]
        others = lines[
            tree.query(
                shapely.LineString([foot - 3000 * heading[index], foot + 3000 * heading[index]]),
                "dwithin",
                0.3,
            )
        ]
        along, across = dot(heading[index], others - foot), cross(heading[index], others - foot)
        is_mark = np.abs(across[:, 1] - across[:, 0]) > 0.5
        share = np.clip(across[is_mark, 0] / (across[is_mark, 0] - across[is_mark, 1]), 0, 1)
        marks = np.unique((along[is_mark, 0] * (1 - share) + along[is_mark, 1] * share).round(1))
        for ahead in marks[marks > _SHORTEST_DIMENSION / 2][:4]:
            behind = marks[np.abs(marks + ahead) < 0.12 * ahead + 4]
            yield from (ahead - behind).tolist()[:3]
