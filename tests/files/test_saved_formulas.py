import pytest

from rlbcheck import InputError
from rlbcheck.files.xlsx.arithmetic import result_of
from tests.support.workbooks import read, saved, workbook

UNFLAGGED = (' fullCalcOnLoad="1"', "")
ZEROS = (r"</f><v ?/>|</f><v></v>", "</f><v>0</v>")
LOOKUP = '=VLOOKUP("roof",F1:G9,2,FALSE)'


def live_load(formula, *replacements, parts=None, **others):
    book = workbook(Storeys={"D2": formula, "E1": "Notes", **others})
    return read(saved(book, *replacements, parts=parts))[0]["storeys"][0]["slab"]["live"]


@pytest.mark.parametrize("flag", [[], [UNFLAGGED]], ids=["flagged", "unflagged"])
@pytest.mark.parametrize(
    "formula", ["=1.5+0.5", "=C2", "=Walls!G2/120", "=SUM(C2:C9)", "=E2", LOOKUP, '="2"']
)
def test_a_dummy_zero_is_never_read(formula, flag):
    with pytest.raises(
        InputError, match=r"sheet Storeys, cell D2: .*never have been worked out.*Recalculate"
    ):
        live_load(formula, ZEROS, *flag, E2="=1+1")


@pytest.mark.parametrize("flag", [[], [UNFLAGGED]], ids=["flagged", "unflagged"])
@pytest.mark.parametrize("formula", ["=2-2", "=C2-2.7", "='Walls'!$C$2*2", "=MAX(0,1-C2)", "=0.1+0.2-0.3"])
def test_a_zero_that_is_right_is_read(formula, flag):
    assert live_load(formula, ZEROS, *flag) == "0 kPa"


@pytest.mark.parametrize(
    "parts",
    [{"xl/calcChain.xml": "<calcChain/>"}, {"docProps/app.xml": "<Application>LibreOffice/7</Application>"}],
)
def test_a_zero_from_a_spreadsheet_program_is_trusted_unless_shown_to_be_wrong(parts):
    assert live_load(LOOKUP, ZEROS, UNFLAGGED, parts=parts) == "0 kPa"
    with pytest.raises(InputError, match="cell D2"):
        live_load(LOOKUP, ZEROS, UNFLAGGED, parts=parts, E2="=1+1")


@pytest.mark.parametrize("flag", ['fullCalcOnLoad="true"', 'forceFullCalc="1"', 'calcCompleted="0"'])
def test_other_results_vouch_for_a_zero_unless_the_workbook_asks_to_be_recalculated(flag):
    worked = (r"1\+1</f><v>0", "1+1</f><v>2")
    assert live_load(LOOKUP, ZEROS, worked, UNFLAGGED, E2="=1+1") == "0 kPa"
    with pytest.raises(InputError, match="cell D2"):
        live_load(LOOKUP, ZEROS, worked, (UNFLAGGED[0], f" {flag}"), E2="=1+1")


def test_a_saved_result_is_read_though_the_workbook_asks_to_be_recalculated():
    assert live_load("=1.5+0.5", (ZEROS[0], "</f><v>2</v>")) == "2 kPa"


def test_empty_text_is_blank_only_if_it_was_worked_out():
    book = workbook(Building={"B3": '=IF(B5>20,1,"")'})
    as_text = ('<c r="B3"><f>', '<c r="B3" t="str"><f>')
    assert "parapet" not in read(saved(book, as_text, UNFLAGGED))[0]
    with pytest.raises(InputError, match="cell B3"):
        read(saved(book, as_text))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ('<f t="shared" si="0" ref="C6:C7">E6-3</f>', '<f t="shared" si="0"/>'),
        ('<f t="array" ref="C6:C7">E6:E7</f>', ""),
    ],
)
def test_a_dummy_zero_is_found_in_each_cell_that_one_formula_fills(first, second):
    cells = [
        (f'<c r="{name}" t="n"><v>[35]</v>', f'<c r="{name}">{f}<v>0</v>')
        for name, f in (("C6", first), ("C7", second))
    ]
    with pytest.raises(InputError, match="cell C7: The formula"):
        read(saved(workbook(), *cells, UNFLAGGED))


@pytest.mark.parametrize(
    ("formula", "result"),
    [
        ("=1+2*3", 7), ("=(1+2)*3", 9), ("=8/4/2", 1), ("=5-3-1", 1), ("=-2^2", 4), ("=2^3^2", 64),
        ("=50%*4", 2), ("=2*-3", -6), ("=+1e2", 100), ("=sum(A1:A2, 4)", 7), ("=MIN(A1:A2)+MAX(5,A1:A2)", 6),
        ("=1/0", None), ("=1>0", None), ("=IF(1,2,3)", None), ("=(1", None), ("=1)", None),
        ("=", None), ("=9^999", None),
        ("=" + "(" * 2000 + "1" + ")" * 2000, None),
    ],
    ids=lambda value: str(value)[:20],
)  # fmt: skip
def test_arithmetic_follows_the_order_of_a_spreadsheet(formula, result):
    assert result_of(formula, lambda reference: [1, 2]) == result


@pytest.mark.parametrize("formula", ["=D2", "=SUM(A:A)", "=SUM(A1:XFD1048576)", "=roof_load", "=[1]Loads!A1"])
def test_a_formula_that_cannot_be_worked_out_is_refused_by_its_cell(formula):
    with pytest.raises(InputError, match="cell D2: The formula"):
        live_load(formula, ZEROS)
