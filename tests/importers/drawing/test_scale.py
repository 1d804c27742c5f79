import pytest
import shapely

from rlbcheck import InputError
from tests.support.drawing_files import dxf, imported, pdf, pdf_page
from tests.support.drawn_houses import Drawn, draw, moved, random_house, solid

HOUSE = random_house(2)
PLAN = moved(draw(HOUSE, "lines"), 4, 4)
OUTER = max(wall.thickness for wall in HOUSE.walls)


def thickest(draft):
    return max(wall.thickness for wall in draft.storeys[0].walls)


def dimensioned(scale, words):
    """The plan under a chain of dimensions of 3.6, 2.4 and 4.5 m."""
    ticks = [4, 7.6, 10, 14.5]
    lines = [[(3.8, 15), (14.7, 15)], *([(x, 14.7), (x, 15.2)] for x in ticks)]
    labels = [(text, x, 15.08) for text, x in zip(words, (5.8, 8.8, 12.25), strict=True)]
    return pdf(
        pdf_page(
            [*PLAN, *(Drawn("fittings", "line", shapely.LineString(each)) for each in lines)], scale, labels
        )
    )


@pytest.mark.parametrize(
    "words",
    [
        ("3600", "2400", "4500"),
        ("360", "240", "450"),
        ("3,60", "2,40", "4,50"),
        ("11'-9 3/4\"", "7'-10 1/2\"", "14'-9\""),
    ],
)
def test_written_dimensions_give_the_scale_of_a_page_printed_to_fit(words):
    draft = imported(dimensioned(87.3, words))
    assert thickest(draft) == pytest.approx(OUTER, abs=0.002)
    assert "3 written dimensions agree on it" in " ".join(draft.guesses)


def test_a_given_scale_that_the_dimensions_contradict_is_noted():
    said = " ".join(imported(dimensioned(87.3, ("3.60", "2.40", "4.50")), scale=100).guesses)
    assert "dimensions agree on 1:87.3, and not on the scale that was given" in said


def test_a_written_scale_is_used_and_said():
    draft = imported(pdf(pdf_page(PLAN, 50, [("Scale 1:50", 3, 1)])))
    assert thickest(draft) == pytest.approx(OUTER, abs=0.002)
    assert "--scale 1:50, as the sheet says so" in " ".join(draft.guesses)


@pytest.mark.parametrize(
    ("labels", "message"), [([("1:50", 3, 1)], "its doors do not fit that"), ([], "No dimensions")]
)
def test_a_scale_is_never_guessed(labels, message):
    with pytest.raises(InputError, match=rf"{message}.*Give --scale.*near 1:(9\d|10\d)\."):
        imported(pdf(pdf_page(PLAN, 100, labels)))


def test_a_unit_that_nothing_decides_is_asked_for_whatever_the_header_says():
    walls = [Drawn("walls", "fill", solid(HOUSE, is_broken=False))]
    with pytest.raises(InputError, match=r"not clear.*--unit cm, for .*; or --unit inch, for "):
        imported(dxf(walls, "cm"))


def test_a_dxf_at_the_size_of_its_paper_takes_a_scale():
    assert thickest(imported(dxf(PLAN, "cm"), unit="mm", scale=10)) == OUTER


def test_a_region_is_on_the_page_as_it_is_displayed():
    # Turned a quarter clockwise, the page's foot is its left side, and its left side is its top.
    content = pdf(pdf_page(PLAN), entries="/Rotate 90")
    points = [
        wall.point(wall.start) for wall in imported(content, (0, 600, 842, 1191), scale=100).storeys[0].walls
    ]
    assert min(x for x, _ in points) == pytest.approx(4, abs=0.005)
    assert max(y for _, y in points) == pytest.approx(1191 * 2.54 / 72 - 4, abs=0.005)
