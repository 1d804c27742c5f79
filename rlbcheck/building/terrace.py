"""Lays out the walls of a terrace. The front runs along x from the origin, and the back is at +y."""

from collections.abc import Iterator, Mapping

from rlbcheck.building.layout import LaidOpening, LaidWall, Specification
from rlbcheck.building.parts.listed import Openings
from rlbcheck.building.storeys import Terrace

_RUN_ALONG_THE_ROW = ("front", "back", "spine")


def opening_span(terrace: Terrace, side: str) -> float:
    """The length within which the openings listed for a side must fit."""
    return terrace.width if side in _RUN_ALONG_THE_ROW else terrace.length


def default_span(terrace: Terrace) -> str:
    """Floors span along the row; in a single room, the shorter way."""
    is_one_room = terrace.units == 1 and not terrace.spine_wall
    return "y" if is_one_room and terrace.length < terrace.width else "x"


def terrace_walls(
    terrace: Terrace, openings: Mapping[str, Openings], specification: Specification
) -> Iterator[LaidWall]:
    """The walls of one storey, from its openings by side."""

    def wall(name: str, side: str, start: tuple[float, float], end: tuple[float, float]) -> LaidWall:
        repeats = terrace.units if side in _RUN_ALONG_THE_ROW else 1
        laid = tuple(
            LaidOpening(
                id=opening.id + (f" of unit {unit + 1}" if repeats > 1 else ""),
                at=unit * terrace.width + opening.given.at,
                given=opening.given,
                address=opening.sources[-1].address,
                field=opening.sources[-1].field,
                sources=opening.sources,
                side=side,
            )
            for unit in range(repeats)
            for opening in openings.get(side, ())
        )
        return LaidWall(
            name,
            start,
            end,
            terrace.thickness,
            laid,
            specification,
            ("terrace",),
            is_separating=side == "dividing",
        )

    row, depth = terrace.units * terrace.width, terrace.length
    yield wall("front", "front", (0, 0), (row, 0))
    yield wall("back", "back", (0, depth), (row, depth))
    if terrace.spine_wall:
        yield wall("spine", "spine", (0, depth / 2), (row, depth / 2))
    yield wall("end-1", "end", (0, 0), (0, depth))
    yield wall("end-2", "end", (row, 0), (row, depth))
    for number in range(1, terrace.units):
        x = number * terrace.width
        yield wall(f"dividing-{number}", "dividing", (x, 0), (x, depth))
