import io

import openpyxl
import pytest

import rlbcheck
from tests.support.buildings import PASSING, box, door, house, wall


def refusal(source):
    with pytest.raises(rlbcheck.InputError) as caught:
        rlbcheck.check(source)
    return caught.value


def thin_walls(count):
    """One wall to a line, from line 5, each with a different thickness that no unit would explain."""
    walls = (f"  - {{id: W{n}, from: [0, 0], to: [4, 0], thickness: -2.{n}1}}\n" for n in range(count))
    return "storeys:\n- name: Ground\n  height: 3\n  walls:\n" + "".join(walls)


def test_like_errors_are_grouped_and_do_not_hide_another(write):
    path = write(thin_walls(10_000) + "parapett: 1\n")
    error = refusal(path)
    first, rest, other = str(error).splitlines()
    assert first.startswith(f"{path}:5: storeys[Ground].walls[W0].thickness: -2.01 mm is not plausible.")
    assert "Give a value from 40 to 2000 mm." in first
    assert rest.startswith("  9999 more like this: line 6; line 7;")
    assert rest.endswith("line 15; ...")
    assert other == f"{path}:10005: parapett: There is no such field here. Did you mean parapet?"
    assert len(error.problems) == 10_001


@pytest.mark.parametrize(("walls", "lines"), [(5, 5), (6, 2)])
def test_a_few_like_errors_are_each_given_in_full(write, walls, lines):
    assert len(str(refusal(write(thin_walls(walls)))).splitlines()) == lines


def test_unlike_errors_stop_at_fifty(write):
    fields = "".join(f"{'z' * length}: 1\n" for length in range(1, 61))
    lines = str(refusal(write(PASSING.read_text("utf-8") + fields))).splitlines()
    assert (len(lines), lines[-1]) == (51, "... and 10 more.")


def test_with_no_lines_a_group_names_its_fields():
    walls = [wall(f"W{n}", (n, 0), (n, 4), thickness=-2) for n in range(6)]
    assert "5 more like this: storeys[Ground].walls[W1].thickness; " in str(refusal(house(walls)))


def test_a_register_row_groups_its_errors_too(write):
    (row,) = rlbcheck.screen(write(thin_walls(20), "inbox/house.yaml").parent)
    assert row["error"].splitlines()[1].startswith("  19 more like this: line 6;")


def test_a_group_in_a_form_names_its_cells(cli, write, tmp_path):
    cli("convert", write(house(box())), "-o", "form.xlsx")
    book, content = openpyxl.load_workbook(tmp_path / "form.xlsx"), io.BytesIO()
    for row in range(3, 10):
        book["Openings"][f"A{row}"], book["Openings"][f"B{row}"] = "Ground", f"absent-{row}"
    book.save(content)
    first, rest = str(refusal(write(content.getvalue(), "form.xlsx"))).splitlines()
    assert "sheet Openings, cell B3: There is no wall 'absent-3' here. Use one of: w1," in first
    assert rest.startswith("  6 more like this: sheet Openings, cell B4; ")


def test_a_wall_with_no_id_keeps_its_position_after_a_bad_one(write):
    walls = [{key: value for key, value in each.items() if key != "id"} for each in box()]
    walls[0]["thickness"], walls[1]["openings"] = 0.24, [door(5.5)]
    assert [problem.field for problem in refusal(write(house(walls))).problems] == [
        "storeys[Ground].walls[1].thickness",
        "storeys[Ground].walls[2].openings[1]",
    ]
