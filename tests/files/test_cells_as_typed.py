import pytest

from rlbcheck import InputError
from tests.support.workbooks import read, walls, workbook

PLAIN = read(workbook())


def formatted(sheet, cell, value, number_format):
    book = workbook(**{sheet: {cell: value}})
    book[sheet][cell].number_format = number_format
    return book


@pytest.mark.parametrize(
    ("value", "number_format"),
    [
        (240, '0" mm"'), (240, r"0\ \m\m"), (240, '0 "mm thick"'), (240, 'General" mm"'),
        (240, "#,##0.00"), (240000, "0,"),
        (240, "0.00E+00"), (240, "# ?/16"), (240, r"#\ ##0"), (240, "[Red]0_);(0)"), (240, "@"),
        (240, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)'), (240, '[>=1000]0.0,"m";0"mm"'),
        ("240", '0" cm"'),
    ],
)  # fmt: skip
def test_a_format_that_agrees_with_the_heading_is_read_without_a_notice(value, number_format):
    assert read(formatted("Walls", "G2", value, number_format)) == PLAIN


@pytest.mark.parametrize(
    ("value", "number_format"),
    [
        (24, '0" cm"'), (24, '"cm "0'), (24, "0 [$cm-409]"), ("24", '@" cm"'), (240, '0.00," m"'),
        (240, r'0\.000" m"'), (0.24, '[<1]0.00" m";0" mm"'), (0.24, '0.0" m"'),
    ],
)  # fmt: skip
def test_a_unit_in_the_format_overrules_the_heading_with_a_notice(value, number_format):
    building, notices = read(formatted("Walls", "G2", value, number_format))
    assert building == PLAIN[0]
    assert "as the number format shows, and not in mm: cell G2" in notices


def test_a_unit_in_the_format_overrules_the_unit_beside_it():
    building, notices = read(formatted("Building", "B4", 0.981, '0.00" m/s²"'))
    assert building["site"]["pga"] in ("0.1 g", "0.981 m/s2")
    assert "not in g: cell B4" in notices
    assert read(formatted("Building", "B5", 15, '0" N/mm²"')) == PLAIN


@pytest.mark.parametrize(
    ("value", "number_format"),
    [(60, r"0\%"), (60, '0"%"'), (60, '0" %"'), (60, "0_%"), (0.6, "0%"), (0.6, "0.0 %")],
)
def test_only_a_real_per_cent_sign_scales(value, number_format):
    assert read(formatted("Building", "B6", value, number_format))[0]["masonry"]["holes"] == "60 %"


@pytest.mark.parametrize("number_format", ['0" stone"', '"stone "0', '0"00"', r"0\-0", '"-"0'])
def test_a_format_that_cannot_be_read_as_it_looks_is_refused(number_format):
    with pytest.raises(InputError, match="cell B5: The cell's number format adds"):
        read(formatted("Building", "B5", 15, number_format))


def test_words_in_a_format_are_part_of_a_mark_but_not_of_a_count():
    assert "W7" in walls(read(formatted("Walls", "B7", 7, '"W"0'))[0])
    assert read(formatted("Building", "B9", 2, '0" flats"'))[0]["use"]["dwellings"] == 2


def test_a_negative_number_keeps_its_sign_and_a_zero_shown_as_a_dash_stays_zero():
    assert read(formatted("Walls", "C2", 0, '0;-0;"-"')) == PLAIN
    assert read(formatted("Walls", "C2", 0, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)')) == PLAIN
    building, _ = read(formatted("Walls", "C2", -50, '0" cm";(0" cm")'))
    assert walls(building)["A"]["from"][0] == "-0.5 m"


@pytest.mark.parametrize(
    "heading",
    ["Height mm", "Height, mm", "Height / mm", "Height/mm", "Height in mm", "HEIGHT_MM", "Height - mm:",
     "Height (in mm)", "Height [mm]", "Height in millimetres", "Height\nmm", "Height (mm.)",
     "Height \N{FULLWIDTH LEFT PARENTHESIS}mm\N{FULLWIDTH RIGHT PARENTHESIS}"],
)  # fmt: skip
def test_a_heading_gives_its_unit_with_or_without_brackets(heading):
    assert read(workbook(Storeys={"C1": heading, "C2": 2700})) == PLAIN


def test_a_unit_with_a_stroke_is_taken_whole_and_an_unknown_one_is_refused():
    assert read(workbook(Storeys={"D1": "Slab live / N/mm2", "D2": 0.002})) == PLAIN
    with pytest.raises(InputError, match="'Slab live stone/m2' is not a column"):
        read(workbook(Storeys={"D1": "Slab live stone/m2"}))


@pytest.mark.parametrize("mark", ["n/a", "N/A", "NA", "n.a.", "-", "--", "\N{EN DASH}", " \N{EM DASH} "])
def test_a_mark_for_blank_is_unknown(mark):
    book = workbook(
        Building={"B6": mark, "B7": mark, "C7": mark, "B9": mark},
        Storeys={"B2": mark},
        Openings={"C2": mark, "C3": mark, "A4": mark, "B4": mark, "E4": mark},
    )
    assert read(book) == PLAIN


def test_a_mark_for_blank_is_never_zero():
    with pytest.raises(InputError, match=r"cell C2: .*from"):
        read(workbook(Walls={"C2": "-"}))


@pytest.mark.parametrize(("sheet", "cell", "field"), [("Building", "B3", "parapet"), ("Walls", "H6", "role")])
def test_a_mark_is_refused_where_a_blank_could_help_a_building_to_pass(sheet, cell, field):
    with pytest.raises(InputError, match=f"cell {cell}: .*{field}: 'n/a'"):
        read(workbook(**{sheet: {cell: "n/a"}}))


@pytest.mark.parametrize("name", ["-", "NA", "n/a"])
def test_a_name_that_looks_like_a_mark_for_blank_is_kept(name):
    book = workbook(
        Building={"B2": name},
        Storeys={"A2": name, "A3": "First", "B3": name},
        Walls={f"A{row}": name for row in range(2, 8)} | {"B2": name},
        Openings=dict.fromkeys(("A2", "A3", "B2", "B3", "C2"), name),
    )
    building, _ = read(book)
    assert building["name"] == building["storeys"][0]["name"] == building["storeys"][1]["like"] == name
    assert [opening.get("id") for opening in walls(building)[name]["openings"]] == [name, None]


@pytest.mark.parametrize(
    ("cell", "value"),
    [("C3", 1.5), ("C3", "1,5 m"), ("D3", 1.5), ("D3", "1500 mm"), ("A3", 1.5), ("A3", "parapet: 1.5"),
     ("C5", 10), ("C7", "no"), ("D7", "no"), ("C2", "Mill House")],
)  # fmt: skip
def test_a_value_beside_its_cell_is_refused(cell, value):
    with pytest.raises(InputError, match=f"cell {cell}: .* looks like the value.* in cell B{cell[1]}"):
        read(workbook(Building={cell: value}))


@pytest.mark.parametrize(
    ("sheet", "cell", "value"),
    [
        ("Building", "E3", 1.5),
        ("Building", "D5", 10),
        ("Walls", "I7", "partition"),
        ("Walls", "I3", 210),
        ("Walls", "I3", "21 cm"),
        ("Walls", "I3", "in cm"),
        ("Building", "E5", 10),
    ],
)
def test_a_note_that_looks_like_a_value_gets_a_notice(sheet, cell, value):
    building, notices = read(workbook(**{sheet: {cell: value}}))
    assert building == PLAIN[0]
    assert f"among the notes: '{value}' in cell {cell}" in notices


def test_notes_and_titles_are_not_taken_for_values():
    notes = {"E3": "2 sides only", "D6": "See sheet 3", "C3": "mm", "A10": "Eurocode 8"}
    assert read(workbook(Building=notes, Walls={"I2": "Party wall", "I3": "2 coats"})) == PLAIN
