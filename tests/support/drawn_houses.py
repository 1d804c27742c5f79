"""Seeded random houses, and the lines and fills with which different offices would draw them."""

import math
import random
from itertools import pairwise
from typing import NamedTuple

import shapely
from shapely import affinity

CAVITY = 0.08


class Wall(NamedTuple):
    start: tuple
    end: tuple
    thickness: float
    is_outer: bool

    def point(self, along, aside=0.0):
        cos, sin = ((b - a) / self.length for a, b in zip(self.start, self.end, strict=True))
        return self.start[0] + along * cos - aside * sin, self.start[1] + along * sin + aside * cos

    @property
    def length(self):
        return math.dist(self.start, self.end)

    def strip(self, start, end, width):
        return shapely.LineString([self.point(start), self.point(end)]).buffer(width / 2, cap_style="flat")


class Opening(NamedTuple):
    wall: Wall
    at: float
    width: float
    kind: str

    @property
    def centre(self):
        return self.wall.point(self.at + self.width / 2)


class House(NamedTuple):
    """A wall's thickness is from face to face. If `has_cavity`, the outer walls have two equal leaves."""

    walls: list
    openings: list
    has_cavity: bool


def random_house(seed, has_cavity=False, bays=3, rows=2):
    """A grid of rooms, which may lack a corner room, with a door in each inner wall and windows outside."""
    chance = random.Random(seed)
    xs, ys = ([0.0] for _ in range(2))
    for steps, count in ((xs, bays), (ys, rows)):
        for _ in range(count):
            steps.append(round(steps[-1] + chance.uniform(3, 4.5), 2))
    rooms = {(i, j) for i in range(bays) for j in range(rows)} - {chance.choice([None, (bays - 1, rows - 1)])}
    outer = 2 * 0.1 + CAVITY if has_cavity else chance.choice([0.2, 0.23, 0.3, 0.365])
    inner = chance.choice([0.1, 0.115, 0.15]), chance.choice([0.175, 0.2])
    walls, openings = [], []
    for axis, (across, along) in enumerate(((xs, ys), (ys, xs))):
        for i, offset in enumerate(across):
            for j, span in enumerate(pairwise(along)):
                sides = sum((side, j)[:: 1 - 2 * axis] in rooms for side in (i - 1, i))
                if sides:
                    ends = ((offset, each)[:: 1 - 2 * axis] for each in span)
                    walls.append(wall := Wall(*ends, outer if sides == 1 else inner[axis], sides == 1))
                    kind = "door" if sides == 2 or chance.random() < 0.15 else "window"
                    width = chance.choice([0.8, 0.9] if kind == "door" else [0.6, 1.2, 1.5])
                    openings.append(
                        Opening(wall, round(chance.uniform(0.6, wall.length - width - 0.6), 2), width, kind)
                    )
    return House(walls, openings, has_cavity)


def solid(house, is_broken=True):
    """The masonry at the height of the windows."""
    ring = shapely.line_merge(shapely.MultiLineString([wall[:2] for wall in house.walls if wall.is_outer]))
    outer = next(wall.thickness for wall in house.walls if wall.is_outer)
    whole = shapely.union_all(
        [
            ring.buffer(outer / 2, join_style="mitre"),
            *(w.strip(0, w.length, w.thickness) for w in house.walls),
        ]
    )
    if house.has_cavity:
        whole -= ring.buffer(CAVITY / 2, join_style="mitre")
    return (whole - _holes(house) if is_broken else whole).simplify(1e-6)


def _holes(house, beyond=0.0):
    return shapely.union_all(
        [
            each.wall.strip(each.at - beyond, each.at + each.width + beyond, each.wall.thickness + 0.01)
            for each in house.openings
        ]
    )


class Drawn(NamedTuple):
    """`kind` is line, arc (a centre and two ends, anticlockwise), dashed or fill."""

    layer: str
    kind: str
    shape: object


def draw(house, style):
    """Everything on the plan, in metres. Each style stands for one way of showing walls and windows."""
    is_broken = style != "unbroken"
    masonry = solid(house, is_broken)
    faces = masonry.boundary
    if style == "open ends":
        faces -= _holes(house, 1e-4)
    drawn = (
        []
        if style == "fills"
        else [Drawn("walls", "line", line) for line in _paths(faces, style != "outlines")]
    )
    if style in ("fills", "hatched"):
        drawn += [Drawn("walls", "fill", part) for part in shapely.get_parts(masonry)]
    if style == "hatch lines":
        slants = shapely.MultiLineString([[(x / 12, -1), (x / 12 + 60, 59)] for x in range(-720, 720)])
        drawn += [Drawn("walls", "line", line) for line in _paths(slants & masonry, True)]
    is_one_layer = style in ("one layer", "boxes")
    for opening in house.openings:
        symbol = _door(opening) if opening.kind == "door" else _window(opening, style != "boxes")
        drawn += [Drawn("walls" if is_one_layer else f"{opening.kind}s", *each) for each in symbol]
    drawn += [Drawn("walls" if is_one_layer else "fittings", *each) for each in _fittings(house)]
    return drawn


def _paths(lines, is_exploded):
    parts = [part for part in shapely.get_parts(lines) if part.length]
    return (
        [shapely.LineString(pair) for part in parts for pair in pairwise(part.coords)]
        if is_exploded
        else parts
    )


def _door(opening):
    wall, at, width, _ = opening
    face = wall.thickness / 2
    hinge, shut, opened = wall.point(at, face), wall.point(at + width, face), wall.point(at, face + width)
    return [
        ("line", shapely.LineString([hinge, opened]).buffer(0.05, single_sided=True).boundary),
        ("arc", shapely.MultiPoint([hinge, shut, opened])),
    ]


def _window(opening, has_glass):
    wall, at, width, _ = opening
    lines = [wall.strip(at, at + width, wall.thickness).boundary]
    if has_glass:
        lines += [
            shapely.LineString([wall.point(at, side), wall.point(at + width, side)])
            for side in (-0.025, 0.025)
        ]
    return [("line", line) for line in lines]


def _fittings(house):
    """A stair with a rail and a table in the first room, a grid line, and a dimension line."""
    treads = [
        shapely.LineString([(1.25 + step * 0.25, 1.25), (1.25 + step * 0.25, 2.05)]) for step in range(4)
    ]
    stringers = [shapely.LineString([(1.25, y), (2.0, y)]) for y in (1.25, 2.05)]
    lines = [
        *treads,
        *stringers,
        shapely.box(1.25, 2.05, 2.0, 2.09).boundary,
        shapely.box(4.95, 1.3, 5.7, 2.0).boundary,
    ]
    lines.append(shapely.LineString([(0, -1.5), house.walls[0].point(-1.5, -8)]))
    return [*(("line", line) for line in lines), ("dashed", shapely.LineString([(0, -1), (0, 8)]))]


def moved(drawn, x=0.0, y=0.0, degrees=0.0):
    return [
        each._replace(shape=affinity.translate(affinity.rotate(each.shape, degrees, (0, 0)), x, y))
        for each in drawn
    ]
