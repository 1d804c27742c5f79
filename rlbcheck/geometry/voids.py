"""The openings of a wall line."""

from dataclasses import replace

from rlbcheck.geometry.lines import Void, WallLine
from rlbcheck.geometry.tolerances import LEAST_HEAD, TOUCHING, WIDEST_LINTEL, rounded


def voids_in(line: WallLine, height: float) -> tuple[Void, ...]:
    voids = []
    for wall, start, end in (stretch.placed for stretch in line.stretches):
        datum = line.along(start)
        sense = 1 if line.along(end) > datum else -1
        for opening in wall.openings:
            edges = (datum + sense * opening.at, datum + sense * (opening.at + opening.given.width))
            # An opening round a corner runs on past the centre line at which its wall is taken to end.
            low, high = max(rounded(min(edges)), line.start), min(rounded(max(edges)), line.end)
            if high > low:
                voids.append(Void(low, high, opening, wall, opening.given.height / height))
    merged: list[Void] = []
    for void in sorted(voids, key=lambda void: (void.start, void.opening.sill or 0.0)):
        is_stacked = merged and merged[-1].wall is void.wall and void.start < merged[-1].end - TOUCHING
        merged.append(_envelope(merged.pop(), void) if is_stacked else void)
    return tuple(
        void._replace(is_storey_high=rounded(height - void.opening.given.height) < LEAST_HEAD)
        for void in merged
    )


def _envelope(first: Void, second: Void) -> Void:
    """Openings one over another weaken a wall as one opening that holds them both."""
    lower, upper = sorted((first.opening, second.opening), key=lambda opening: opening.sill or 0.0)
    end, sill = max(first.end, second.end), lower.sill or 0.0
    head = max((each.sill or 0.0) + each.given.height for each in (lower, upper))
    size = {"width": rounded(end - first.start), "height": head - sill, "lintel": upper.given.lintel}
    return first._replace(
        end=end,
        opening=replace(lower, given=lower.given.model_copy(update=size)),
        open_share=sum(each.open_share * each.width for each in (first, second)) / (end - first.start),
    )


def clear_spans(voids: tuple[Void, ...]) -> list[Void]:
    """Openings that touch, as the one that a lintel spans. It is as tall as the tallest of them."""
    spans: list[Void] = []
    for void in voids:
        if spans and void.start - spans[-1].end <= TOUCHING:
            tallest = max(spans[-1], void, key=lambda each: each.opening.given.height)
            spans[-1] = tallest._replace(start=spans[-1].start, end=void.end)
        else:
            spans.append(void)
    return spans


def storey_high_spans(line: WallLine, wider_than: float = 0.0) -> list[Void]:
    spans = clear_spans(tuple(void for void in line.voids if void.is_storey_high))
    return [span for span in spans if span.width > wider_than]


def is_open_bay(line: WallLine, void: Void) -> bool:
    """Whether an opening is storey-high, and too wide to be anything but the absence of a wall."""
    return void.is_storey_high and any(
        wide.start <= void.start < wide.end for wide in storey_high_spans(line, WIDEST_LINTEL)
    )
