"""What is drawn among the walls, and must not become masonry or hide any."""

from itertools import pairwise

import numpy as np
import pytest
import shapely

from rlbcheck.importers.drawing.walls.clutter import tile_joints
from tests.support.drawing_files import NUMBERS, dxf, imported, pdf, pdf_page
from tests.support.drawn_houses import Drawn, draw, moved, random_house, solid

HOUSE = random_house(5)
WINDOWS = [each for each in HOUSE.openings if each.kind == "window"]
AREA = solid(HOUSE).area


def lines(layer, *paths):
    return [Drawn(layer, "line", shapely.LineString(path)) for path in paths]


def box(start, right, end, left):
    return [(start, right), (end, right), (end, left), (start, left), (start, right)]


def with_windows(style, layer, design):
    """`design` gives a window's lines, along its wall and across, from its width and half the thickness."""
    drawn = [each for each in draw(HOUSE, style) if each.layer != "windows"]
    for wall, at, width, _ in WINDOWS:
        paths = design(width, wall.thickness / 2)
        drawn += lines(layer, *([wall.point(at + x, y) for x, y in path] for path in paths))
    return drawn


def assert_true(draft):
    walls = draft.storeys[0].walls
    found = sum(
        run.thickness * (run.length - sum(hole.end - hole.start for hole in run.holes)) for run in walls
    )
    # Centre lines overlap a little where walls meet.
    assert found == pytest.approx(AREA, rel=0.04)
    assert sum(len(run.holes) for run in walls) == len(HOUSE.openings)
    assert not any(run.cavity for run in walls)
    assert not any("Mend before" in guess for guess in draft.guesses)


DESIGNS = {
    "sliding sashes": lambda w, t: [
        box(0, -t, w, t),
        box(0, -0.04, w / 2 + 0.03, 0),
        box(w / 2 - 0.03, 0, w, 0.04),
    ],
    "sill and board": lambda w, t: [
        box(-0.05, -t - 0.05, w + 0.05, -t),
        box(0, -0.06, w, 0.01),
        box(-0.04, t, w + 0.04, t + 0.03),
    ],
    "one thin box": lambda w, t: [box(0, -0.04, w, 0.04)],
    "three lines": lambda w, t: [[(0, y), (w, y)] for y in (-t, 0, t)],
    "double glass": lambda w, t: [[(0, y), (w, y)] for y in (-t, -0.01, 0.01, t)],
}


@pytest.mark.parametrize("style", ["lines", "open ends"])
@pytest.mark.parametrize("design", DESIGNS)
def test_a_window_on_the_wall_layer_is_an_opening(design, style):
    assert_true(imported(dxf(with_windows(style, "walls", DESIGNS[design])), unit="mm"))


@pytest.mark.parametrize("design", ["three lines", "one thin box"])
def test_a_window_over_an_unbroken_wall_needs_no_name(design):
    assert_true(
        imported(dxf(with_windows("unbroken", "windows", DESIGNS[design]), layers=NUMBERS), unit="mm")
    )


def test_a_bed_against_a_wall_is_no_wall():
    face = max(wall.thickness for wall in HOUSE.walls) / 2
    bed = [
        box(face, 0.5, face + 2, 2),
        box(face + 0.1, 0.6, face + 0.5, 1.2),
        box(face + 0.1, 1.3, face + 0.5, 1.9),
    ]
    plan = [each for each in draw(HOUSE, "lines") if each.layer != "fittings"]
    assert_true(imported(dxf([*plan, *lines("walls", *bed)]), unit="mm"))


def test_grid_lines_on_the_wall_layer_hide_no_wall():
    grid = ([wall.point(-30), wall.point(30)] for wall in HOUSE.walls)
    assert_true(imported(dxf([*draw(HOUSE, "lines"), *lines("walls", *grid)]), unit="mm"))


def test_the_double_border_of_a_sheet_is_not_the_house():
    border = lines("fittings", box(1, 1, 40, 28), box(1.25, 1.25, 39.75, 27.75))
    assert_true(imported(pdf(pdf_page([*moved(draw(HOUSE, "lines"), 8, 8), *border])), scale=100))


def test_lines_that_stop_short_still_close_their_wall():
    def shortened(each):
        is_long = each.layer == "walls" and each.shape.length > 0.5
        return (
            each._replace(shape=shapely.LineString(each.shape.interpolate([0.025, -0.025])))
            if is_long
            else each
        )

    assert_true(imported(dxf(list(map(shortened, draw(HOUSE, "lines")))), unit="mm"))


OUTER = shapely.Polygon(solid(HOUSE, is_broken=False).exterior)
ROOMS = [shapely.Polygon(ring) for ring in solid(HOUSE, is_broken=False).interiors]
LEFT, FRONT, RIGHT, _ = OUTER.bounds


def with_lines(style, *paths):
    return imported(dxf([*draw(HOUSE, style), *lines("walls", *paths)]), unit="mm")


def doubts(draft):
    return [doubt.text for doubt in draft.storeys[0].doubts]


@pytest.mark.parametrize("style", ["lines", "hatched", "one layer"])
@pytest.mark.parametrize("size", [0.2, 0.3, 0.6])
def test_floor_tiles_on_the_wall_layer_are_no_wall(size, style):
    joints = []
    for left, bottom, right, top in (room.bounds for room in ROOMS[:3]):
        joints += [[(x, bottom), (x, top)] for x in np.arange(left + 0.13, right - 0.01, size)]
        joints += [[(left, y), (right, y)] for y in np.arange(bottom + size, top - 0.01, size)]
    assert_true(with_lines(style, *joints))


@pytest.mark.parametrize("overhang", [0.075, 0.15, 0.3, 0.6])
def test_the_line_of_the_eaves_or_of_a_footing_is_no_wall(overhang):
    thresholds = [
        [wall.point(at, side), wall.point(at + width, side)]
        for wall, at, width, _ in HOUSE.openings
        for side in (-wall.thickness / 2, wall.thickness / 2)
    ]
    assert_true(
        with_lines("one layer", OUTER.buffer(overhang, join_style="mitre").exterior.coords, *thresholds)
    )


def test_two_rows_of_dimensions_are_no_wall_even_a_walls_thickness_apart():
    rows = FRONT - 0.5, FRONT - 0.5 - HOUSE.walls[0].thickness
    drawn = [[(LEFT, y), (RIGHT, y)] for y in rows]
    drawn += [[(x, FRONT - 0.1), (x, rows[1] - 0.1)] for x in (LEFT, RIGHT)]
    ticks = [[(x - 0.07, y - 0.07), (x + 0.07, y + 0.07)] for x in (LEFT, RIGHT) for y in rows]
    assert_true(with_lines("lines", *drawn, *ticks))


def round_a_landing(*widths):
    return [
        [(1 - w, FRONT), (1 - w, FRONT - 1.5 - w), (4 + w, FRONT - 1.5 - w), (4 + w, FRONT)] for w in widths
    ]


@pytest.mark.parametrize(
    ("style", "widths"),
    [("lines", (0, 0.05)), ("one layer", (0, 0.27)), ("lines", (0, 0.27, 0.54))],
    ids=["rail", "step", "steps"],
)
def test_what_stands_outside_and_is_unlike_the_walls_is_left_out_and_marked(style, widths):
    draft = with_lines(style, *round_a_landing(*widths))
    assert_true(draft)
    assert sum("is left out. Add it" in text for text in doubts(draft)) == 1


@pytest.mark.parametrize(("style", "thickness"), [("one layer", HOUSE.walls[0].thickness), ("lines", 0.215)])
def test_a_blank_store_outside_is_counted_and_marked(style, thickness):
    draft = with_lines(style, *round_a_landing(0, thickness))
    assert len(draft.storeys[0].walls) == len(with_lines("lines").storeys[0].walls) + 3
    assert sum("Delete it if it is a step" in text for text in doubts(draft)) == 1


def test_a_blank_party_wall_of_its_own_thickness_is_kept_and_not_marked():
    house = random_house(3)
    party = [wall for wall in house.walls if wall.start[0] == wall.end[0] == 0]
    house = house._replace(openings=[each for each in house.openings if each.wall not in party])
    thickening = shapely.union_all([wall.strip(0, wall.length, 0.45) for wall in party])
    drawn = [each for each in draw(house, "lines") if each.layer != "walls"]
    drawn += lines(
        "walls", *(ring.coords for ring in shapely.get_parts((solid(house) | thickening).boundary))
    )
    draft = imported(dxf(drawn), unit="mm")
    assert [run.thickness for run in draft.storeys[0].walls].count(0.45) == 1
    assert not doubts(draft)


@pytest.mark.parametrize("is_filled", [True, False])
def test_columns_that_project_from_the_walls_hide_none_and_make_no_opening(is_filled):
    house = random_house(3)
    columns = [
        shapely.Point(at).buffer(0.2, cap_style="square") for at in {wall.start for wall in house.walls}
    ]
    drawn = [*draw(house, "lines"), *lines("walls", *(each.exterior.coords for each in columns))]
    drawn += [Drawn("walls", "fill", each) for each in columns if is_filled]
    walls = imported(dxf(drawn), unit="mm").storeys[0].walls
    centre_lines = shapely.MultiLineString([(run.point(run.start), run.point(run.end)) for run in walls])
    assert all(centre_lines.distance(shapely.Point(wall.point(0.4))) < 0.012 for wall in house.walls)
    assert sum(len(run.holes) for run in walls) == len(house.openings)


@pytest.mark.parametrize("depth", [0.25, 0.35])
@pytest.mark.parametrize("beyond", [0, 0.15, 0.3])
def test_a_doorstep_does_not_close_its_door(beyond, depth):
    house = random_house(5)
    door = house.openings[0]._replace(kind="door", width=0.9)
    wall, at, width, _ = door
    face = wall.thickness / 2
    drawn = draw(house._replace(openings=[door, *house.openings[1:]]), "one layer")
    step = box(at - beyond, -face - depth, at + width + beyond, -face)
    walls = (
        imported(dxf([*drawn, *lines("walls", [wall.point(*each) for each in step])]), unit="mm")
        .storeys[0]
        .walls
    )
    assert len(walls) == len(with_lines("one layer").storeys[0].walls)
    assert sum(len(run.holes) for run in walls) == len(house.openings)


def test_dimensions_across_the_house_hide_no_wall_whose_face_they_tick():
    blank = HOUSE._replace(openings=[each for each in HOUSE.openings if each.wall.end[0] > 0])
    rows = FRONT + 0.38, OUTER.bounds[3] - 0.38
    ticks = [[(LEFT - 0.07, y - 0.07), (LEFT + 0.07, y + 0.07)] for y in rows]
    walls = imported(dxf([*draw(blank, "lines"), *lines("walls", *ticks)]), unit="mm").storeys[0].walls
    assert len(walls) == len(with_lines("lines").storeys[0].walls)


def test_partitions_that_are_drawn_through_one_another_are_not_tiles():
    through = [box(5, 1, 7.5, 1.1), box(5, 2, 7.5, 2.1), box(5.6, 0.5, 5.7, 2.8), box(6.6, 0.5, 6.7, 2.8)]
    network = shapely.union_all([shapely.LineString(each) for each in through])
    pieces = [pair for part in shapely.get_parts(network) for pair in pairwise(part.coords)]
    assert not tile_joints(np.array(pieces)).any()


@pytest.mark.parametrize(("style", "warnings"), [("one layer", 1), ("lines", 0)])
def test_the_draft_warns_if_the_wall_layer_may_hold_anything(style, warnings):
    assert sum("may be read as wall too" in guess for guess in with_lines(style).guesses) == warnings
