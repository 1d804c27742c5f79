"""Houses on a grid, and the ways in which one house can be drawn."""

import copy
import math

from hypothesis import strategies as st

from tests.support.buildings import PASSING, door, example, wall, window

SPACINGS = [2.4, 3.0, 3.6, 4.2, 5.0, 7.5]


def random_house(rng):
    xs, ys = ([0.0] for _ in range(2))
    for marks in (xs, ys):
        for _ in range(rng.randint(1, 3)):
            marks.append(round(marks[-1] + rng.choice(SPACINGS), 1))
    cells = {(i, j) for i in range(len(xs) - 1) for j in range(len(ys) - 1)}
    if len(xs) > 2 and len(ys) > 2 and rng.random() < 0.6:
        cells.remove((rng.randrange(len(xs) - 1), 0))
    building = example(PASSING)
    del building["terrace"]
    building["site"] |= {"pga": f"{rng.choice([0.05, 0.1, 0.2])} g", "ebcs_zone": rng.randint(1, 4)}
    building["masonry"] |= {
        "system": rng.choice(["unreinforced", "confined", "reinforced", "reinforced"]),
        "bond": rng.choice(["solid", "rowlock", "rowlock", "cavity"]),
        "unit": rng.choice(["clay", "stone", "concrete_hollow"]),
        "unit_strength": rng.choice([4, 10, 15]),
        "density": 18,
        "wall_weight": None,
    }
    building["storeys"] = [
        {
            "name": f"Level {number}",
            "height": rng.choice([2.6, 3.0, 3.6]),
            "slab": {"kind": "concrete", "dead": rng.choice([1, 5]), "live": 2, "span": "x"},
            "walls": _walls(rng, xs, ys, cells),
        }
        for number in range(rng.randint(1, 3))
    ]
    return building


def _walls(rng, xs, ys, cells):
    walls = []
    for i in range(len(xs)):
        for j in range(len(ys)):
            for (di, dj), neighbour in (((1, 0), (i, j - 1)), ((0, 1), (i - 1, j))):
                rooms = ((i, j) in cells) + (neighbour in cells)
                if rooms == 1 or (rooms == 2 and rng.random() < 0.8):
                    start, end = (xs[i], ys[j]), (xs[i + di], ys[j + dj])
                    openings = rng.choice([[], [window(rng.choice([0.3, 0.5]), 1.2)], [door(0.6, 0.9)]])
                    role = "shear" if rooms == 1 else rng.choice(["shear", "shear", "bearing", "partition"])
                    thickness = rng.choice([210, 275, 350])
                    walls.append(
                        wall(f"W{len(walls)}", start, end, *openings, thickness=thickness, role=role)
                    )
    if rng.random() < 0.3:
        i, j = min(cells)
        walls.append(wall("skew", (xs[i], ys[j]), (xs[i] + 1.2, ys[j] + 1.6)))
    return walls


houses = st.randoms(use_true_random=True).map(random_house)


def redrawn(building, rng):
    """The same building: turned, moved, mirrored, reordered, reversed, split, and in other units."""
    building = copy.deepcopy(building)
    quarters, tilt, flip = rng.randrange(4), rng.uniform(-0.7, 0.7), rng.choice([1, -1])
    cos, sin = math.cos(quarters * math.pi / 2 + tilt), math.sin(quarters * math.pi / 2 + tilt)
    east, north = rng.uniform(-900, 900), rng.uniform(-900, 900)
    for storey in building["storeys"]:
        storey["slab"]["span"] = "xy"[quarters % 2]
        storey["walls"] = [_reversed(part, rng) for whole in storey["walls"] for part in _split(whole, rng)]
        rng.shuffle(storey["walls"])
        for each in storey["walls"]:
            each["thickness"] = f"{each['thickness'] / 10} cm"
            for end in ("from", "to"):
                x, y = each[end][0] * flip, each[end][1]
                each[end] = [
                    f"{1000 * (x * cos - y * sin + east):.4f} mm",
                    round(x * sin + y * cos + north, 7),
                ]
    return building


def _split(whole, rng):
    length, cut = math.dist(whole["from"], whole["to"]), rng.choice([0.1, 1.9, None])
    if cut is None or cut >= length:
        return [whole]
    point = [a + (b - a) * cut / length for a, b in zip(whole["from"], whole["to"], strict=True)]
    before = [opening for opening in whole["openings"] if opening["at"] < cut]
    after = [{**opening, "at": opening["at"] - cut} for opening in whole["openings"] if opening["at"] >= cut]
    second = {**whole, "id": whole["id"] + "b", "from": point, "openings": after}
    return [{**whole, "to": point, "openings": before}, second]


def _reversed(whole, rng):
    if rng.random() < 0.5:
        return whole
    length = math.dist(whole["from"], whole["to"])
    openings = [{**opening, "at": length - opening["at"] - opening["width"]} for opening in whole["openings"]]
    return {**whole, "from": whole["to"], "to": whole["from"], "openings": openings}
