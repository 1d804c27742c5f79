"""The manual's examples, worked again. docs/published-examples.md lists where it differs."""

import json

import pytest
from pytest import approx

import rlbcheck
from tests.buildings import FRAMED, MPAZI, PASSING, door, example, result, results, wall, window


@pytest.fixture
def sheet(cli, write):
    def sections(building):
        content = json.loads(cli("calc", write(building), "--rules", "rlb", "--format", "json").out)
        chapter = next(c for c in content["rulesets"][0]["calculations"] if c["title"].startswith("Rowlock"))
        found = {
            title: {line["symbol"]: line["value"] for line in section["lines"]}
            | {"remarks": section["remarks"]}
            for section in chapter["sections"]
            for title in (section["title"], *section["same_for"])
        }
        return found or chapter

    return sections


def assert_values(lines, within=0.005, **expected):
    assert {symbol: lines[symbol] for symbol in expected} == approx(expected, rel=within)


def test_mpazi_forces(sheet):
    lines = sheet(example(MPAZI))["Forces on the terrace"]
    assert_values(lines, Sd=0.234, WM=180, m1=597, m2=548, Fb=321.1, F1=113.2, F2=207.8)
    assert (round(lines["W1"]), round(lines["W2"])) == (37, 18)
    assert lines["z2"] * lines["m2"] == approx(2738, abs=1)


def test_mpazi_line_loads(sheet):
    building = example(MPAZI)
    loads = sheet(building)
    assert loads["Loads on wall end-1"]["w1"] == approx(9.39, abs=0.005)
    assert loads["Loads on wall dividing-1"]["w1"] == approx(12.20, abs=0.005)
    assert loads["Loads on wall front, unit 1"]["w1"] == approx(5.96, abs=0.01)
    # A tenth of 6.5 x 2.5 m, for the manual's solidity of 0.9.
    building["storeys"][1]["openings"]["end"] = [window(2, 1.3, 1.25, 0.6)]
    assert sheet(building)["Loads on wall end-1"]["w1"] == approx(8.77, abs=0.005)


def test_mpazi_braced_bay(sheet):
    lines = sheet(example(MPAZI))["Braced bay 1 of wall back, unit 1"]
    assert_values(lines, 0.002, V=40.1, M=165.3, As=225, Phi=0.842)
    assert_values(
        lines,
        0.002,
        **{"Ns,Ed": 45.6, "Ns,Rd": 47.4, "Nt,Ed": 80.3, "Nt,Rd": 98.3, "Nc,Ed": 103.4, "Nc,Rd": 178.5},
    )
    assert round(lines["Us"]) == 96
    # 80.3 / 435 = 185 mm2, which 2 x 10 mm (157) does not give.
    assert lines["remarks"] == ["Tie-down: the smallest that serves is 2 x 12 mm."]


def spreadsheet_example():
    return {
        "site": {"pga": "1.6 m/s2", "ground_type": "D", "spectrum_type": 1, "importance_class": "II"},
        "masonry": {"bond": "rowlock"},
        "terrace": {"units": 2, "width": 4, "length": 9, "thickness": 210, "spine_wall": True},
        "parapet": 1,
        "storeys": [
            {"height": 2.5, "slab": {"kind": "maxspan"}},
            {"height": 2.5, "slab": {"kind": "timber"}},
        ],
    }


def test_the_spreadsheet_example_on_the_manuals_own_loads(sheet):
    found = sheet(spreadsheet_example())
    lines = found["Forces on the terrace"]
    assert_values(lines, Sd=0.275, WM=134, W1=124, m1=584, m2=345, Fb=301.8, F1=138.3, F2=163.5)
    assert round(lines["W2"]) == 22
    assert found["Loads on wall spine, unit 1"]["Fw1"] == approx(138.3 / 4, rel=1e-3)
    assert found["Loads on wall front, unit 1"]["Fw1"] == approx(138.3 / 8, rel=1e-3)
    assumed = " ".join(rlbcheck.check(spreadsheet_example(), "rlb").to_dict()["assumptions"])
    assert "the manual's 3 kPa" in assumed
    assert "the manual's 2.63 kPa" in assumed


def test_a_275_mm_wall_has_no_weight_to_assume():
    building = spreadsheet_example()
    building["terrace"]["thickness"] = 275
    assert "masonry.wall_weight" in result(building, "rlb.strut")["findings"][0]["missing"]


def test_the_same_terrace_drawn_wall_by_wall_and_turned_gives_the_same_numbers():
    drawn = example(PASSING)
    del drawn["terrace"]
    for storey in drawn["storeys"]:
        sides = {
            name: [{**o, "at": o["at"] + x} for x in (0, 4.2) for o in listed]
            for name, listed in storey.pop("openings").items()
        }
        storey["slab"]["span"] = "y"
        storey["walls"] = [
            wall("A", (0, 0), (0, 8.4), *sides["front"], thickness=275),
            wall("B", (-7, 0), (-7, 8.4), *sides["back"], thickness=275),
            *(wall(f"C{y}", (0, y), (-7, y), thickness=275) for y in (0, 4.2, 8.4)),
        ]
    for rule in ("rlb.strut", "rlb.tie-down", "rlb.wall-end"):
        numbers = [
            sorted(f[key] for f in result(each, rule)["findings"] for key in ("value", "limit"))
            for each in (drawn, PASSING)
        ]
        assert numbers[0] == approx(numbers[1])


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda b: b["storeys"].extend([{"like": "First"}] * 2), "too many storeys"),
        (lambda b: b["terrace"].update(thickness=230), "not of a Rowlock Bond thickness"),
        (lambda b: b["terrace"].update(width=7), "too long and narrow"),
        (lambda b: b["terrace"].update(width=6.6, units=2), "like rectangular units"),
    ],
)
def test_outside_its_range_the_method_refers_and_gives_no_number(sheet, change, reason):
    building = example(MPAZI)
    change(building)
    chapter = sheet(building)
    assert (chapter["status"], chapter["sections"]) == ("refer", [])
    assert reason in chapter["reason"]
    rules = results(building, "rlb")
    assert (rules["rlb.verification"]["status"], rules["rlb.strut"]["findings"]) == ("fail", [])


def test_without_sections_a_wall_stays_referred_and_the_report_says_what_to_supply():
    rules = results(MPAZI, "rlb")
    assert rules["rlb.panel-length"]["status"] == "fail"
    assert "frame.spandrel.pockets" in rules["rlb.frame-bending"]["findings"][0]["missing"]


def test_a_wall_that_passes_as_a_frame_needs_no_panel():
    assert rlbcheck.check(FRAMED).verdict == "pass"
    assert "front" not in {
        finding["subject"]["wall"] for finding in result(FRAMED, "rlb.panel-length")["findings"]
    }


def test_a_frame_is_in_balance_with_the_loads_on_its_wall(sheet):
    found = sheet(example(FRAMED))
    loads, frame = found["Loads on wall front, unit 1"], found["Moment frame of wall front"]
    assert frame["H"] == approx(-3 * (loads["Fw1"] + loads["Fw2"]))
    assert frame["R"] == approx(13.5 * (loads["w1"] + loads["w2"]))


def test_a_stronger_earthquake_breaks_the_frame():
    building = example(FRAMED)
    building["site"]["pga"] = "0.4 g"
    assert result(building, "rlb.frame-bending")["status"] == "fail"


@pytest.mark.parametrize(
    "change",
    [
        lambda b: b["frame"]["junction"].update(along=1.8),
        lambda b: b["frame"]["spandrel"].update(along=1.5),
        lambda b: b["frame"]["corner"]["pockets"].append({"along": 0.5, "across": 0.4, "bars": 2}),
        lambda b: b["storeys"][1]["openings"].update(end=[door(0.4)]),
    ],
    ids=["wider than its pier", "deeper than the spandrel", "a pocket in the air", "a door in its flange"],
)
def test_a_section_that_is_not_there_fails(change):
    building = example(FRAMED)
    change(building)
    assert result(building, "rlb.frame-fit")["status"] == "fail"


def test_an_end_wall_can_be_a_frame_too():
    building = example(FRAMED)
    building["storeys"][0]["openings"]["end"] = [door(0.75, 5, 2.1)]
    assert {f["subject"]["wall"] for f in result(building, "rlb.frame-bending")["findings"]} == {
        "front",
        "end-1",
        "end-2",
    }
