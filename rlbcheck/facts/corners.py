"""How far an opening is from the outer face of the wall round the corner."""

from collections.abc import Iterator

from rlbcheck.facts.items import OpeningIn
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.geometry.piers import clearance
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.structure.weights import no_outline
from rlbcheck.values.unknown import Number, undefined
from rlbcheck.values.vocabulary import number

ON_OPENING = FactSheet[OpeningIn]("opening", "")


def _corner_pier(opening: OpeningIn) -> Number:
    if opening.storey.sides is None:
        return no_outline(opening.storey)
    return min(_corner_piers(opening), default=undefined("the opening is at no corner of two external walls"))


def _corner_piers(opening: OpeningIn) -> Iterator[float]:
    line, void = opening.line, opening.void
    sides = (
        side
        for side, reach in opening.storey.external[line]
        if reach.overlap(void.start, void.end) > TOUCHING
    )
    for at in (line.along(corner) for side in sides for corner in (side.start, side.end)):
        met = (each for each in opening.storey.meetings[line] if abs(each.here - at) <= 2 * TOUCHING)
        walls = [each.other.wall_at(each.there) for each in met]
        if not (walls and all(wall.is_separating for wall in walls)):
            yield clearance(void, [at]) + min((wall.overall_thickness for wall in walls), default=0.0) / 2


ON_OPENING.add(
    "corner_pier",
    number("m"),
    "From its edge to the outer face of the nearer return of its side, unless that is a separating wall.",
    _corner_pier,
)
