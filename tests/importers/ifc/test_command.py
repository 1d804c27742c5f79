import math

import pytest
from pytest import approx

from tests.support.buildings import L_HOUSE, example, facts
from tests.support.ifc_models import Model
from tests.support.outputs import text_of


@pytest.fixture
def draft(cli, tmp_path):
    def imported(model, *arguments):
        run = cli("import", model.save(tmp_path / "model.ifc"), "-o", "draft.yaml", *arguments)
        assert run.code == 0, run.err
        assert cli("check", "draft.yaml").code in (1, 3)
        return example(tmp_path / "draft.yaml"), run.words

    return imported


@pytest.mark.parametrize(("schema", "prefix"), [("IFC4", "MILLI"), ("IFC2X3", "MILLI"), ("IFC4", None)])
def test_walls_are_on_their_centre_lines_joined_at_the_corners(draft, schema, prefix):
    model = Model(schema, prefix)
    walls = model.ring(model.storey("Ground", 0))
    model.opening(walls[0], 2, 1.2, 0.9, 1.1)
    building, _ = draft(model)
    first = building["storeys"][0]["walls"][0]
    assert (first["from"], first["to"], first["thickness"]) == ([0.15, 0.15], [9.85, 0.15], 300)
    assert first["source"] == walls[0][0].GlobalId
    assert first["openings"] == [{"kind": "window", "at": 1.85, "width": 1.2, "height": 1.1, "sill": 0.9}]
    assert facts(building, "storey.floor_area") == approx([9.7 * 5.7])


def test_only_masonry_layers_count_and_a_stud_wall_is_a_partition(draft):
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground, layers=[("Brick", 0.1), ("Air", 0.05), ("Concrete block", 0.14), ("Plaster", 0.015)])
    model.wall(ground, (5, 0.305), (5, 5.695), layers=[("Timber studs", 0.15), ("Plasterboard", 0.012)])
    walls = draft(model)[0]["storeys"][0]["walls"]
    assert (walls[0]["thickness"], walls[0]["masonry"]) == (240, {"bond": "cavity", "cavity": {"width": 50}})
    assert walls[-1]["role"] == "partition"


def test_footings_and_parapets_are_not_storeys_and_every_wall_is_accounted_for(draft):
    model = Model()
    footings = model.ring(model.storey("Footings", -1), -1, height=1)
    model.ring(model.storey("Ground", 0))
    parapets = model.ring(model.storey("Roof", 3), 3, height=0.6)
    building, said = draft(model)
    assert ([storey["name"] for storey in building["storeys"]], building["parapet"]) == (["Ground"], 0.6)
    assert "taken as footings" in said
    assert all(wall.GlobalId in said for wall, _ in (*footings, *parapets))


def test_gables_and_knee_walls_make_an_attic(draft):
    model = Model()
    model.ring(model.storey("Ground", 0))
    loft = model.storey("Loft", 3)
    for start, end in (((0, 0), (10, 0)), ((10, 6), (0, 6))):
        model.wall(loft, start, end, 3, 0.5)
    for start, end in (((10, 0), (10, 6)), ((0, 6), (0, 0))):
        model.wall(loft, start, end, 3, face=[(0, 0), (6, 0), (6, 0.5), (3, 3), (0, 0.5)])
    building, said = draft(model)
    assert building["storeys"][1]["attic"] is True
    assert "taken as an attic" in said


def test_a_wall_through_two_storeys_is_in_both_with_its_own_openings(draft):
    model = Model()
    walls = model.ring(model.storey("Ground", 0), height=6)
    model.wall(model.storey("First", 3), (5, 0.3), (5, 5.7), 3)
    model.opening(walls[0], 2, 1, 3.9, 1.2)
    ground, first = (storey["walls"][0] for storey in draft(model)[0]["storeys"])
    assert "openings" not in ground
    assert first["openings"][0]["sill"] == 0.9


def test_voids_in_the_body_gaps_and_overshooting_openings_become_openings(draft):
    model = Model()
    ground = model.storey("Ground", 0)
    notched = [(0, 0), (2, 0), (2, 2.1), (3, 2.1), (3, 0), (10, 0), (10, 3), (0, 3)]
    model.wall(ground, (0, 0), (10, 0), face=notched)
    east = model.wall(ground, (10, 0), (10, 6))
    model.opening(east, 4, 3, 1, 1)
    model.opening(east, 1, 1, 1, 1, depth=0.05)
    for start, end in (((10, 6), (6, 6)), ((5, 6), (0, 6)), ((0, 6), (0, 0))):
        model.wall(ground, start, end)
    building, said = draft(model)
    assert sorted(facts(building, "opening.width")) == approx([1, 1, 2])
    assert facts(building, "storey.floor_area") == approx([9.7 * 5.7])
    assert "is a recess" in said


def test_a_curved_wall_a_twin_and_a_wall_with_no_shape_are_listed(draft):
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground)
    model.wall(ground, (2, 0), (6, 0))
    arc = [
        (r * math.cos(step / 5), r * math.sin(step / 5))
        for r, steps in ((3, range(9)), (2.8, range(8, -1, -1)))
        for step in steps
    ]
    model.place(curved := model.entity("IfcWall"), (20, 0, 0))
    model.prism(curved, arc, 3)
    model.entity("IfcWall")
    building, said = draft(model)
    assert len(building["storeys"][0]["walls"]) == 4
    for reason in ("it is curved", "lies within wall W1", "its shape cannot be read"):
        assert reason in said


def test_a_draft_says_so_until_its_marker_is_removed_and_can_borrow_materials(draft, cli, write):
    model = Model()
    model.ring(model.storey("Ground", 0))
    building, _ = draft(model, "--with", L_HOUSE)
    assert (building["masonry"]["system"], building["storeys"][0]["slab"]["kind"]) == ("confined", "concrete")
    assert not any(building["declared"].values())
    assert "unreviewed draft" in cli("check", "draft.yaml").words
    assert "unreviewed draft" not in cli("check", write({**building, "draft": None})).words


def test_a_framed_building_is_refused(cli, tmp_path):
    model = Model()
    model.ring(model.storey("Ground", 0))
    for _ in range(20):
        model.entity("IfcColumn")
    assert "framed building" in cli("import", model.save(tmp_path / "frame.ifc"), "-o", "draft.yaml").err
    assert not (tmp_path / "draft.yaml").exists()


@pytest.mark.parametrize(
    "damage", [lambda text: text[:900], lambda text: "hello", lambda text: text.replace("IFC4", "IFC9")]
)
def test_a_damaged_model_is_refused(cli, write, damage):
    model = Model()
    model.ring(model.storey("Ground", 0))
    assert cli("import", write(damage(model.file.to_string()), "model.ifc"), "-o", "draft.yaml").code == 2


@pytest.mark.parametrize("ending", ["html", "svg", "pdf"])
def test_plan_draws_every_storey(cli, tmp_path, ending):
    assert cli("plan", L_HOUSE, "-o", f"plans.{ending}").code == 0
    assert "Plan of First" in text_of(tmp_path / f"plans.{ending}")
