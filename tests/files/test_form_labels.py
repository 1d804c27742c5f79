import openpyxl
import pytest
from pytest import approx

import rlbcheck
from rlbcheck.files.form.labels import label_of
from rlbcheck.files.form.tables import building_fields, key_of, tables


@pytest.fixture
def short_form(cli, tmp_path):
    """The form for Rowlock Bond, with more rows at the foot of its table of the building."""

    def with_rows(*rows):
        cli("init", "form.xlsx", "--rules", "rlb")
        book = openpyxl.load_workbook(tmp_path / "form.xlsx")
        for row in rows:
            book["Building"].append(row)
        book.save(tmp_path / "form.xlsx")
        return tmp_path / "form.xlsx"

    return with_rows


def test_each_label_is_in_words_and_leads_to_its_own_field():
    for column in tables()["Building"].columns.values():
        label = label_of(column.name)
        assert not {".", "_"} & set(label)
        assert building_fields()[key_of(label)] is column


def test_a_row_has_its_label_and_the_name_that_the_check_uses_under_its_subject(short_form):
    rows = [row[:4] for row in openpyxl.load_workbook(short_form())["Building"].values]
    mortar = rows.index(("Mortar strength", None, "MPa", "masonry.mortar_strength"))
    assert (
        rows.index(("Masonry", None, None, None)) < mortar < rows.index(("Reinforcement", None, None, None))
    )


@pytest.mark.parametrize(
    "row", [["site.altitude", 120], ["ALTITUDE", 120, "m"], [None, 120, None, "site.altitude"]]
)
def test_a_field_that_the_short_form_lacks_is_added_by_its_label_or_its_path(short_form, row):
    assert rlbcheck.load(short_form(row)).site.altitude == approx(120)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (["Altitud", 120], "Did you mean Altitude?"),
        (["site.altitud", 120], "Did you mean site.altitude?"),
        (["Altitude", 120, "m", "site.slope"], "names two fields: site.altitude and site.slope"),
        (["Parapet height", 1], "parapet is given twice"),
        (["Masonry", 1], "'Masonry' is not a field"),
    ],
)
def test_a_row_that_names_no_single_field_is_refused(short_form, cli, row, words):
    assert words in cli("check", short_form(row)).err
