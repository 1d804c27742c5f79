import io
import shutil
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rlbcheck
from rlbcheck.files.submission import plain_data, submission_from_bytes, submission_from_data
from rlbcheck.files.writing import building_file
from tests.support.buildings import BUILDINGS, L_HOUSE, MPAZI, box, example, house, results
from tests.support.random_houses import houses, redrawn


def through(building, *endings):
    for ending in endings:
        building = submission_from_bytes(
            building_file(building, Path(f"b.{ending}")), f"b.{ending}"
        ).measured.building
    return building


def assert_survives(content):
    building = submission_from_data(content).measured.building
    assert plain_data(through(building, "xlsx", "json", "yaml")) == plain_data(building)


@pytest.mark.parametrize("path", BUILDINGS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_an_example_survives_every_format(path):
    assert_survives(example(path))


@settings(max_examples=8)
@given(houses, st.randoms(use_true_random=True))
def test_a_random_house_survives_every_format(building, rng):
    assert_survives(redrawn(building, rng))


def test_rare_fields_and_awkward_names_survive():
    walls = box()
    walls[0] |= {"id": None, "masonry": {"holes": "0.5 %"}, "reinforcement": {"posts": {"at_edges": False}}}
    walls[0]["openings"] = [{"id": "010", "kind": "door", "at": 1, "width": 1, "height": 2}]
    building = house(walls, name="=1+1", reference="9.10", rules=["ec8", "malta"])
    building["storeys"][0] |= {"name": "NO", "outline": [[-1, -1], [11, -1], [11, 7], [-1, 7]]}
    building["storeys"].append({"like": "NO", "outline": []})
    assert_survives(building)


@pytest.fixture
def form(tmp_path):
    """The L-shaped house as a workbook, saved after a change to it."""

    def changed(change):
        book = openpyxl.load_workbook(io.BytesIO(building_file(rlbcheck.load(L_HOUSE), Path("form.xlsx"))))
        change(book)
        book.save(tmp_path / "form.xlsx")
        return tmp_path / "form.xlsx"

    return changed


def untidy(book):
    for sheet in book:
        rows = [
            [str(v).replace(".", ",") if isinstance(v, float) else v for v in row] for row in sheet.values
        ]
        rows[1] = [heading and heading.upper() for heading in rows[1]]
        sheet.delete_rows(1, sheet.max_row)
        for line in (["Survey of", "2026"], [], *(each for row in rows for each in (row[::-1], []))):
            sheet.append(line)


def test_an_untidy_form_reads_the_same(form):
    assert results(form(untidy)) == results(L_HOUSE)


def test_a_changed_unit_in_a_heading_is_heeded(form):
    def in_centimetres(book):
        book["Walls"]["G2"] = "Thickness (cm)"
        for (cell,) in book["Walls"]["G3:G16"]:
            cell.value /= 10

    assert results(form(in_centimetres)) == results(L_HOUSE)


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "place", "words"),
    [
        ("Walls", "G4", 0.24, "G4", "Did you mean 0.24 m?"),
        ("Walls", "G4", None, "G4", "is needed"),
        ("Walls", "G4", "=120*2", "G4", "no saved value"),
        ("Walls", "G4", "#DIV/0!", "G4", "shows the error"),
        ("Walls", "A4", "Grond", "A4", "Did you mean ground?"),
        ("Walls", "H2", "Rolle", "H2", "Did you mean role?"),
        ("Walls", "P5", 7, "P5", "no heading"),
        ("Openings", "B3", "Z", "B3", "no wall 'Z'"),
        ("Openings", "E3", 11, "A3", "past the end"),
    ],
)
def test_an_error_names_the_sheet_and_the_cell(form, cli, sheet, cell, value, place, words):
    err = cli("check", form(lambda book: book[sheet].__setitem__(cell, value))).err
    assert f"sheet {sheet}, cell {place}" in err
    assert words in err


def test_openings_without_their_headings_are_not_passed_over(form, cli):
    assert "no headings above it" in cli("check", form(lambda book: book["Openings"].delete_rows(2))).err


@pytest.mark.parametrize("arguments", [[], ["--terrace"]])
def test_a_new_form_checks_but_cannot_pass(cli, tmp_path, arguments):
    cli("init", "form.xlsx", *arguments)
    assert cli("check", "form.xlsx").code == 3
    sheets = openpyxl.load_workbook(tmp_path / "form.xlsx").worksheets
    assert (len(sheets) == 1) == bool(arguments)
    assert '"unreinforced,confined,reinforced"' in [
        rule.formula1 for rule in sheets[0].data_validations.dataValidation
    ]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_form_saved_again_by_libreoffice_reads_the_same_and_has_its_formulas_worked(form, tmp_path):
    path = form(lambda book: book["Walls"].__setitem__("G4", "=120*2"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "again", path],
        check=True,
        capture_output=True,
    )
    assert results(tmp_path / "again" / "form.xlsx") == results(L_HOUSE)


def test_a_workbook_that_unpacks_too_large_is_refused(cli, tmp_path):
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 60_000_000)
    assert "unpacks to over" in cli("check", "big.xlsx").err


SAMPLES = {
    ending: building_file(rlbcheck.load(MPAZI), Path(f"b.{ending}")) for ending in ("yaml", "json", "xlsx")
}


@settings(max_examples=200)
@given(st.sampled_from(list(SAMPLES)), st.randoms(use_true_random=True))
def test_damaged_input_gives_a_message_or_a_result_and_never_a_traceback(ending, rng):
    content = bytearray(SAMPLES[ending])
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(content))
        content[at : at + rng.choice([0, 1, 9, 80])] = rng.choice(
            [b"", b"0", b"-", b",", b"[", b": ", b"\n", b"\xff", b"1e99", b"~"]
        )
    try:
        building = submission_from_bytes(bytes(content), f"b.{ending}").measured.building
    except rlbcheck.InputError as error:
        assert all(problem.message and problem.mend for problem in error.problems)
    else:
        assert rlbcheck.check(building).verdict != "pass"
