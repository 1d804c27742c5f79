"""The Rowlock Bond method. docs/published-examples.md lists where it differs from the manual's examples."""

import json
import random

import pytest
from pytest import approx

import rlbcheck
from tests.support import buildings
from tests.support.buildings import (
    FRAMED,
    MPAZI,
    PASSING,
    door,
    example,
    result,
    results,
    wall,
    wall_by_wall,
    window,
)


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
    drawn = wall_by_wall(example(PASSING))
    for storey in drawn["storeys"]:
        storey["slab"]["span"] = "y"
        for each in storey["walls"]:
            each.update({end: [-each[end][1], each[end][0]] for end in ("from", "to")})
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


# The passing terrace by hand. Sd = 0.15 g, and it weighs 788.42 kN: m1 = 378.17 and m2 = 257.92 kN.
# A unit's front takes 12.506 and 17.059 kN, and line loads of 8.615 and 2.46 kN/m, on a 2.7 m panel.
BAY_RULES = ("rlb.strut", "rlb.tie-down", "rlb.wall-end")
FORCES, FRONT, BACK = "Forces on the terrace", "Loads on wall front, unit 1", "Loads on wall back, unit 1"


def unmet(building):
    """The verdict, and the Rowlock Bond rules that stand in the way of a pass."""
    verdict, rules = buildings.unmet(building, "rlb")
    return verdict, {rule for rule in rules if rule.startswith("rlb.")}


def findings(building, rule, **subject):
    return [f for f in result(building, rule)["findings"] if subject.items() <= f["subject"].items()]


def front_forces(building, storey):
    return [findings(building, rule, storey=storey, wall="front")[0]["value"] for rule in BAY_RULES]


def split(building, storey, index, at, **second):
    """Cuts a wall along x in two, and gives the second part further fields."""
    walls = building["storeys"][storey]["walls"]
    first, cut = walls[index], [at, walls[index]["from"][1]]
    moved = [{**o, "at": o["at"] - at} for o in first["openings"] if o["at"] >= at]
    walls.append({**first, "id": f"{first['id']}-2", "from": cut, "openings": moved, **second})
    first.update(to=cut, openings=[o for o in first["openings"] if o["at"] < at])


def test_an_upper_storey_takes_the_forces_above_its_floor():
    # s = 2.888 m; M / L = 17.059 x 2.6 / 2.7 = 16.428; P = 2.46 x 3.15 = 7.749.
    assert front_forces(PASSING, "First") == approx([18.247, 12.553, 20.302], rel=1e-3)


@pytest.mark.parametrize(("width", "verdict"), [(2.6, "pass"), (2.65, "refer")])
def test_the_top_storey_needs_a_panel_of_one_metre(width, verdict):
    building = example(PASSING)
    building["storeys"][1]["openings"]["front"][0]["width"] = width
    assert unmet(building) == (verdict, {"rlb.panel-length"} if verdict == "refer" else set())


def test_a_short_upper_panel_can_fail_where_the_ground_storey_holds():
    building = example(PASSING)
    building["site"]["pga"] = "0.25 g"
    building["storeys"][1]["openings"]["front"][0]["width"] = 2.6
    # 42.65 kN x hypot(1, 1.025) / 1.
    (upper, _) = findings(building, "rlb.strut", storey="First", wall="front")
    assert (upper["status"], upper["value"]) == ("fail", approx(61.07, rel=1e-3))
    assert {f["status"] for f in findings(building, "rlb.strut", storey="Ground")} == {"pass"}


@pytest.mark.parametrize(("path", "storey"), [(PASSING, 1), (FRAMED, 0), (FRAMED, 1)])
def test_a_bearing_wall_is_neither_a_shear_wall_nor_a_frame(path, storey):
    building = wall_by_wall(example(path))
    building["storeys"][storey]["walls"][0]["role"] = "bearing"
    verdict, rules = unmet(building)
    assert (verdict, "rlb.panel-length" in rules) == ("refer", True)
    assert not findings(building, "rlb.frame-bending")


def test_an_upper_panel_that_ends_over_an_opening_is_cut_back_to_the_pier():
    building = example(PASSING)
    assert not findings(building, "rlb.tie-down-path")
    building["storeys"][0]["openings"]["front"][0]["width"] = 1.4
    length, used = findings(building, "rlb.tie-down-path", wall="front", unit="1")
    # Strut: 17.059 x 2.427 / 2.2 = 18.82 kN, of 0.856 x 267.0 cm2 x 3.321 MPa = 75.9.
    assert (length["value"], used["value"]) == approx((2.2, 24.8), rel=2e-3)
    assert unmet(building) == ("pass", set())


def test_an_upper_panel_that_stands_over_an_opening_is_referred():
    building = example(PASSING)
    building["storeys"][0]["openings"]["front"] = [door(0.4, 1.8)]
    building["storeys"][1]["openings"]["front"] = [window(2.0, 1.8, 1.1)]
    assert unmet(building) == ("refer", {"rlb.tie-down-path", "rlb.wall-continuity"})


def test_a_set_that_accepts_shorter_panels_than_are_calculated_is_referred(write):
    heading = {"id": "lax", "title": "Lax", "extends": "rlb", "version": "1"}
    path = write(heading | {"definitions": {"least_panel_length": {"value": "0.5 m"}}}, "lax/ruleset.yaml")
    building = example(PASSING)
    building["storeys"][1]["openings"]["front"][0]["width"] = 2.9
    assert rlbcheck.check(building, str(path.parent)).verdict == "refer"


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda b: b["storeys"][0]["slab"].update(kind="concrete"), "rigid diaphragm"),
        (lambda b: b["storeys"][1]["slab"].update(kind="precast"), "rigid diaphragm"),
        (lambda b: b["storeys"][0]["slab"].update(kind="steel", dead=2.5), "rigid diaphragm"),
        (lambda b: b["masonry"].update(unit="aerated_concrete"), "clay brick"),
        (lambda b: b["storeys"][1]["walls"][3].update(thickness=210), "differ in thickness"),
        (lambda b: b["site"].update(ground_type="S1"), "no soil factor"),
        (lambda b: b["site"].update(ground_type="S2"), "no soil factor"),
    ],
)
def test_what_the_manual_does_not_assume_is_referred_once(sheet, change, reason):
    building = wall_by_wall(example(PASSING))
    change(building)
    assert unmet(building) == ("refer", {"rlb.verification"})
    assert reason in sheet(building)["reason"]


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("rlb.wind", {"site.pga": "0.02 g", "site.wind_pressure": 1.4}),
        ("rlb.concrete-grade", {"reinforcement.grout.strength": 2}),
        (
            "rlb.pier-load",
            {
                "storeys.0.openings.dividing": [door(0.6, 2.5), door(3.13, 2.5)],
                "storeys.0.slab": {"kind": "maxspan"},
            },
        ),
    ],
)
def test_what_the_manual_does_not_calculate_is_not_passed_over(rule, changes):
    assert rule in unmet(buildings.changed(example(PASSING), changes))[1]


def test_slabs_that_span_two_ways_are_referred():
    building = example(PASSING)
    building["terrace"].update(units=1, width=4.2, length=4.2)
    building["storeys"][1]["slab"]["span"] = "y"
    assert unmet(building) == ("refer", {"rlb.verification"})


def test_the_kind_of_a_slab_is_asked_for():
    building = example(PASSING)
    del building["storeys"][0]["slab"]["kind"]
    assert unmet(building) == ("incomplete", {"rlb.verification"})
    assert findings(building, "rlb.verification")[0]["missing"] == ["storeys[Ground].slab.kind"]


def test_a_balcony_loads_the_wall_beside_it_and_does_not_hold_it_down(sheet):
    building = wall_by_wall(example(PASSING))
    building["storeys"][0]["outline"] = [[0, -2], [8.4, -2], [8.4, 7], [0, 7]]
    found = sheet(building)
    # 16.8 m2 x 1.25 kPa. A unit's front takes 10.5 x 8 / 7 = 12 kN of it, beside 94.54 of 399.17 kN.
    assert_values(found[FORCES], 1e-3, Wo1=21, Fb=121.41, F1=52.966)
    assert_values(found[FRONT], 1e-3, Fw1=14.137, **{"w1,max": 8.615 + 12 / 4.2})
    assert_values(found[BACK], 1e-3, Fw1=12.545)
    # M / L = (14.137 x 2.6 + 17.112 x 5.2) / 2.7 = 46.570; P = 34.885, or 43.885 with the balcony.
    assert front_forces(building, "Ground")[1:] == approx([29.128, 68.513], rel=1e-3)


def test_a_partition_loads_the_walls_either_side_of_it(sheet):
    building = wall_by_wall(example(PASSING))
    screen = wall("screen", (1, 0), (1, 7), thickness=100, role="partition", masonry={"wall_weight": 2})
    building["storeys"][1]["walls"].append(screen)
    found = sheet(building)
    assert_values(found[FORCES], 1e-3, Wp2=36.4, Fb=0.15 * (788.42 + 36.4))
    near, far = found["Loads on wall cross-1"], found["Loads on wall cross-3"]
    # 3.2 / 4.2 of it reaches the near end wall, beside a quarter of 257.92 kN.
    assert near["Fw2"] / far["Fw2"] == approx(1 + 27.733 / 64.48, rel=1e-3)
    assert near["w1,max"] == approx(2.6 * 3.1 + 2.1 * 1.25 + 27.733 / 7, rel=1e-3)


def test_a_heavier_wall_adds_its_own_weight(sheet):
    building = wall_by_wall(example(PASSING))
    for storey in building["storeys"]:
        storey["walls"][4]["masonry"] = {"wall_weight": 4.1}
    assert_values(sheet(building)[FORCES], 1e-3, Fb=0.15 * (788.42 + 7 * 5.8), m1=378.17 + 7 * 2.6)


def test_a_stated_load_is_counted_once(sheet):
    building = wall_by_wall(example(PASSING))
    building["storeys"][1]["walls"][0]["load"] = {"dead": 10}
    # No more than passes down from above: 10 + 8.615 kN/m.
    building["storeys"][0]["walls"][0]["load"] = {"dead": 17, "live": 5}
    found = sheet(building)
    assert_values(found[FORCES], 1e-3, Ws2=(10 - 2.46) * 8.4, Fb=127.76)
    assert_values(found["Braced bay 2 of wall front, unit 1"], 1e-3, Pmax=18.615 * 3.15)


def test_a_light_stated_load_lessens_nothing():
    building = wall_by_wall(example(PASSING))
    for storey in building["storeys"]:
        storey["walls"][0]["load"] = {"dead": 0.1, "live": 0}
    assert front_forces(building, "Ground") == approx(front_forces(PASSING, "Ground"))


def test_a_panel_is_as_strong_as_its_weakest_part():
    building = wall_by_wall(example(PASSING))
    split(building, 0, 0, 3.5, masonry={"unit_strength": 10})
    building["storeys"][0]["walls"][1]["masonry"] = {"unit_strength": 20}
    assert unmet(building) == ("pass", set())
    # fd x 275 x 340 mm, with fd = 0.25 fb^0.7 x 10^0.3.
    limits = [findings(building, "rlb.wall-end", wall=name)[0]["limit"] for name in ("front", "back")]
    assert limits == approx([233.75, 379.7], rel=1e-3)


def test_a_frame_has_the_weakest_steel_of_its_own_walls():
    def spandrel_pull(building):
        return findings(building, "rlb.frame-axial", storey="First", member="spandrel 1")[0]["limit"]

    def with_steel(*places):
        building = wall_by_wall(example(FRAMED))
        for storey, index in places:
            building["storeys"][storey]["walls"][index]["reinforcement"] = {"yield_strength": 600}
        return building

    # In tension: 314.2 mm2 at 434.8 or 521.7 MPa.
    assert spandrel_pull(with_steel((0, 0), (0, 1), (1, 1))) == approx(136.6, rel=1e-3)
    assert spandrel_pull(with_steel((0, 0), (1, 0))) == approx(163.9, rel=1e-3)


def framed_with(**changes):
    building = example(FRAMED)
    for member in building["frame"].values():
        member["diameter"] = changes.get("diameter", 10)
        for pocket in member["pockets"]:
            pocket["bars"] = changes.get("bars", 2)
    return building


def test_cover_is_from_the_face_of_a_bar():
    found = findings(example(FRAMED), "rlb.frame-bars-fit")
    # A spandrel's 10 mm bars are 100 mm from its top, and a column's 600 - 105 - 400 from its end.
    assert {round(each["value"]) for each in found if each["check"] == "cover"} == {100 - 5, 95 - 5}


def test_steel_beyond_the_manuals_is_not_counted():
    heavy, covered = framed_with(diameter=16, bars=4), framed_with(diameter=12)
    assert unmet(heavy) == ("pass", set())
    limits = [[f["limit"] for f in findings(each, "rlb.frame-bending")] for each in (heavy, covered)]
    assert limits[0] == limits[1]
    for building in (heavy, covered):
        building["site"]["pga"] = "0.5 g"
        for storey in building["storeys"]:
            storey["openings"]["back"] = storey["openings"]["front"]
        building["masonry"].update(unit_strength=40, mortar_strength=20)
        building["reinforcement"]["posts"].update(bars=4, diameter=16, spacing="1.2 m")
    assert [unmet(heavy), unmet(covered)] == [(v, {"rlb.frame-bending"}) for v in ("refer", "fail")]


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        (lambda b: b["frame"]["spandrel"].update(along=1.05), "frame-range"),
        (lambda b: b["frame"]["corner"].update(along=0.3, pockets=[{"along": 0, "bars": 2}]), "frame-range"),
        (lambda b: b["frame"]["corner"].update(diameter=6), "frame-range"),
        (lambda b: b["frame"]["spandrel"]["pockets"][0].update(along=0.01), "frame-bars-fit"),
        (lambda b: b["frame"]["spandrel"]["pockets"].append({"along": 0.15, "bars": 2}), "frame-bars-fit"),
        (lambda b: b.update(framed_with(diameter=32, bars=8)), "frame-bars-fit"),
        (lambda b: b["reinforcement"]["posts"].update(bars=8, diameter=25), "post-bars-fit"),
    ],
)
def test_sections_that_the_manual_does_not_cover_or_cannot_be_built_do_not_pass(change, rule):
    building = example(FRAMED)
    change(building)
    assert f"rlb.{rule}" in unmet(building)[1]


def test_a_frames_spandrel_is_straight():
    building = example(FRAMED)
    building["storeys"][0]["openings"]["front"] = [door(0.75, 1.0, 2.1), window(2.9, 0.85, 0.6, 0.6)]
    building["storeys"][1]["openings"]["front"] = [door(2.9, 0.85)]
    assert unmet(building) == ("fail", {"rlb.frame-fit"})


@pytest.mark.parametrize(
    ("below", "above", "depth"),
    [
        (door(0.6, 0.9, 2.6), {"front": [door(1.5)]}, 0),
        (door(0.6, 0.9), {"front": [door(2.3)]}, 1.0),  # hypot(0.8, 0.6)
        (door(0.6, 0.9), {"front": [door(2.6)]}, 1.253),  # hypot(1.1, 0.6)
        (door(0.4, 0.9), {"end": [door(0.4)]}, 1.0),  # The same 0.8 m, round the corner.
    ],
)
def test_staggered_openings_narrow_the_spandrel(below, above, depth):
    building = example(PASSING)
    building["storeys"][0]["openings"], building["storeys"][1]["openings"] = {"front": [below]}, above
    found = findings(building, "rlb.spandrel-depth", storey="Ground")[0]
    assert (found["value"], found["status"]) == (approx(depth, abs=1e-3), "pass" if depth > 1.1 else "fail")


def test_an_internal_wall_needs_no_spandrel():
    building = example(PASSING)
    building["terrace"]["spine_wall"] = True
    for storey in building["storeys"]:
        storey["openings"].update(spine=[door(0.6, 0.9)], dividing=[door(0.6, 0.9)])
    assert unmet(building) == ("pass", set())


@pytest.mark.parametrize("spacing", [4, 1.2, 0.5])
def test_the_tie_down_and_wall_end_are_worked_on_the_whole_panel(spacing):
    building = example(PASSING)
    building["reinforcement"]["posts"]["spacing"] = f"{spacing} m"
    # M / L = 121.225 / 2.7 = 44.898; P = 11.075 x 3.15 = 34.885.
    assert front_forces(building, "Ground")[1:] == approx([27.456, 62.341], rel=1e-3)


@pytest.mark.parametrize("seed", range(6))
def test_more_steel_or_a_stronger_wall_raises_no_utilisation(seed):
    def utilisations():
        found = results(building, "rlb")
        worst = {}
        for rule in (*BAY_RULES, "rlb.frame-bending"):
            for f in found[rule]["findings"]:
                key = (rule, f["subject"]["storey"], f["subject"]["wall"])
                worst[key] = max(worst.get(key, 0), f["value"] / f["limit"])
        return worst

    rng = random.Random(seed)
    building = wall_by_wall(example(rng.choice([PASSING, FRAMED])))
    stronger = [
        {"masonry": {"unit_strength": 25, "mortar_strength": 20}},
        {"reinforcement": {"yield_strength": 600}},
        {"reinforcement": {"posts": {"bars": 6, "diameter": 16, "spacing": f"{rng.randint(5, 30) / 10} m"}}},
    ]
    before = utilisations()
    for each in (each for storey in building["storeys"] for each in storey["walls"]):
        each.update(rng.choice([{}, *stronger]))
    assert all(used <= before[key] + 1e-9 for key, used in utilisations().items())
    assert unmet(building) == ("pass", set())
