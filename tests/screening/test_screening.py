import csv
import json
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from types import SimpleNamespace
from urllib.parse import unquote

import openpyxl
import pytest

import rlbcheck
from rlbcheck.screening import dispatch, worker
from rlbcheck.screening.inbox import inbox_of
from rlbcheck.screening.pool import Pool
from tests.support.buildings import EXAMPLES, MPAZI, PASSING, example

VERDICTS = {
    "=1+1.yaml": "pass",
    "a/deep/mpazi.YML": "fail",
    "a/mpazi.yaml": "fail",
    "binary.yaml": "unreadable",
    "damaged.xlsx": "unreadable",
    "empty.json": "unreadable",
    "Garden.yaml": "pass",
    "letter.pdf": "not_checked",
    "misspelt.yaml": "unreadable",
    "model.ifc": "unreadable",
    "oversized.yaml": "unreadable",
}
posix_only = pytest.mark.skipif(os.name == "nt", reason="needs links and signals")


@pytest.fixture
def inbox(write, tmp_path):
    contents = [
        {**example(PASSING), "name": "=1+1", "reference": "<b>@x"},
        MPAZI.read_bytes(),
        MPAZI.read_bytes(),
        bytes(range(256)) * 4,
        b"PK\x03\x04 and no more",
        b"",
        (EXAMPLES / "malta-walls" / "passes.yaml").read_bytes(),
        "A covering letter.",
        "storys: []",
        "ISO-10303-21;",
        b"#" * 5_000_001,
    ]
    for name, content in zip(VERDICTS, contents, strict=True):
        write(content, f"inbox/{name}")
    return tmp_path / "inbox"


def lines(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def test_every_file_has_one_row_in_a_stable_order_whatever_the_jobs(cli, inbox, tmp_path):
    run = cli("screen", inbox, "--jobs", 1, "-o", "one.jsonl")
    cli("screen", inbox, "--jobs", 2, "-o", "two.jsonl")
    *rows, closing = lines(tmp_path / "one.jsonl")
    assert [(row["file"], row["verdict"]) for row in rows] == list(VERDICTS.items())
    assert all(bool(row["error"]) == (row["verdict"] == "unreadable") for row in rows)
    assert closing["summary"]["commonest_failures"][0]["files"] == 2
    assert (tmp_path / "one.jsonl").read_bytes() == (tmp_path / "two.jsonl").read_bytes()
    assert run.code == 2
    assert "11 files: 2 fail, 2 pass, 6 unreadable, 1 not checked." in run.err


def test_a_row_agrees_with_check(inbox):
    row = next(row for row in rlbcheck.screen(inbox) if row["file"] == "a/mpazi.yaml")
    assert row["verdicts"] == rlbcheck.check(MPAZI).verdicts
    assert "ec8.wall-thickness" in row["failures"]
    assert "rlb.ec8-thickness" not in row["failures"]
    assert "declared.lintels" in row["missing"]


def test_a_name_like_a_formula_stays_text(cli, inbox, tmp_path):
    for ending in ("csv", "xlsx", "html"):
        cli("screen", inbox, "--jobs", 1, "-o", f"register.{ending}")
    table = list(csv.reader((tmp_path / "register.csv").read_text("utf-8-sig").splitlines(keepends=True)))
    assert table[1][:3] == ["'=1+1.yaml", "'=1+1", "<b>@x"]
    assert len(table) == len(VERDICTS) + 1
    book = openpyxl.load_workbook(tmp_path / "register.xlsx")
    assert (book["Register"]["B2"].value, book["Register"]["B2"].data_type) == ("=1+1", "s")
    assert book["Register"].max_row == len(VERDICTS) + 1
    assert "&lt;b&gt;@x" in (tmp_path / "register.html").read_text()


def test_links_lead_from_the_register_to_the_reports(cli, write, tmp_path):
    write(PASSING.read_bytes(), "inbox/plot #1/house.yaml")
    (tmp_path / "out").mkdir()
    assert cli("screen", "inbox", "--reports", "reports", "-o", "out/register.xlsx").code == 0
    link = openpyxl.load_workbook(tmp_path / "out" / "register.xlsx")["Register"]["M2"].hyperlink.target
    assert link == "../reports/plot%20%231/house.yaml.html"
    assert "Garden pair" in (tmp_path / "out" / unquote(link)).read_text()


def test_a_register_in_the_inbox_is_not_screened_and_never_replaces_a_building(cli, write):
    write(PASSING.read_bytes(), "inbox/house.yaml")
    assert [cli("screen", "inbox", "-o", "inbox/register.xlsx").code for _ in range(2)] == [0, 0]
    cli("convert", "inbox/house.yaml", "-o", "inbox/form.xlsx")
    assert "This is a building file" in cli("screen", "inbox", "-o", "inbox/form.xlsx").err


def test_a_folder_with_nothing_to_check_has_not_passed(cli, tmp_path):
    assert cli("screen", tmp_path).code == cli("screen", "nowhere").code == 2


@posix_only
def test_what_cannot_be_opened_is_a_row(write, tmp_path):
    folder = write(PASSING.read_bytes(), "inbox/house.yaml").parent
    (folder / "gone.yaml").symlink_to("nowhere")
    (folder / "loop").symlink_to(folder)
    os.mkfifo(folder / "pipe.yaml")
    assert [row["verdict"] for row in rlbcheck.screen(folder)] == [
        "unreadable",
        "pass",
        "unreadable",
        "unreadable",
    ]


@pytest.mark.parametrize(
    ("tag", "row"),
    # IO_REPARSE_TAG_MOUNT_POINT and IO_REPARSE_TAG_CLOUD, as Windows marks a junction and a OneDrive folder.
    [(0xA0000003, ("plots", "unreadable")), (0x9000001A, ("plots/house.yaml", "pass"))],
)
def test_a_junction_is_not_followed_but_a_cloud_folder_is(write, tmp_path, monkeypatch, tag, row):
    class WindowsEntry:
        def __init__(self, entry):
            self.name, self.is_dir, self._path = entry.name, entry.is_dir, entry.path

        def __fspath__(self):
            return self._path

        def stat(self, follow_symlinks=True):
            return SimpleNamespace(st_reparse_tag=0 if follow_symlinks else tag)

    write(PASSING.read_bytes(), "inbox/plots/house.yaml")
    scandir = os.scandir
    with monkeypatch.context() as patch:
        patch.setattr(os, "scandir", lambda folder: nullcontext(map(WindowsEntry, scandir(folder))))
        inbox = inbox_of(tmp_path / "inbox")
    assert [(each.file, each.verdict) for each in dispatch.Screening(None, None, None).rows(inbox)] == [row]


def test_any_executor_gives_the_same_rows(inbox):
    with ThreadPoolExecutor(3) as executor:
        assert list(rlbcheck.screen(inbox, "ec8", executor=executor)) == list(rlbcheck.screen(inbox, "ec8"))
    assert {row["verdict"] for row in rlbcheck.screen(inbox, executor=executor)} == {"not_screened"}


def dying_batch(files, options):
    if any(each.file == "binary.yaml" for each in files):
        os._exit(1)
    return worker.screen_batch(files, options)


def test_a_dead_worker_costs_only_the_file_that_killed_it(inbox, monkeypatch):
    monkeypatch.setattr(dispatch, "screen_batch", dying_batch)
    with Pool(2) as pool:
        found = {row["file"]: row["verdict"] for row in rlbcheck.screen(inbox, executor=pool)}
    assert found == {**VERDICTS, "binary.yaml": "not_screened"}


def started(*arguments, cwd):
    command = [sys.executable, "-m", "rlbcheck", *map(str, arguments)]
    return subprocess.Popen(
        command, cwd=cwd, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, start_new_session=True
    )


@posix_only
@pytest.mark.parametrize("earlier", [None, "An earlier register."])
def test_ctrl_c_leaves_a_whole_register_and_says_what_was_not_screened(write, tmp_path, earlier):
    for number in range(1500):
        write(MPAZI.read_bytes(), f"inbox/{number}.yaml")
    out = write(earlier, "register.jsonl") if earlier else tmp_path / "register.jsonl"
    with started("screen", "inbox", "--jobs", 2, "-o", out, cwd=tmp_path) as process:
        while process.poll() is None and not any(p.stat().st_size for p in tmp_path.glob(".*.part")):
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGINT)
        said = process.communicate()[0]
    assert (process.returncode, "Not screened: " in said, "Traceback" in said) == (130, True, False)
    assert not list(tmp_path.glob(".*.part"))
    if earlier:
        assert out.read_text() == earlier
    else:
        verdicts = [row["verdict"] for row in lines(out)[:-1]]
        assert (len(verdicts), verdicts[0], verdicts[-1]) == (1500, "fail", "not_screened")
