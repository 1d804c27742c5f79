"""The moves that narrow openings, or shift them along their wall."""

import math
from collections.abc import Iterable, Iterator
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
from rlbcheck.parsing.tree import Address
from rlbcheck.values.numbers import format_number

# Our own floor, whatever a rule allows: people and furniture must still get through.
_NARROWEST_DOOR = 0.8
_BOTH_EDGES, _FAR_EDGE = "in all, at both edges", "at its far edge"
# The share of the narrowing that is taken from the edge nearer the start of the wall.
_EDGES = {_BOTH_EDGES: 0.5, "at its near edge": 1.0, _FAR_EDGE: 0.0}

Placed = tuple[LaidOpening, LaidWall]


def narrow(move: Move, finding: Finding) -> Iterator[Candidates]:
    element = finding.element
    # Across a side or a storey it is the width that counts, and the openings can keep their centres.
    is_local = "wall" in element.subject and "side" not in element.subject
    edges = _EDGES if is_local else [_BOTH_EDGES]
    return _narrowings(move, parts.measured_of(element), list(parts.openings_of(element)), edges)


def narrow_below(move: Move, finding: Finding) -> Iterator[Candidates]:
    item = finding.element.item
    if isinstance(item, OpeningItem):
        below = apertures_facing(
            item.line, item.storey.lines_below[item.line], item.aperture.start, item.aperture.end
        )
        listed = [(aperture.opening, aperture.wall) for aperture in below if not aperture.opening.is_gap]
        yield from _narrowings(move, parts.measured_of(finding.element), listed, _EDGES)


def _narrowings(
    move: Move, measured: MeasuredBuilding, openings: list[Placed], edges: Iterable[str]
) -> Iterator[Candidates]:
    """Narrows the widest openings first."""
    least = {
        opening: max(move.until, _NARROWEST_DOOR) if opening.given.kind == "door" else move.until
        for opening, _ in openings
    }
    narrowable = [placed for placed in openings if placed[0].given.width > least[placed[0]]]
    if not narrowable:
        return
    widest = max(opening.given.width for opening, _ in narrowable)
    narrowest = min(least[opening] for opening, _ in narrowable)

    def changes_at(edge: str, index: int) -> list[Change]:
        width = rounded(widest - (index + 1) * move.step)
        return [
            _narrowed(measured, placed, max(width, least[placed[0]]), edge)
            for placed in narrowable
            if placed[0].given.width > width
        ]

    addresses = frozenset(opening.address for opening, _ in openings)
    steps = math.ceil(rounded((widest - narrowest) / move.step))
    for edge in edges:
        yield Candidates(addresses, steps, partial(changes_at, edge))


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
    target = parts.opening_target(measured, *placed, "width")
    return Change(opening.address, by, edits, action, target, builds_on=_place_and_width(opening))


def _place_and_width(opening: LaidOpening) -> tuple[Address, ...]:
    """The parts that shifting and narrowing an opening change."""
    return (*opening.address, "at"), opening.address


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
        target = parts.opening_target(measured, opening, wall, "at")
        restated = f"move {{}} to {format_number(at)} m along the wall"
        return [
            Change((*opening.address, "at"), by, edits, action, target, restated, _place_and_width(opening))
        ]

    for sense, room in ((1, ahead), (-1, behind)):
        yield Candidates(
            frozenset({opening.address}), _steps_in(min(room, move.until), move), partial(changes_at, sense)
        )


def _steps_in(length: float, move: Move) -> int:
    return max(0, math.floor((length + TOUCHING / 100) / move.step))
