import re
import shlex
from xml.etree import ElementTree

import pytest

from tests.support.buildings import EXAMPLES, example
from tests.support.drawing_files import NUMBERS, dxf, dxf_document, pdf, pdf_page, saved
from tests.support.drawn_houses import draw, moved, random_house

HOUSE = random_house(4)
PLAN = moved(draw(HOUSE, "lines"), 3, 3)


@pytest.fixture
def run(cli, tmp_path):
    def imported(content, *arguments, name="plan.dxf"):
        (tmp_path / name).write_bytes(content)
        (tmp_path / "draft.yaml").unlink(missing_ok=True)
        done = cli("import", name, "-o", "draft.yaml", *arguments)
        assert (tmp_path / "draft.yaml").exists() == (done.code == 0)
        return done

    return imported


@pytest.fixture
def storeys(tmp_path):
    return lambda: example(tmp_path / "draft.yaml")["storeys"]


def lines_of(storey):
    return [(pytest.approx(w["from"], abs=0.005), pytest.approx(w["to"], abs=0.005)) for w in storey["walls"]]


def ends_of(storey):
    return [(wall["from"], wall["to"]) for wall in storey["walls"]]


def test_the_readme_goes_from_the_example_plans_to_a_checked_draft(cli, storeys):
    readme = (EXAMPLES.parent / "README.md").read_text("utf-8")
    words = shlex.split(re.search(r"^python run.py (import .*)", readme, re.MULTILINE)[1])
    done = cli(*(EXAMPLES.parent / word if word.startswith("examples/") else word for word in words))
    assert (done.code, "Overall: INCOMPLETE" in done.words) == (3, True)
    ground, first = storeys()
    assert [len(ground["walls"]), sum(len(wall.get("openings", ())) for wall in ground["walls"])] == [8, 14]
    assert (first["height"], first["slab"]["kind"]) == (2.8, "concrete")


def test_it_says_what_it_chose_and_why(run):
    said = run(dxf(PLAN, "cm")).words
    assert (
        "read with --unit cm, as only then are the walls and doors of usual sizes. The header says inch"
        in said
    )
    assert 'read from --layer "A-WALL", as the names say so' in said
    assert "taken as 3 m, by default" in said


def test_the_picture_shows_every_wall_and_doubt_and_keeps_a_name_as_text(run, write, tmp_path, storeys):
    earlier = write({"name": "<b>&", "storeys": [{"name": "<i>"}]})
    said = run(dxf([each for each in PLAN if each.layer != "doors"]), "--with", earlier).words
    texts = [
        node.text
        for node in ElementTree.parse(tmp_path / "draft.review.svg").iter()
        if node.tag.endswith("text")
    ]
    doors = sum(each.kind == "door" for each in HOUSE.openings)
    assert {"Draft of <b>&", "<i>"} <= set(texts)
    assert (
        sum(text.startswith("This gap has no door") for text in texts)
        == said.count("This gap has no")
        == doors
    )
    assert {text.split()[0] for text in texts} >= {wall["id"] for wall in storeys()[0]["walls"]}


def test_several_plans_on_a_sheet_are_listed_and_can_be_set_one_over_another(run, storeys, tmp_path):
    content = dxf(PLAN + moved(PLAN, 31.25, -2))
    refused = run(content)
    regions = re.findall(r"--region (\S+,\S+)", refused.err)
    assert (refused.code, len(regions)) == (2, 2)
    assert all(region in (tmp_path / "draft.review.svg").read_text("utf-8") for region in regions)
    done = run(
        content, "--region", regions[0], "--region", regions[1], "--height", "3.2", "--height", "270 cm"
    )
    assert "moved by --shift -31.25,2, and 100% of its wall stands" in done.words
    ground, first = storeys()
    assert ends_of(first) == lines_of(ground)
    assert (ground["height"], first["height"]) == (3.2, 2.7)


def test_pages_are_storeys_and_a_shift_can_be_given(run, storeys):
    content = pdf(pdf_page([]), pdf_page(PLAN), pdf_page(moved(PLAN, 2, 1)))
    pages = ("--page", 2, "--page", 3, "--scale", "1:100")
    assert run(content, *pages, name="plans.pdf").code == 0
    assert ends_of(storeys()[1]) == lines_of(storeys()[0])
    assert "That is little" in run(content, *pages, "--shift", "0,0", name="plans.pdf").words


def test_a_refusal_says_which_page_was_read(run):
    content = pdf(pdf_page(PLAN[:3]), pdf_page(PLAN))
    assert (
        "plans.pdf, page 1 of 2 (give --page for another): No dimensions"
        in run(content, name="plans.pdf").err
    )


def test_a_plan_with_no_openings_cannot_pass_until_they_are_given(run, cli):
    unbroken = [each for each in draw(HOUSE, "unbroken") if each.layer == "walls"]
    assert "No door or window is found" in run(dxf(unbroken), "--unit", "mm").words
    assert "openings_incomplete" in cli("check", "draft.yaml", "--request").words


def test_a_storey_of_the_earlier_file_that_has_no_plan_is_named(run):
    said = run(dxf(PLAN), "--with", EXAMPLES / "drawing" / "materials.yaml").words
    assert "storeys for which no plan is given, and they are left out: First" in said


def test_heights_and_roles_come_from_options(run, storeys):
    run(dxf(PLAN), "--sill", "1", "--head", "2.1", "--thinnest-structural", "90")
    walls = storeys()[0]["walls"]
    sizes = {(each["kind"], each["sill"], each["height"]) for wall in walls for each in wall["openings"]}
    assert sizes == {("window", 1, 1.1), ("door", 0, 2.1)}
    assert {wall["role"] for wall in walls} == {"shear"}


def test_a_reviewed_file_passes_on_its_roles_and_heights(run, write, tmp_path, storeys):
    run(dxf(PLAN))
    reviewed = example(tmp_path / "draft.yaml")
    wall = reviewed["storeys"][0]["walls"][0]
    wall["role"], wall["openings"][0] = (
        "bearing",
        wall["openings"][0] | {"sill": 1.2, "height": 0.6, "kind": "window"},
    )
    run(dxf(PLAN), "--with", write(reviewed))
    assert storeys()[0]["walls"][0] == wall


def test_a_layer_that_is_off_is_read_only_if_it_is_named(run):
    document = dxf_document(PLAN, layers=NUMBERS)
    document.layers.add("L1").off()
    assert "No plan is found" in run(saved(document)).err
    assert run(saved(document), "--layer", "l1").code == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--layer", "A-WAL"], "There is no layer 'A-WAL'. Did you mean A-WALL?"),
        (["--layer", "A-WALL", "--layer", "x"], "There is no layer 'x'"),
        (["--unit", "yard"], "Give mm, cm, m, inch or foot"),
        (["--unit", "m"], "No plan is found"),
        (["--region", "1,2,3"], "Write it like 0,0,1200,900"),
        (["--region", "-9,-9,-8,-8"], "Nothing is drawn in that region"),
        (["--scale", "1:0"], "Write it like 1:100"),
        (["--page", "2"], "A DXF file has no pages"),
        (["--height", "2700"], "Did you mean 2700 mm?"),
        (["--height", "3", "--height", "3"], "--height is given 2 times, and the number of plans is 1"),
        (["--sill", "2.5"], "do not fit a storey of 3 m"),
        (["--shift", "1,1"], "once for each upper storey"),
    ],
)
def test_a_faulty_option_is_refused_with_its_mend(run, arguments, message):
    assert message in " ".join(run(dxf(PLAN), *arguments).err.split())


def test_an_option_for_plans_is_refused_for_a_model(run):
    assert "--unit is for plans" in run(b"ISO-10303-21;", "--unit", "mm", name="model.ifc").err


@pytest.mark.parametrize("name", ["plan.dxf", "plan.pdf", "plan.dwg"])
def test_check_says_to_import_a_drawing(cli, write, name):
    assert "rlbcheck import" in cli("check", write("0", name)).err
