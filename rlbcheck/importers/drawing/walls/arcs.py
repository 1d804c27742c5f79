"""Finds the arcs among straight lines, and so the swings of doors."""

from typing import NamedTuple

import numpy as np
import shapely

from rlbcheck.importers.drawing.sheet import Lines, Mask, Numbers, cross, dot, headings, lengths, points_at

_NARROWEST_LEAF, _WIDEST_LEAF = 0.25, 1.4
_NARROWEST_DOOR = 0.5
_THICKEST_LEAF = 0.06


class Arcs(NamedTuple):
    """Arcs of up to about a quarter circle, each with its two `ends` and its first and last `pieces`."""

    centres: Numbers
    radii: Numbers
    ends: Lines
    sweeps: Numbers
    pieces: Numbers

    def where(self, kept: Mask) -> "Arcs":
        return Arcs(*(each[kept] for each in self))

    def as_quarter_circles(self) -> "Arcs":
        """With the same ends. A swing is often sketched too flat, so that its centre is not the hinge."""
        middles, half = self.ends.mean(axis=1), lengths(self.ends) / 2
        inwards = self.centres - middles
        centres = middles + inwards * (half / np.hypot(*inwards.T))[:, None]
        return self._replace(centres=centres, radii=half * np.sqrt(2))


def arcs_in(lines: Lines) -> Arcs:
    """Runs of lines that follow one another, each about as long as the last and turned as much."""
    size, heading = lengths(lines), headings(lines)
    turn = np.arctan2(cross(heading[:-1], heading[1:]), dot(heading[:-1], heading[1:]))
    follows = np.hypot(*(lines[1:, 0] - lines[:-1, 1]).T) < 0.02 * size[1:]
    bends = (
        follows
        & (np.abs(turn) > 0.005)
        & (np.abs(turn) < 0.62)
        & (np.abs(np.log(size[1:] / size[:-1])) < 0.8)
    )
    steps = np.diff(np.concatenate([[0], bends.astype(int), [0]]))
    first, last = np.flatnonzero(steps == 1), np.flatnonzero(steps == -1)
    turned = np.concatenate([[0], np.cumsum(turn)])
    sweep = np.abs(turned[last] - turned[first]) * (last - first + 1) / (last - first)
    is_arc = (last - first >= 2) & (sweep > 0.45) & (sweep < 1.85)
    first, last, sweep = first[is_arc], last[is_arc], sweep[is_arc]
    a, b, c = lines[first, 0], lines[(first + last + 1) // 2, 0], lines[last, 1]
    u, v = b - a, c - a
    offset = (
        (dot(u, u)[:, None] * v - dot(v, v)[:, None] * u)[:, ::-1]
        * (1, -1)
        / (2 * cross(u, v)[:, None] + 1e-300)
    )
    return Arcs(
        a + offset, np.hypot(*offset.T), np.stack([a, c], axis=1), sweep, np.column_stack([first, last])
    )


def swings_in(lines: Lines) -> Arcs:
    """The arcs that are as large as a door's. The lines are in metres."""
    arcs = arcs_in(lines)
    return arcs.where((arcs.radii >= _NARROWEST_LEAF) & (arcs.radii <= _WIDEST_LEAF))


def door_lines(lines: Lines) -> Mask:
    """The swings, leaves and thresholds of doors, which could otherwise enclose something like a wall."""
    found = np.zeros(len(lines), dtype=bool)
    arcs = swings_in(lines)
    centres = points_at(arcs.centres)
    # The two faces of a rounded corner share a centre.
    this, that = shapely.STRtree(centres).query(centres, "dwithin", _THICKEST_LEAF)
    is_corner = np.isin(
        np.arange(len(centres)), this[np.abs(arcs.radii[this] - arcs.radii[that]) > _THICKEST_LEAF]
    )
    doors = arcs.where(~is_corner & (arcs.radii >= _NARROWEST_DOOR) & (arcs.sweeps > 1.1))
    if not len(doors.radii):
        return found
    ends = lines.reshape(-1, 2)
    door, end = shapely.STRtree(points_at(ends)).query(points_at(doors.centres), "dwithin", _THICKEST_LEAF)
    to_tips = np.linalg.norm(ends[end ^ 1][:, None] - doors.ends[door], axis=2)
    found[end[to_tips.min(axis=1, initial=np.inf) <= _THICKEST_LEAF] // 2] = True
    # A leaf that is drawn as a rectangle has two short ends too.
    leaf_ends = points_at(lines[found])
    short = np.flatnonzero(lengths(lines) <= _THICKEST_LEAF)
    corner = shapely.STRtree(leaf_ends).query(points_at(lines[short]), "dwithin", 0.002)[0]
    found[short[np.bincount(np.unique(corner) // 2, minlength=len(short)) == 2]] = True
    for first, last in doors.pieces.astype(int).tolist():
        found[first : last + 1] = True
    return found
