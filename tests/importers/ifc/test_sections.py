"""Walls whose bodies are not plain slabs. Each is 10 m long and 3 m high."""

import pytest

from tests.support.ifc_models import Model, rectangle, walls_of

WHOLE = rectangle(0, 10, 0, 3)


def wall_of(*prisms, parts=None):
    """A wall of these solids; or of parts, if a material is named for each."""
    model, at = Model(), ((0, 0, 0), 0.0)
    model.storey("Ground", 0)
    wall = model.part(at, "IfcWall")
    if not parts:
        model.solids(wall, prisms)
    for prism, material in zip(prisms, parts or (), strict=False):
        model.run(
            "aggregate.assign_object",
            relating_object=wall,
            products=[part := model.entity("IfcBuildingElementPart")],
        )
        model.place(part, *at)
        model.solids(part, [prism])
        model.associate(part, model.run("material.add_material", name=material))
    (found,) = walls_of(model)
    return found


@pytest.mark.parametrize(
    "thicker",
    [
        [rectangle(0, 10, 0, 0.6)],
        [rectangle(0, 10, 2.7, 0.3)],
        [rectangle(x, 1.2, 0, 3) for x in (1.5, 3, 4.5, 6, 7.5)],
    ],
)
def test_a_plinth_a_cornice_or_piers_do_not_thicken_a_wall(thicker):
    wall = wall_of((WHOLE, 0, 0.19), *((face, 0, 0.4) for face in thicker))
    assert (wall["thickness"], wall["from"][1]) == (190, 0.095)


def test_a_deep_niche_is_an_opening():
    around = [rectangle(0, 3, 0, 3), rectangle(3, 3, 2.4, 0.6), rectangle(6, 4, 0, 3)]
    wall = wall_of(*((face, 0, 0.3) for face in around), (WHOLE, 0.24, 0.3))
    assert (wall["thickness"], [(each["width"], each["height"]) for each in wall["openings"]]) == (
        300,
        [(3, 2.4)],
    )


def test_leaves_with_closers_are_a_cavity_wall():
    wall = wall_of((WHOLE, 0, 0.1), (WHOLE, 0.2, 0.3), (rectangle(0, 0.1, 0, 3), 0, 0.3))
    assert (wall["thickness"], wall["masonry"]["cavity"]) == (200, {"width": 100})


def test_cladding_does_not_hide_a_hole_in_the_masonry():
    holed = [(0, 0), (3, 0), (3, 2), (7, 2), (7, 0), (10, 0), (10, 3), (0, 3)]
    wall = wall_of((WHOLE, 0, 0.04), (holed, 0.04, 0.28), parts=["Timber cladding", "Brick"])
    assert (wall["thickness"], wall["openings"][0]["width"]) == (240, 4)
