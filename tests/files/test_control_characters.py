import pytest

import rlbcheck
from rlbcheck.files.workbook import cell, new_workbook
from tests.support.buildings import PASSING, example
from tests.support.outputs import ENDINGS, text_of


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_control_character_in_a_name_from_a_program_is_escaped(tmp_path, ending):
    path = tmp_path / f"report.{ending}"
    rlbcheck.check({**example(PASSING), "name": "a\x01b\ud800"}, "rlb").save(path)
    # JSON and the text of XML attributes double each backslash.
    assert r"a\x01b\ud800" in text_of(path).replace("\\\\", "\\")


def test_a_cell_takes_any_text():
    assert cell(new_workbook().create_sheet(), "a\x01b\nc").value == "a\\x01b\nc"
