import pytest

import rlbcheck
from rlbcheck.cli import run
from tests.support.buildings import BLOCK, FRAMED, L_HOUSE, MPAZI, example

DANGLING_LINKS = """() => [...document.querySelectorAll('a')].map(a => a.getAttribute('href'))
    .filter(href => !document.getElementById(href.slice(1)))"""


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    documents = {path.stem: rlbcheck.check(path, "ec8,malta") for path in (MPAZI, L_HOUSE, BLOCK)}
    documents["comparison"] = rlbcheck.compare(MPAZI)
    documents["hostile"] = rlbcheck.check(
        {**example(L_HOUSE), "name": "<script>alert(1)</script>" + "W" * 90}
    )
    run(["calc", str(FRAMED), "-o", str(folder / "calculation.html")])
    for name, document in documents.items():
        document.save(folder / f"{name}.html")
    return {name: (folder / f"{name}.html").as_uri() for name in (*documents, "calculation")}


@pytest.mark.parametrize(
    "name", ["mpazi", "l-shaped-house", "five-storey-block", "comparison", "hostile", "calculation"]
)
def test_a_page_is_quiet_offline_whole_and_fits_a_phone(page, pages, name):
    page.set_viewport_size({"width": 380, "height": 800})
    page.goto(pages[name])
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 380
    assert page.evaluate(DANGLING_LINKS) == []
    assert page.locator("script").count() == 0
    assert (page.errors, page.asked_for) == ([], [pages[name]])


@pytest.mark.parametrize("width", [380, 1000])
def test_no_number_in_a_formula_loses_a_digit_from_view(page, pages, width):
    page.set_viewport_size({"width": width, "height": 800})
    page.goto(pages["calculation"])
    shortfalls = page.locator("mn").evaluate_all(
        """all => {
            const pen = document.createElement("canvas").getContext("2d");
            return all.map(number => {
                const style = getComputedStyle(number);
                pen.font = `${style.fontSize} ${style.fontFamily}`;
                return pen.measureText(number.textContent).width - number.getBoundingClientRect().width;
            });
        }"""
    )
    assert max(shortfalls) < 1


def test_a_finding_leads_to_its_mark_and_the_mark_back_to_the_finding(page, pages):
    page.goto(pages["l-shaped-house"])
    page.locator('[id="rule-malta.corner-distance"] .marks a').click()
    mark = page.locator(":target")
    assert "wall A, opening 1" in mark.locator("title").text_content()
    mark.locator("text").click()
    assert page.locator(":target").get_attribute("id") == "rule-malta.corner-distance"


def test_a_finding_opens_to_its_clause_and_its_working(page, pages):
    page.goto(pages["l-shaped-house"])
    finding = page.locator('[id="rule-ec8.recesses"] .finding').first
    finding.locator("summary").click()
    assert "9.7.2(2)c" in finding.inner_text()
    assert "(the lesser of 30 m² and 30 m²) ÷ 90 m² = 33.3 %" in finding.inner_text()
