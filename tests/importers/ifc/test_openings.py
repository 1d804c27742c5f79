import pytest

from tests.support.ifc_models import Model, drafted, rectangle, walls_of


@pytest.fixture
def model():
    return Model()


@pytest.fixture
def front(model):
    return model.ring(model.storey("Ground", 0))[0]


def widths(model):
    return [opening["width"] for wall in walls_of(model) for opening in wall.get("openings", ())]


def test_an_opening_in_a_part_is_in_its_wall(model):
    wall, wall_at = model.ring(model.storey("Ground", 0), given_as="parts")[0]
    model.opening((wall.IsDecomposedBy[0].RelatedObjects[0], wall_at), 2, 5, 1, 1)
    assert widths(model) == [5]


def test_of_a_wall_drawn_twice_the_openings_and_the_thinner_copy_are_kept(model):
    ground = model.storey("Ground", 0)
    model.ring(ground)
    model.opening(model.wall(ground, (10, 0.25), (0, 0.25), layers=[("Brick", 0.2)]), 2, 5, 1, 1)
    assert widths(model) == [5]
    assert sorted(wall["thickness"] for wall in walls_of(model)) == [200, 300, 300, 300]


def test_two_solids_in_one_void_are_two_openings(model, front):
    opening = model.part(front[1], "IfcOpeningElement")
    model.solids(opening, [(rectangle(at, 1, 1, 1), -0.1, 0.4) for at in (1, 7)])
    model.cut(front[0], opening)
    assert widths(model) == [1, 1]


def test_solids_one_behind_another_are_one_opening_of_the_greater_size(model, front):
    opening = model.part(front[1], "IfcOpeningElement")
    model.solids(opening, [(rectangle(2, 1, 1, 1), 0, 0.1), (rectangle(1.9, 1.2, 1, 1), 0.1, 0.2)])
    model.cut(front[0], opening)
    assert widths(model) == [1.2]


def test_a_star_for_a_value_that_is_left_out_loses_no_opening(model, front):
    identifier = model.opening(front, 2, 3, 1, 1).GlobalId
    text = model.file.to_string()
    assert f"'{identifier}',$,$,$" in text
    assert widths(text.replace(f"'{identifier}',$,$,$", f"'{identifier}',$,*,*").encode()) == [3]


@pytest.mark.parametrize("kind", ["IfcWindow", "IfcDoor", "IfcCurtainWall"])
def test_a_filling_with_no_opening_element_makes_its_own(model, front, kind):
    model.solids(model.part(front[1], kind), [(rectangle(0.3, 6, 0, 2), 0.1, 0.16)])
    assert widths(model) == [6]


def test_a_filling_with_no_body_has_its_stated_size(model, front):
    window = model.part(((2, 0.1, 1), 0.0), "IfcWindow")
    window.OverallWidth, window.OverallHeight = 1500.0, 1200.0
    assert widths(model) == [1.5]


def test_a_window_that_already_has_an_opening_adds_none(model, front):
    model.opening(front, 2, 1, 1, 1)
    model.solids(model.part(front[1], "IfcWindow"), [(rectangle(1.95, 1.1, 0.95, 1.1), 0.1, 0.16)])
    assert widths(model) == [1]


@pytest.mark.parametrize("kind", ["IfcOpeningElement", "IfcWindow"])
def test_a_wall_whose_opening_cannot_be_read_is_asked_about(model, front, kind, cli, write):
    unreadable = model.part(((2, 0.1, 1), 0.0), kind)
    if kind == "IfcOpeningElement":
        model.cut(front[0], unreadable)
    building, said = drafted(model)
    assert [wall.get("openings_incomplete") for wall in building["storeys"][0]["walls"]] == [
        True,
        None,
        None,
        None,
    ]
    assert "the openings in W1 may be incomplete" in said
    assert "openings_incomplete" in cli("check", write({**building, "draft": None}), "--request").words


@pytest.mark.parametrize(
    ("face", "expected"),
    [
        ([(0, 0), (2, 0), (2, 2.1), (6, 2.1), (6, 1.2), (3, 1.2), (3, 0), (10, 0), (10, 3), (0, 3)], [1, 3]),
        ([(0, 0), (10, 0), (10, 3), (9, 3), (9, 2.3), (1, 2.3), (1, 3), (0, 3)], [8]),
        ([(0, 0), (4, 0), (4, 2.4), (4.2, 2.4), (4.2, 0), (10, 0), (10, 3), (0, 3)], [0.2]),
    ],
)
def test_voids_of_any_shape_in_the_body_are_openings(model, face, expected):
    model.wall(model.storey("Ground", 0), (0, 0), (10, 0), face=face)
    assert widths(model) == expected


def test_an_opening_cuts_the_next_wall_in_line(model):
    ground = model.storey("Ground", 0)
    model.opening(model.wall(ground, (0, 0), (5, 0)), 4, 3, 1, 1)
    model.wall(ground, (5, 0), (10, 0))
    assert widths(model) == [1, 2]


def test_an_opening_that_is_related_to_no_wall_is_cut(model, front):
    model.solids(model.part(front[1], "IfcOpeningElement"), [(rectangle(2, 3, 0, 2), -0.1, 0.4)])
    assert widths(model) == [3]
