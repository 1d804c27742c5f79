"""Finds the doors and windows that are drawn as gaps in the solid."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from rlbcheck.geometry.tolerances import WIDEST_LINTEL
from rlbcheck.importers.drawing.sheet import Lines, cross, dot, headings, lengths
from rlbcheck.importers.drawing.walls.faces import faces_of
from rlbcheck.importers.drawing.walls.shapes import (
    THICKEST_WALL,
    THINNEST_WALL,
    Band,
    crossings,
    lines_near,
    rectangles,
    touching,
)
from rlbcheck.importers.drawing.walls.symbols import Evidence, Symbols

WIDEST_OPENING = 6.5
_NARROWEST = 0.12
_WIDEST_BESIDE_A_WALL = 1.5
_DEEPEST_REBATE = 0.2
_FURTHEST_PROJECTION = 0.3
_THICKEST_USUAL = 0.5
_DOOR_FRAME, _WIDEST_FRAME = 0.08, 0.15
_INSET = 0.008


class DrawnOpening(NamedTuple):
    """`kind` is door, window, or gap if no symbol says which. `doubt` is why it needs a look."""

    band: Band
    kind: str
    doubt: str = ""
    swings: Sequence[int] = ()


class _Jamb(NamedTuple):
    """The end of a wall, as a band that runs on from it. `is_side` if it may be the side of a short pier."""

    ahead: Band
    is_side: bool


class _Gap(NamedTuple):
    band: Band
    faces_jamb: bool
    is_from_side: bool


def openings_between(parts: Sequence[shapely.Polygon], symbols: Symbols) -> list[DrawnOpening]:
    faces = faces_of(parts)
    jambs = list(_jambs(faces))
    near = lines_near([jamb.ahead.grown(0.3, THICKEST_WALL) for jamb in jambs], faces)
    found = (_gap(jamb, jamb.ahead.local(faces[index])) for jamb, index in zip(jambs, near, strict=True))
    gaps = _open_on_both_sides([gap for gap in found if gap], parts)
    likely = [
        (gap, evidence)
        for gap, evidence in zip(gaps, symbols.evidence([gap.band for gap in gaps]), strict=True)
        if _is_opening(gap, evidence)
    ]
    likely.sort(
        key=lambda each: (
            not each[1].is_symbol,
            not each[0].faces_jamb,
            each[0].band.length,
            -each[0].band.width,
        )
    )
    cores = rectangles([gap.band.grown(-0.02, -0.01) for gap, _ in likely])
    taken: set[int] = set()
    for index, others in enumerate(touching(cores, cores)):
        if not any(other in taken and cores[index].intersects(cores[other]) for other in others):
            taken.add(index)
    return [
        DrawnOpening(gap.band, each.kind, "", each.swings)
        for gap, each in map(likely.__getitem__, sorted(taken))
    ]


def doors_across(
    parts: Sequence[shapely.Polygon], known: Sequence[DrawnOpening], symbols: Symbols
) -> list[DrawnOpening]:
    """Doors that fill a passage from wall to wall, and so have no jamb on either side."""
    swings, used = symbols.swings, {swing for each in known for swing in each.swings}
    leaves = []
    for swing in set(np.flatnonzero((swings.radii > 0.55) & (swings.sweeps > 1.3)).tolist()) - used:
        for tip in swings.ends[swing]:
            cos, sin = ((tip - swings.centres[swing]) / swings.radii[swing]).tolist()
            along, across = Band((cos, sin), 0, 0, 0, 0).local(swings.centres[swing]).tolist()
            half = _DOOR_FRAME / 2
            leaves.append(
                (swing, Band((cos, sin), along, along + swings.radii[swing], across - half, across + half))
            )
    faces = faces_of(parts) if leaves else np.empty((0, 2, 2))
    taken = shapely.GeometryCollection([*parts, *rectangles([each.band for each in known])])
    found: dict[int, DrawnOpening] = {}
    for (swing, leaf), near in zip(
        leaves, lines_near([leaf.grown(_WIDEST_FRAME, 0) for _, leaf in leaves], faces), strict=True
    ):
        hits = crossings(leaf.local(faces[near]), 1, leaf.middle)
        start, end = (
            [hit for hit in hits if abs(hit - edge) <= _WIDEST_FRAME] for edge in (leaf.start, leaf.end)
        )
        if start and end and not taken.intersects(rectangles([leaf.grown(-0.2, 0.15)])[0]):
            found[swing] = DrawnOpening(leaf._replace(start=start[-1], end=end[0]), "door", "", [swing])
    return list(found.values())


def _open_on_both_sides(gaps: Sequence[_Gap], parts: Sequence[shapely.Polygon]) -> list[_Gap]:
    """Without those that run along the face of a wall, as from one projecting column to the next."""
    whole = shapely.MultiPolygon(parts)
    shapely.prepare(whole)

    def is_along_a_face(band: Band) -> bool:
        if band.width > _FURTHEST_PROJECTION:
            return False  # A strip beside so deep a gap may be the frame of a window.
        along = (band.start + band.length * share for share in (0.1, 0.3, 0.5, 0.7, 0.9))
        sides = [[band.point(at, side) for side in (band.right - 0.02, band.left + 0.02)] for at in along]
        return bool(shapely.intersects_xy(whole, *np.transpose(sides)).sum(axis=1).max() >= 2)

    return [gap for gap in gaps if not is_along_a_face(gap.band)]


def _is_opening(gap: _Gap, evidence: Evidence) -> bool:
    if evidence.is_symbol:
        return True
    if gap.faces_jamb:
        return gap.band.length <= WIDEST_LINTEL + 0.1 and not (gap.is_from_side and gap.band.width > 0.45)
    return not gap.is_from_side and 0.4 < gap.band.length <= _WIDEST_BESIDE_A_WALL


def _jambs(faces: Lines) -> Iterator[_Jamb]:
    """Short faces with an outside corner at each end."""
    if not len(faces):
        return
    index = np.arange(len(faces))
    starts_ring = np.concatenate([[True], (faces[1:, 0] != faces[:-1, 1]).any(axis=1)])
    following = np.roll(index, -1)
    following[np.roll(starts_ring, -1)] = index[starts_ring]
    preceding = np.argsort(following)
    size, heading = lengths(faces), headings(faces)
    is_corner = cross(heading, heading[following]) > 0.6
    is_jamb = is_corner & is_corner[preceding] & (size >= THINNEST_WALL * 0.8) & (size <= THICKEST_WALL)
    # The side of a thin nib is not the end of a thick wall.
    is_jamb &= (size < _THICKEST_USUAL) | (np.maximum(size[preceding], size[following]) > size / 2)
    is_side = (is_jamb[preceding] & (size[preceding] <= size + 0.01)) | (
        is_jamb[following] & (size[following] <= size + 0.01)
    )
    onward = np.where((size[preceding] > size[following])[:, None], heading[preceding], -heading[following])
    along, across = dot(onward[:, None], faces).max(axis=1), np.sort(cross(onward[:, None], faces))
    for cos, sin, start, right, left, side in np.column_stack([onward, along, across, is_side])[
        is_jamb
    ].tolist():
        yield _Jamb(Band((cos, sin), start, start + WIDEST_OPENING, right, left), bool(side))


def _gap(jamb: _Jamb, faces: Lines) -> _Gap | None:
    """The gap from a jamb to the next solid. `faces` are measured along and across the jamb's band."""
    band = jamb.ahead
    sides = [hit for at in (band.right + _INSET, band.left - _INSET) for hit in crossings(faces, 1, at)]
    corners = faces[:, 0][np.abs(faces[:, 0, 1] - band.middle) < band.width / 2 - _INSET, 0].tolist()
    band = band._replace(
        end=min((hit for hit in (*sides, *corners) if hit > band.start + 0.01), default=np.inf)
    )
    if not _NARROWEST <= band.length <= WIDEST_OPENING:
        return None
    near = _section(faces, band, band.start, -1) or (band.right, band.left)
    far = _section(faces, band, band.end, 1)
    right, left = (max(near[0], far[0]), min(near[1], far[1])) if far else near
    if left - right < 0.6 * band.width:
        (right, left), far = near, None
    return _Gap(_with_rebates(faces, band._replace(right=right, left=left)), far is not None, jamb.is_side)


def _section(faces: Lines, gap: Band, edge: float, sense: int) -> tuple[float, float] | None:
    """The two faces of the wall behind a jamb and its rebate; None if a cross wall stands there."""
    found = None
    for depth in (0.02, _DEEPEST_REBATE / 2, _DEEPEST_REBATE):
        sides = crossings(faces, 0, edge + sense * depth)
        # The faces that are near enough may start inside a wall, so each pair is tried.
        spans = [span for span in pairwise(sides) if _is_solid(faces, edge + sense * depth, span)]
        right, left = max(
            spans, key=lambda span: min(span[1], gap.left) - max(span[0], gap.right), default=(0, 0)
        )
        is_in_line = min(left, gap.left) - max(right, gap.right) > 0.3 * min(gap.width, left - right) > 0
        if not is_in_line or left - right > min(gap.width + 0.45, THICKEST_WALL):
            break
        if found is None or left - right > found[1] - found[0]:
            found = right, left
    return found


def _is_solid(faces: Lines, along: float, span: tuple[float, float]) -> bool:
    """Whether the face on the right of a span runs forwards, and so has the solid on its left."""
    forwards = faces[faces[:, 1, 0] > faces[:, 0, 0]]
    return span[0] in crossings(forwards, 0, along)


def _with_rebates(faces: Lines, gap: Band) -> Band:
    """The gap at its widest, which is the weaker reading of a rebated jamb."""
    middle, start, end = (gap.start + gap.end) / 2, gap.start, gap.end
    for across in (gap.right + _INSET, gap.left - _INSET):
        hits = crossings(faces, 1, across)
        behind = max((hit for hit in hits if hit < middle), default=-np.inf)
        ahead = min((hit for hit in hits if hit > middle), default=np.inf)
        start = min(start, behind) if gap.start - behind <= _DEEPEST_REBATE else start
        end = max(end, ahead) if ahead - gap.end <= _DEEPEST_REBATE else end
    return gap._replace(start=start, end=end)
