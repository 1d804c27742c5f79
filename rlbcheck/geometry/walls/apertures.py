"""The openings of a wall line."""

from dataclasses import replace

from rlbcheck.geometry.tolerances import LEAST_HEAD, TOUCHING, WIDEST_LINTEL, rounded
from rlbcheck.geometry.walls.lines import Aperture, WallLine


def apertures_in(line: WallLine, height: float) -> tuple[Aperture, ...]:
    apertures = []
    for wall, start, end in (stretch.placed for stretch in line.stretches):
        datum = line.along(start)
        sense = 1 if line.along(end) > datum else -1
        for opening in wall.openings:
            edges = (datum + sense * opening.at, datum + sense * (opening.at + opening.given.width))
            # An opening round a corner runs on past the centre line at which its wall is taken to end.
            low, high = max(rounded(min(edges)), line.start), min(rounded(max(edges)), line.end)
            if high > low:
                apertures.append(Aperture(low, high, opening, wall, opening.given.height / height))
    merged: list[Aperture] = []
    for aperture in sorted(apertures, key=lambda aperture: (aperture.start, aperture.opening.sill or 0.0)):
        is_stacked = (
            merged and merged[-1].wall is aperture.wall and aperture.start < merged[-1].end - TOUCHING
        )
        merged.append(_envelope(merged.pop(), aperture) if is_stacked else aperture)
    return tuple(
        aperture._replace(is_storey_high=rounded(height - aperture.opening.given.height) < LEAST_HEAD)
        for aperture in merged
    )


def _envelope(first: Aperture, second: Aperture) -> Aperture:
    """The bounding opening of two that lie one over the other."""
    lower, upper = sorted((first.opening, second.opening), key=lambda opening: opening.sill or 0.0)
    end, sill = max(first.end, second.end), lower.sill or 0.0
    head = max((each.sill or 0.0) + each.given.height for each in (lower, upper))
    size = {"width": rounded(end - first.start), "height": head - sill, "lintel": upper.given.lintel}
    return first._replace(
        end=end,
        opening=replace(lower, given=lower.given.model_copy(update=size)),
        open_share=sum(each.open_share * each.width for each in (first, second)) / (end - first.start),
    )


def clear_spans(apertures: tuple[Aperture, ...]) -> list[Aperture]:
    """Merges openings that touch into the one that a lintel spans, as tall as the tallest of them."""
    spans: list[Aperture] = []
    for aperture in apertures:
        if spans and aperture.start - spans[-1].end <= TOUCHING:
            tallest = max(spans[-1], aperture, key=lambda each: each.opening.given.height)
            spans[-1] = tallest._replace(start=spans[-1].start, end=aperture.end)
        else:
            spans.append(aperture)
    return spans


def storey_high_spans(line: WallLine, wider_than: float = 0.0) -> list[Aperture]:
    spans = clear_spans(tuple(aperture for aperture in line.apertures if aperture.is_storey_high))
    return [span for span in spans if span.width > wider_than]


def is_open_bay(line: WallLine, aperture: Aperture) -> bool:
    """Whether an opening is storey-high, and so wide that it counts as no wall."""
    return aperture.is_storey_high and any(
        wide.start <= aperture.start < wide.end for wide in storey_high_spans(line, WIDEST_LINTEL)
    )
