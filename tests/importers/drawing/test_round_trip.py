"""A random house is drawn in several styles, imported, and held against what was drawn."""

import math

import pytest
import shapely
from shapely import affinity

from rlbcheck.files.submission import submission_from_data
from tests.support.drawing_files import NAMES, NUMBERS, dxf, imported, pdf, pdf_page
from tests.support.drawn_houses import CAVITY, draw, moved, random_house

STYLES = [
    "lines",
    "outlines",
    "open ends",
    "hatched",
    "fills",
    "hatch lines",
    "one layer",
    "boxes",
    "unbroken",
]
CAVITY_STYLES = ["lines", "outlines", "open ends", "hatched", "fills", "one layer", "unbroken"]
CASES = [(style, False) for style in STYLES] + [(style, True) for style in CAVITY_STYLES]
UNITS = ["mm", "cm", "m", "inch", "foot"]
NEAR = 0.012


def assert_same(draft, house, style, x, y, degrees):
    def placed(point):
        return affinity.translate(affinity.rotate(shapely.Point(point), degrees, (0, 0)), x, y)

    (storey,) = draft.storeys
    lines = {run: shapely.LineString([run.point(run.start), run.point(run.end)]) for run in storey.walls}
    assert sum(line.length for line in lines.values()) == pytest.approx(
        sum(w.length for w in house.walls), abs=0.15
    )
    for wall in house.walls:
        (run,) = [run for run, line in lines.items() if line.distance(placed(wall.point(0.4))) < NEAR]
        cavity = CAVITY * (house.has_cavity and wall.is_outer)
        assert run.thickness == pytest.approx(wall.thickness - cavity, abs=0.004)
        assert (run.cavity.width if run.cavity else 0) == pytest.approx(cavity, abs=0.004)
        assert run.is_structural or not (wall.is_outer or wall.thickness > 0.17)
    holes = [(run.point((hole.start + hole.end) / 2), hole) for run in storey.walls for hole in run.holes]
    assert len(holes) == len(house.openings)
    for opening in house.openings:
        (hole,) = [
            hole for centre, hole in holes if math.dist(centre, placed(opening.centre).coords[0]) < 2 * NEAR
        ]
        assert hole.end - hole.start == pytest.approx(opening.width, abs=NEAR)
        assert hole.kind == opening.kind or style == "boxes"
    assert submission_from_data(draft.content).measured.plan.storeys[0].outline is not None


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("style", "has_cavity"), CASES)
def test_a_house_comes_back_from_a_dxf_with_no_hints(style, has_cavity, seed):
    number = seed + 3 * CASES.index((style, has_cavity))
    house, place = random_house(number, has_cavity), (100, -50, [0, 0, 17][seed % 3])
    layers = NUMBERS if number % 2 else NAMES
    content = dxf(moved(draw(house, style), *place), UNITS[number % 5], layers, in_block=number % 4 == 0)
    assert_same(imported(content), house, style, *place)


@pytest.mark.parametrize("seed", [100])
@pytest.mark.parametrize(("style", "has_cavity"), CASES)
def test_a_house_comes_back_from_a_pdf_with_its_scale(style, has_cavity, seed):
    number = seed + CASES.index((style, has_cavity))
    house, place, scale = (
        random_house(number, has_cavity),
        (4, 3, [0, 0, 8][number % 3]),
        [100, 82.7][number % 2],
    )
    content = pdf(pdf_page(moved(draw(house, style), *place), scale))
    assert_same(imported(content, scale=scale), house, style, *place)
