import errno
from pathlib import Path

import openpyxl
import pytest

import rlbcheck
from rlbcheck.screening import dispatch, worker
from tests.support.buildings import PASSING

# The input is unreadable, so an error about the output shows that the output was tested first.
REPORTS = [
    ["check", "bad.yaml"],
    ["compare", "bad.yaml"],
    ["calc", "bad.yaml"],
    ["plan", "bad.yaml"],
    ["diff", "bad.yaml", "bad.yaml", "--format", "text"],
    ["screen", "."],
]
BUILDING_FILES = [
    ["fix", "bad.yaml", "-o"],
    ["convert", "bad.yaml", "-o"],
    ["import", "bad.ifc", "-o"],
    ["init"],
]


@pytest.fixture
def locked(monkeypatch):
    """A set of file names, which cannot be opened to write, renamed or replaced, as when Excel has them."""
    names = set()

    def lock(method, is_refused):
        original = getattr(Path, method)

        def call(path, *arguments, **options):
            if is_refused(path, *arguments):
                raise PermissionError(errno.EACCES, "Permission denied")
            return original(path, *arguments, **options)

        monkeypatch.setattr(Path, method, call)

    lock("open", lambda path, mode="r", *_: path.name in names and mode not in ("r", "rb"))
    for method in ("rename", "replace"):
        lock(method, lambda path, target: {path.name, Path(target).name} & names)
    return names


@pytest.fixture
def no_work(write, monkeypatch):
    write("storeys: [", "bad.yaml")
    monkeypatch.setattr(dispatch, "screen_batch", lambda *_: pytest.fail("a file was screened"))


@pytest.mark.usefixtures("no_work")
@pytest.mark.parametrize(
    "arguments",
    [[*each, "-o", "absent/out.html"] for each in REPORTS]
    + [[*each, "absent/out.yaml"] for each in BUILDING_FILES],
    ids=lambda arguments: arguments[0],
)
def test_a_missing_folder_is_found_before_the_work(cli, arguments):
    run = cli(*arguments)
    assert (run.code, "there is no folder absent. Make the folder" in run.err) == (2, True)


@pytest.mark.usefixtures("no_work")
@pytest.mark.parametrize("arguments", REPORTS, ids=lambda arguments: arguments[0])
def test_a_locked_file_is_found_before_the_work(cli, write, locked, arguments):
    out = write("Earlier.", "out.html")
    locked.add(out.name)
    run = cli(*arguments, "-o", out)
    assert (run.code, "Close it if it is open in Excel" in run.err) == (2, True)
    assert out.read_text() == "Earlier."


@pytest.mark.usefixtures("no_work")
@pytest.mark.parametrize("name", ["out.rtf", "long" * 100 + ".json"], ids=["ending", "length"])
@pytest.mark.parametrize(
    "arguments", [["check", "bad.yaml", "-o"], *BUILDING_FILES], ids=lambda each: each[0]
)
def test_a_bad_name_is_found_before_the_work(cli, arguments, name):
    run = cli(*arguments, name)
    assert (run.code, run.err.partition(":")[0]) == (2, name)


def test_testing_an_output_leaves_nothing_behind(cli, write, tmp_path):
    write("storeys: [", "bad.yaml")
    assert "Not valid YAML" in cli("check", "bad.yaml", "-o", "out.html").err
    assert [path.name for path in tmp_path.iterdir()] == ["bad.yaml"]


@pytest.fixture
def register(write, locked, monkeypatch):
    """An earlier register, which becomes locked once the screening has begun."""

    def lock_and_screen(files, options):
        locked.add("register.xlsx")
        return worker.screen_batch(files, options)

    monkeypatch.setattr(dispatch, "screen_batch", lock_and_screen)
    write(PASSING.read_bytes(), "inbox/house.yaml")
    return write("Earlier.", "register.xlsx")


def test_a_register_that_becomes_locked_is_saved_under_a_free_name(cli, write, register, tmp_path):
    taken = write("Taken.", "register-2.xlsx")
    run = cli("screen", "inbox", "-o", register.name)
    assert (run.code, "Wrote" in run.err) == (2, False)
    assert "The work is saved as register-3.xlsx instead.\n1 file: 1 pass." in run.err
    assert openpyxl.load_workbook(tmp_path / "register-3.xlsx")["Register"]["A2"].value == "house.yaml"
    assert (register.read_text(), taken.read_text()) == ("Earlier.", "Taken.")
    assert not list(tmp_path.glob(".*.part"))


def test_a_program_is_told_where_its_register_was_saved(register, tmp_path):
    with pytest.raises(rlbcheck.InputError, match=r"saved as .*register-2\.xlsx"):
        rlbcheck.screen(tmp_path / "inbox").save(register)
    assert (tmp_path / "register-2.xlsx").exists()
