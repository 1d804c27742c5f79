"""What must hold on any plan: equilibrium, and verdicts that do not turn on how a building is described."""

import copy
import math
from random import Random

import pytest
from shapely import Polygon

import rlbcheck
from rlbcheck.files.submission import submission_from_data
from tests.support.buildings import FRAMED, MPAZI, PASSING, example, wall_by_wall
from tests.support.irregular_houses import HEIGHT, irregular_house, without_notes
from tests.support.specifications import RULE_SETS

EVERY_SET = ",".join(RULE_SETS)


@pytest.fixture(params=range(30))
def rng(request):
    return Random(request.param)


@pytest.fixture
def building(rng):
    return irregular_house(rng)


def verdict(building):
    return rlbcheck.check(without_notes(building)).verdict


def verdicts(building):
    return rlbcheck.check(without_notes(building), EVERY_SET).verdicts


@pytest.mark.parametrize("rule_set", RULE_SETS)
def test_some_of_the_houses_pass_each_set_and_some_do_not(rule_set):
    passing = [
        (verdict(irregular_house(Random(seed), rule_set)) == "pass" for seed in range(100)) for _ in "ab"
    ]
    assert any(passing[0])
    assert not all(passing[1])


def weight_by_hand(building):
    """Dead and live, from the file alone. Partitions on the ground stand on it."""
    density, dead, live = building["masonry"]["density"], 0, 0
    for level, storey in enumerate(building["storeys"]):
        area = Polygon(storey.get("outline", storey["corners"])).area
        area -= sum(Polygon(void["corners"]).area for void in storey.get("voids", ()))
        dead, live = dead + area * storey["slab"]["dead"], live + area * storey["slab"]["live"]
        for wall in storey["walls"]:
            if level or wall.get("role") != "partition":
                face = math.dist(wall["from"], wall["to"]) * storey["height"]
                face -= sum(opening["width"] * opening["height"] for opening in wall["openings"])
                dead += face * wall["thickness"] / 1000 * density
    top = building["storeys"][-1]
    parapet = Polygon(top["corners"]).length * building.get("parapet", 0)
    return dead + parapet * top["walls"][0]["thickness"] / 1000 * density, live


def test_the_reactions_at_the_ground_equal_the_weight_above(building):
    measured = submission_from_data(without_notes(building)).measured
    loads = measured.structure.loads
    for spanning in loads.span_cases:
        reactions = [each.at_base for each in loads.case(spanning)[measured.plan.storeys[0]].loads.values()]
        assert tuple(map(sum, zip(*reactions, strict=True))) == pytest.approx(weight_by_hand(building), 1e-3)


def rewritten(building, rewrite):
    """`rewrite` gives the walls that say the same as one wall."""
    storeys = [
        each | {"walls": [part for wall in each["walls"] for part in rewrite(wall)]}
        for each in building["storeys"]
    ]
    return building | {"storeys": storeys}


def as_gap(wall):
    if [opening["height"] for opening in wall["openings"]] != [HEIGHT]:
        return [wall]
    (opening,), length = wall["openings"], math.dist(wall["from"], wall["to"])
    near, far = (
        [a + (b - a) * at / length for a, b in zip(wall["from"], wall["to"], strict=True)]
        for at in (opening["at"], opening["at"] + opening["width"])
    )
    return [
        wall | {"to": near, "openings": []},
        wall | {"id": f"{wall['id']}-2", "from": far, "openings": []},
    ]


def as_halves(wall):
    halves = [
        opening | {"at": opening["at"] + half * opening["width"] / 2, "width": opening["width"] / 2}
        for opening in wall["openings"]
        for half in (0, 1)
    ]
    return [wall | {"openings": halves}]


@pytest.mark.parametrize("rewrite", [as_gap, as_halves])
def test_an_opening_said_another_way_changes_no_verdict(rewrite, building):
    assert verdicts(rewritten(building, rewrite)) == verdicts(building)


def test_a_terrace_given_as_its_walls_has_the_same_verdicts(rng):
    building = example(rng.choice([PASSING, FRAMED, MPAZI]))
    building["site"]["pga"] = f"{rng.choice([0.05, 0.1, 0.2, 0.35])} g"
    building["terrace"] |= {"units": rng.randint(1, 4), "length": f"{rng.choice([5, 6.5, 8])} m"}
    del building["storeys"][rng.randint(1, 2) :]
    assert verdicts(wall_by_wall(building)) == verdicts(building)


def as_attic(building, _):
    building["storeys"] = [each for each in building["storeys"] if not each.get("attic")]
    labelled = copy.deepcopy(building)
    labelled["storeys"][-1]["attic"] = len(building["storeys"]) > 1
    return labelled


def as_bearing(building, rng):
    for wall in (each for storey in building["storeys"] for each in storey["walls"]):
        if wall.get("role") == "bearing":
            del wall["role"]
    labelled, name = copy.deepcopy(building), rng.choice(["W1", "W2", "cross", "spine", "stub"])
    for storey in labelled["storeys"][rng.randrange(2) :]:
        for wall in storey["walls"]:
            if wall["id"] == name and wall.get("role") != "partition":
                wall["role"] = "bearing"
    return labelled


def with_boxed_outline(building, _):
    labelled = copy.deepcopy(building)
    for storey in labelled["storeys"]:
        box = Polygon(storey.get("outline", storey["corners"])).envelope
        storey["outline"] = [list(corner) for corner in box.exterior.coords[:-1]]
    return labelled


def with_easy_rules(building, _):
    garden_wall = {"id": "garden", "height": 0.6, "thickness": 225}
    return building | {"rules": ["malta-walls"], "free_standing_walls": [garden_wall]}


@pytest.mark.parametrize("label", [as_attic, as_bearing, with_boxed_outline, with_easy_rules])
def test_a_label_never_earns_a_pass(label, building, rng):
    if verdict(label(building, rng)) == "pass":
        assert verdict(building) == "pass"


def strengthened(building, rng):
    building = copy.deepcopy(building)
    masonry, steel = building["masonry"], building.get("reinforcement", {})
    # A unit's two strengths are one measurement, so they rise together.
    factor = rng.choice([1, 1.3, 2, 4])
    for key in {"unit_strength", "declared_strength"} & masonry.keys():
        masonry[key] = factor * float(str(masonry[key]).split()[0])
    if rng.random() < 0.5:
        masonry |= {"mortar_strength": rng.choice([12, 20]), "mortar_designation": "i"}
    for name in sorted({"horizontal", "vertical", "posts"} & steel.keys()):
        steel[name] |= rng.choice([{}, {"bars": steel[name]["bars"] + 1}, {"spacing": "300 mm"}])
    return building


def test_more_steel_or_a_stronger_material_keeps_a_pass(building, rng):
    if verdict(building) == "pass":
        assert verdict(strengthened(building, rng)) == "pass"
