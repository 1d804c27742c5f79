"""What is drawn among the walls, and must not become masonry or hide any."""

import pytest
import shapely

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
