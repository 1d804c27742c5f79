"""The length of the pier between an opening and an external corner."""

from collections.abc import Iterator

from rlbcheck.facts.items import OpeningItem
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.geometry.walls.piers import clearance
from rlbcheck.structure.weights import no_outline
from rlbcheck.values.unknown import Number, undefined
from rlbcheck.values.vocabulary import number

ON_OPENING = FactRegistry[OpeningItem]("opening", "")


def _corner_pier(opening: OpeningItem) -> Number:
    if opening.storey.sides is None:
        return no_outline(opening.storey)
    return min(_corner_piers(opening), default=undefined("the opening is at no corner of two external walls"))


def _corner_piers(opening: OpeningItem) -> Iterator[float]:
    line, aperture = opening.line, opening.aperture
    sides = (
        side
        for side, extent in opening.storey.external[line]
        if extent.overlap(aperture.start, aperture.end) > TOUCHING
    )
    for at in (line.along(corner) for side in sides for corner in (side.start, side.end)):
        met = (each for each in opening.storey.meetings[line] if abs(each.here - at) <= 2 * TOUCHING)
        walls = [each.other.wall_at(each.there) for each in met]
        if not (walls and all(wall.is_separating for wall in walls)):
            yield clearance(aperture, [at]) + min((wall.overall_thickness for wall in walls), default=0.0) / 2


ON_OPENING.add(
    "corner_pier",
    number("m"),
    "From its edge to the outer face of the nearer return of its side, unless that is a separating wall.",
    _corner_pier,
)
