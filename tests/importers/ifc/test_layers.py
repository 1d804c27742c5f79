import pytest

from rlbcheck.importers.ifc.layers import Layer, wall_layers
from tests.support.ifc_models import Model, drafted, walls_of

INSULATED = [("Render", 0.02), ("Stone wool", 0.16), ("Brick", 0.175), ("Plaster", 0.015)]


def ring(**more):
    model = Model()
    model.ring(model.storey("Ground", 0), **more)
    return model


@pytest.mark.parametrize("given_as", ["layer set", "usage", "constituents", "list and solids", "parts"])
def test_only_the_masonry_counts_however_the_layers_are_given(given_as):
    building, said = drafted(ring(layers=INSULATED, given_as=given_as))
    assert {wall["thickness"] for wall in building["storeys"][0]["walls"]} == {175}
    assert "W1, W2, W3, W4: counted: Brick (175 mm); not counted: Render (20 mm), Stone wool (160 mm)" in said


@pytest.mark.parametrize("given_as", ["usage", "list and solids", "parts"])
def test_the_centre_line_is_that_of_the_masonry_where_the_model_places_it(given_as):
    # 20 + 160 + 175 / 2 mm from the outer face.
    first = walls_of(ring(layers=INSULATED, given_as=given_as))[0]
    assert (first["from"], first["to"]) == ([0.2675, 0.2675], [9.7325, 0.2675])


def test_layers_with_no_widths_are_named_with_their_walls():
    said = drafted(ring(layers=INSULATED, given_as="list"))[1]
    assert "W1, W2, W3, W4: the layers Render, Stone wool, Brick, Plaster have no widths" in said


def test_a_list_that_does_not_fit_its_solids_gives_the_thinnest_leaf():
    model = ring(
        layers=[("Brick", 0.02), ("Plaster", 0.2), ("Insulation", 0.115)], given_as="list and solids"
    )
    assert walls_of(model)[0]["thickness"] == 115


@pytest.mark.parametrize(
    ("sort", "names"),
    [
        (
            "insulation",
            "Stone wool|Steinwolle|Steenwol|Laine de roche|Lana di roccia|Lã de rocha|EPS 100|Glass fibre",
        ),
        ("insulation", "Wełna mineralna|Минвата|Stenull|Wood fibre board|Foam glass|XPS block|Wärmedämmung"),
        ("finish", "Stone cladding|Brick slips|Klinkerriemchen|Gypsum block|Parement en pierre|Штукатурка"),
        (
            "masonry",
            "Brick wall, plastered|Brick with render|Mauerwerk verputzt|Porenbeton|Кирпич|Cegła pełna",
        ),
        (
            "masonry",
            "Concrete block|Dämmziegel|Foamed concrete|Béton cellulaire|Laterizio|Tijolo|KS 20|Aircrete",
        ),
        ("concrete", "Stahlbeton|Concrete, cast in situ|Hormigón armado|Żelbet|Steel reinforced concrete"),
        ("framed", "2x4 wood studs w/ batt insulation|Glass block|Holz|Metal - Stud Layer"),
        ("air", "Air space|Luftschicht|Spouw|Cavity"),
        ("unknown", "41223|Default|Divider|Stairs|Epsilon"),
    ],
)
def test_materials_are_known_by_their_names(sort, names):
    assert {name: Layer(name, 0.1).sort for name in names.split("|")} == dict.fromkeys(names.split("|"), sort)


@pytest.mark.parametrize(
    ("layers", "material", "thickness"),
    [
        ([("Stone", 0.03), ("Concrete", 0.2)], "concrete", 0.2),
        ([("Brick", 0.1), ("Air", 0.05), ("Timber studs", 0.14)], "framed", 0.29),
        ([("Xyz", 0.2), ("Abc", 0.12), ("Pqr", 0.01)], "unknown", 0.12),
        ([("Brick", 0.24), ("Xyz", 0.12)], "masonry", 0.24),
        ([("Brick", 0.24), ("Block", 0.12, "Insulation")], "masonry", 0.24),
        ([("Render", 0.01), ("EPS", 0.2)], "lining", 0.21),
    ],
)
def test_in_doubt_the_weaker_reading_is_taken(layers, material, thickness):
    found = wall_layers([Layer(*each) for each in layers], sum(each[1] for each in layers))
    assert (found.material, found.thickness) == (material, pytest.approx(thickness))


def test_a_name_that_includes_plaster_is_noted():
    assert "By its name, that includes other layers" in drafted(ring(layers=[("Brick, plastered", 0.25)]))[1]


def test_a_ring_of_insulation_is_left_out_and_gives_up_its_openings():
    model = Model()
    ground = model.storey("Ground", 0)
    model.opening(model.ring(ground, layers=[("EPS", 0.2)])[0], 2, 1.5, 1, 1, depth=0.2)
    model.ring(ground, corners=[(0.2, 0.2), (9.8, 0.2), (9.8, 5.8), (0.2, 5.8)], layers=[("Brick", 0.24)])
    walls = walls_of(model)
    assert [wall["thickness"] for wall in walls] == [240] * 4
    assert walls[0]["openings"][0]["width"] == 1.5
