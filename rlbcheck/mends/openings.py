"""The moves that narrow openings, or shift them along their wall."""

import math
from collections.abc import Iterator
from functools import partial

from rlbcheck.building.layout import LaidOpening, LaidWall
from rlbcheck.building.terrace import opening_span
from rlbcheck.engine.results import Finding
from rlbcheck.engine.rules import Move
from rlbcheck.facts.items import MeasuredBuilding, OpeningItem
from rlbcheck.geometry.tolerances import TOUCHING, rounded
from rlbcheck.geometry.walls.stacking import apertures_facing
from rlbcheck.mends import parts
from rlbcheck.mends.changes import Candidates, Change
from rlbcheck.values.numbers import format_number

_FAR_EDGE = "at its far edge"
# The share of the narrowing that is taken from the edge nearer the start of the wall.
_EDGES = {"at both edges": 0.5, "at its near edge": 1.0, _FAR_EDGE: 0.0}

Placed = tuple[LaidOpening, LaidWall]


def narrow(move: Move, finding: Finding) -> Iterator[Candidates]:
    return _narrowings(move, parts.measured_of(finding.element), list(parts.openings_of(finding.element)))


def narrow_below(move: Move, finding: Finding) -> Iterator[Candidates]:
    item = finding.element.item
    if isinstance(item, OpeningItem):
        below = apertures_facing(
            item.line, item.storey.lines_below[item.line], item.aperture.start, item.aperture.end
        )
        listed = [(aperture.opening, aperture.wall) for aperture in below if not aperture.opening.is_gap]
        yield from _narrowings(move, parts.measured_of(finding.element), listed)


def _narrowings(move: Move, measured: MeasuredBuilding, openings: list[Placed]) -> Iterator[Candidates]:
    """Narrows the widest openings first."""
    widest = max((opening.given.width for opening, _ in openings), default=0.0)

    def changes_at(edge: str, index: int) -> list[Change]:
        width = rounded(widest - (index + 1) * move.step)
        return [
            _narrowed(measured, placed, width, edge) for placed in openings if placed[0].given.width > width
        ]

    addresses = frozenset(opening.address for opening, _ in openings)
    for edge in _EDGES:
        yield Candidates(addresses, _steps_in(widest - move.until, move), partial(changes_at, edge))


def _narrowed(measured: MeasuredBuilding, placed: Placed, width: float, edge: str) -> Change:
    opening = placed[0]
    if parts.storeys_changed(measured, opening, "width") != parts.storeys_changed(measured, opening, "at"):
        # A new `at` would move the opening in a storey where it is not narrowed, or the reverse.
        edge = _FAR_EDGE
    by = rounded(opening.given.width - width)
    edits = {(*opening.address, "width"): f"{width:g} m"}
    if _EDGES[edge]:
        edits[*opening.address, "at"] = f"{rounded(opening.given.at + by * _EDGES[edge])} m"
    action = f"narrow {{}} by {format_number(by)} m {edge}, to {format_number(width)} m"
    return Change(opening.address, by, edits, action, parts.opening_name(measured, *placed, "width"))


def shift(move: Move, finding: Finding) -> Iterator[Candidates]:
    """Moves one opening each way along its wall, as far as its neighbours allow."""
    measured, openings = parts.measured_of(finding.element), list(parts.openings_of(finding.element))
    if len(openings) != 1:
        return
    opening, wall = openings[0]
    others = [other for other in wall.openings if other is not opening]
    end = opening.at + opening.given.width
    behind = opening.at - max((o.at + o.given.width for o in others if o.at < opening.at), default=0.0)
    ahead = min((other.at for other in others if other.at > opening.at), default=wall.length) - end
    if terrace := measured.building.terrace:
        span = opening_span(terrace, opening.side)
        behind, ahead = (
            min(behind, opening.given.at),
            min(ahead, span - opening.given.at - opening.given.width),
        )

    def changes_at(sense: int, index: int) -> list[Change]:
        by = rounded((index + 1) * move.step)
        at = rounded(opening.given.at + sense * by)
        action = f"move {{}} by {format_number(by)} m, to {format_number(at)} m along the wall"
        edits = {(*opening.address, "at"): f"{at} m"}
        return [Change(opening.address, by, edits, action, parts.opening_name(measured, opening, wall, "at"))]

    for sense, room in ((1, ahead), (-1, behind)):
        yield Candidates(
            frozenset({opening.address}), _steps_in(min(room, move.until), move), partial(changes_at, sense)
        )


def _steps_in(length: float, move: Move) -> int:
    return max(0, math.floor((length + TOUCHING / 100) / move.step))
