import datetime
import json

import openpyxl
import pypdf
import pytest

import rlbcheck
from rlbcheck.render.content.dates import written_date
from tests.support.buildings import L_HOUSE, MPAZI, OFFICE, PASSING, box, changed, example, house
from tests.support.outputs import text_of

RATES = ("--rate", "masonry=100", "--currency", "RWF")


@pytest.fixture
def codes(write):
    """Rule sets that each ask for one least thickness of wall."""

    def rule_set(name, least):
        rule = {
            "id": "thickness",
            "title": "Walls are thick enough",
            "clause": "1",
            "level": "required",
            "for_each": "wall",
            "value": "wall.thickness",
            "at_least": f"{least} mm",
            "fix": "Thicken it.",
            "mends": [{"move": "raise", "field": "wall.thickness", "step": "5 mm", "until": "400 mm"}],
        }
        content = {"id": name, "title": name.title(), "jurisdiction": "Nowhere", "edition": "1"}
        return str(
            write(
                {**content, "version": "1", "standing": "code", "scope": {"covers": "All."}, "rules": [rule]},
                f"{name}.yaml",
            )
        )

    return ",".join(rule_set(*each) for each in (("north", 200), ("south", 300), ("west", 500)))


@pytest.fixture
def building(write):
    """96 m2 of wall, 240 mm thick."""
    return write(house(box(), masonry={"system": "unreinforced"}))


def by_id(content):
    return {each["id"]: each for each in content["rulesets"]}


def words_in(path):
    return " ".join(text_of(path).split())


def test_json_has_the_mends_of_each_code_alone(cli, building, codes):
    content = json.loads(cli("compare", building, "--rules", codes, *RATES, "--format", "json").out)
    north, south, west = content["rulesets"]
    assert (north["mends"], south["mends"]["verdict"], south["mends"]["left"]) == (None, "pass", [])
    assert south["mends"]["extra"]["masonry"]["value"] == pytest.approx(96 * 0.06)
    assert (south["mends"]["extra"]["concrete"]["value"], south["mends"]["cost"]["value"]) == (None, None)
    assert (south["mends"]["cost"]["known_part"], south["mends"]["cost"]["unpriced"]) == (576, ["concrete"])
    assert west["mends"]["left"] == [{"rule": "west.thickness", "effect": "fail"}]
    assert (west["strictest_in"], content["rates"]["currency"]) == (["thickness"], "RWF")


@pytest.mark.parametrize("ending", ["txt", "html", "pdf", "xlsx"])
def test_every_format_opens_with_the_answer(cli, building, codes, tmp_path, ending):
    run = cli(
        "compare", building, "--rules", codes, *RATES, "--full", "-o", path := tmp_path / f"out.{ending}"
    )
    words = words_in(path)
    assert run.code == 1
    for part in (
        "As drawn, the building meets North. It is not shown to meet South or West.",
        "With the mends below it would meet South.",
        "5.76",
        "+576*",
        "Not known: concrete (ring beams), as the file does not give",
        "Not counted: laps",
        "Thickness at least 500 mm",
        "No engineer has reviewed",
        written_date(datetime.date.today()),
    ):
        assert part in words


def test_a_workbook_holds_numbers_only_for_whole_amounts(cli, building, codes, tmp_path):
    cli("compare", building, "--rules", codes, *RATES, "-o", "out.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0].values)
    assert rows[2][:7] == ("South", "Fail", "Pass", pytest.approx(5.76), 0, "not known", "+576*")


@pytest.mark.parametrize("ending", ["txt", "html", "pdf", "xlsx"])
def test_a_currency_stays_text(cli, building, codes, tmp_path, ending):
    path = tmp_path / f"out.{ending}"
    cli("compare", building, "--rules", codes, "--rate", "masonry=1", "--currency", "=<b>[i]#$", "-o", path)
    assert "=<b>[i]#$" in words_in(path)


def test_stronger_materials_are_said_to_be_left_out(cli, write):
    weak = write(changed(example(PASSING), {"masonry.mortar_strength": "5 MPa"}))
    assert "The mends for Eurocode 8 also change materials" in cli("compare", weak, "--rules", "ec8").words


def test_there_is_no_cost_without_rates(cli, building, codes):
    assert "Cost" not in cli("compare", building, "--rules", codes, "--full").out


def test_no_mends_skips_the_search(cli, building, codes, monkeypatch):
    monkeypatch.delattr("rlbcheck.comparing.running.fix")
    words = cli("compare", building, "--rules", codes, "--no-mends").words
    assert "South. Does not conform. Mends were not searched for." in words
    assert "Masonry" not in words


def test_the_table_is_given_on_request(cli, building, codes):
    assert "Limits by topic" not in cli("compare", building, "--rules", codes).out
    assert "Limits by topic" in cli("compare", building, "--rules", codes, "--full").out
    assert "Limits by topic" in str(rlbcheck.compare(building, codes, full=True))
    assert "Limits by topic" in cli("compare").out


@pytest.mark.parametrize("path", [MPAZI, L_HOUSE, PASSING], ids=lambda path: path.stem)
def test_the_answer_fits_one_page_or_two_screens(path, tmp_path):
    comparison = rlbcheck.compare(path, rates={"masonry": 95, "steel": 1.4}, currency="RWF")
    comparison.save(tmp_path / "out.pdf")
    first = " ".join(pypdf.PdfReader(tmp_path / "out.pdf").pages[0].extract_text().split())
    assert "Base shear" in first
    assert "replace an engineer" in first
    assert len(str(comparison).splitlines()) <= 80


def test_a_code_that_passes_only_beside_another_is_not_simply_met(codes):
    # North has no rule for a parapet. Alone, a condition of any pass holds it to 1 m.
    building = changed(example(PASSING), {"parapet": "1.2 m"})
    comparison = rlbcheck.compare(building, f"rlb,{codes}", mends=False)
    north = by_id(comparison.to_dict())["north"]
    assert (north["verdict"], north["verdict_alone"]) == ("pass", "refer")
    assert "It meets North only with another code" in " ".join(str(comparison).split())


def test_a_code_that_does_not_cover_the_building_is_not_mended():
    comparison = rlbcheck.compare(PASSING, "ec8,malta-walls")
    assert by_id(comparison.to_dict())["malta-walls"]["mends"] is None
    assert "not covered by Maltese walls and arches" in " ".join(str(comparison).split())


def test_each_base_shear_names_the_site_values_that_it_uses():
    sets = by_id(rlbcheck.compare(MPAZI, mends=False).to_dict())
    assert {name: list(each["site_used"]["base-shear"]) for name, each in sets.items()} == {
        "rlb": ["pga", "ground_type", "spectrum_type", "importance_class"],
        "ec8": ["pga", "ground_type", "spectrum_type", "importance_class"],
        "ebcs8": ["importance_class", "ebcs_zone", "ebcs_site_coefficient"],
        "malta": [],
    }


def test_the_office_s_site_is_behind_the_base_shear_and_the_mends(cli, write):
    assert "for PGA 0.2 g" in cli("compare", PASSING, "--office", OFFICE, "--no-mends").words
    office = write({"format": 1, "name": "Office", "site": {"pga": "0.45 g"}}, "office.yaml")
    assert by_id(rlbcheck.compare(PASSING, "rlb").to_dict())["rlb"]["mends"] is None
    assert by_id(rlbcheck.compare(PASSING, "rlb", office=office).to_dict())["rlb"]["mends"]["steps"]


@pytest.mark.parametrize("ending", ["txt", "html", "xlsx"])
def test_a_condition_is_said_in_words(cli, tmp_path, ending):
    cli("compare", "--rules", "ec8", "-o", path := tmp_path / f"out.{ending}")
    assert "a condition" not in words_in(path)
    assert "Posts stand at every free edge and junction" in words_in(path)
