"""Houses that are skew, stepped, flush or overhanging, with storey-high doors, stubs, voids and attics."""

import math

from shapely import Polygon

from tests.support.buildings import door, loop, wall, window
from tests.support.specifications import RULE_SETS, specified

HEIGHT = 2.6


def irregular_house(rng, rule_set=None):
    """Each storey keeps the corners of its outer walls under `corners`, for `without_notes` to remove."""
    width, depth = rng.choice([7.2, 8.0, 8.8]), rng.choice([6.4, 7.0, 7.6])
    shape = rng.choice(["rectangle", "rectangle", "skew", "stepped"])
    lean = rng.choice([0.04, 0.3, 1.2]) if shape == "skew" else 0
    step = rng.choice([0.6, 2.0]) if shape == "stepped" else 0
    corners = [(0, 0), (width, 0), (width + lean, depth), (0, depth)]
    if step:
        corners[2:3] = [(width, depth - step), (width / 2, depth - step), (width / 2, depth)]
    storeys = [_storey(rng, corners, 275, width / 2, depth / 2)]
    if rng.random() < 0.7:
        # In line, a little off, or flush with the outer or the inner face.
        thickness, shift = rng.choice([(275, 0), (275, 0), (275, 0.01), (245, 0.015), (245, -0.015)])
        upper = _grown(corners, shift)
        storeys.append(_storey(rng, upper, thickness, width / 2 + (shift if step else 0), depth / 2))
    for name, storey in zip(("Ground", "First"), storeys, strict=False):
        storey["name"] = name
    building = {"storeys": storeys}
    if rng.random() < 0.3:
        eaves = Polygon(storeys[-1]["corners"]).buffer(rng.choice([0.4, 0.9]), join_style="mitre")
        storeys[-1]["outline"] = [list(corner) for corner in eaves.exterior.coords[:-1]]
    elif rng.random() < 0.3:
        building["parapet"] = 0.5
    elif rng.random() < 0.3:
        corners = storeys[-1]["corners"]
        slab = {"kind": "timber", "dead": 0.9, "live": 0.5, "cast_in_place": False}
        attic = {"name": "Loft", "height": 0.6, "attic": True, "slab": slab, "corners": corners}
        storeys.append(attic | {"walls": loop(*corners, thickness=275)})
    if len(storeys) > 1 and rng.random() < 0.3:
        storeys[0]["voids"] = [{"kind": "floor", "corners": [[1, 1], [2, 1], [2, 2.5], [1, 2.5]]}]
    return specified(rule_set or rng.choice(RULE_SETS), building)


def _grown(corners, by):
    grown = Polygon(corners).buffer(by, join_style="mitre").exterior.coords
    return [[round(c, 4) for c in min(grown, key=lambda point: math.dist(point, each))] for each in corners]


def _storey(rng, corners, thickness, middle_x, middle_y):
    walls = loop(*corners, thickness=thickness)
    for each in walls:
        if math.dist(each["from"], each["to"]) > 6:
            each["openings"] = rng.choice([[], [window(1.2, 1.2)], [window(1.2, 0.8), window(5, 0.8)]])
    (left, front), (_, back) = corners[0], corners[-1]
    # A stepped house has an outer wall on this line already.
    back = corners[3][1] if len(corners) > 4 else back
    (x0, y0), (x1, y1) = corners[1:3]
    right = x0 + (x1 - x0) * (middle_y - y0) / (y1 - y0)
    for name, start, end in (
        ("cross", (middle_x, front), (middle_x, back)),
        ("spine", (left, middle_y), (right, middle_y)),
    ):
        doors = rng.choice([[], [], [door(1.3, 0.9)], [door(1.3, 0.9, HEIGHT)], [door(0.8, 1.8, HEIGHT)]])
        walls.append(wall(name, start, end, *doors, thickness=275))
    if rng.random() < 0.4:
        length = rng.choice([0.2, 0.7, 1.5])
        role = rng.choice(["shear", "bearing", "partition"])
        walls.append(wall("stub", (6.4, middle_y), (6.4, middle_y - length), thickness=275, role=role))
    slab = rng.choice([{}, *[{"span": "x"}, {"span": "y"}] * 3])
    return {"height": HEIGHT, "slab": slab, "walls": walls, "corners": corners}


def without_notes(building):
    storeys = [
        {key: value for key, value in each.items() if key != "corners"} for each in building["storeys"]
    ]
    return {**building, "storeys": storeys}
