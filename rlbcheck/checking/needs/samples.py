"""Plans with no site, materials or loads. A fact that is read on one names the fields that it lacks."""

from functools import cache
from typing import Any

from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.files.submission import submission_from_data

_DOOR = {"kind": "door", "at": 1, "width": 0.9, "height": 2}
_WINDOW = {"kind": "window", "at": 2.6, "width": 1, "height": 1}
_CORNERS = ([0, 0], [8, 0], [8, 6], [0, 6])


def _house(**stated: object) -> dict[str, Any]:
    walls = [
        {"from": start, "to": _CORNERS[(index + 1) % 4], "thickness": 240, "openings": [_DOOR, _WINDOW]}
        for index, start in enumerate(_CORNERS)
    ]
    return {"parapet": 0.6, "storeys": _two_storeys(walls=walls), **stated}


def _terrace(front: list[dict[str, Any]]) -> dict[str, Any]:
    return {
        "terrace": {"units": 2, "width": 4.5, "length": 7, "thickness": 275},
        "storeys": _two_storeys(openings={"front": front}),
    }


def _two_storeys(**layout: object) -> list[dict[str, Any]]:
    return [{"name": "Ground", "height": 2.7, **layout}, {"name": "First", "like": "Ground"}]


@cache
def sample_buildings() -> tuple[MeasuredBuilding, ...]:
    samples = (
        _house(),
        # Some facts ask for more once they know that the walls have cavities, or may part two dwellings.
        _house(masonry={"bond": "cavity"}, use={"dwellings": 2}),
        _terrace([_DOOR]),
        # Its front has no shear panel, and is a frame.
        _terrace([{**_DOOR, "at": 0.5, "width": 3.5}]),
    )
    return tuple(submission_from_data(sample).measured for sample in samples)
