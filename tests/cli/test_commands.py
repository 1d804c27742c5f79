import json
import os
import subprocess
import sys

import pytest

import rlbcheck
from tests.support.buildings import L_HOUSE, MPAZI, PASSING, example


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ([PASSING], 0),
        ([MPAZI], 1),
        ([MPAZI, "--rules", "rlb"], 3),
        ([L_HOUSE, "--rules", "rlb"], 3),
        (["absent.yaml"], 2),
        ([MPAZI, "--rules", "ec9"], 2),
        ([MPAZI, "--rules", ""], 2),
        ([MPAZI, "--format", "rtf"], 2),
        ([MPAZI, "-o", "report.rtf"], 2),
        ([MPAZI, "-o", "no/such/folder.html"], 2),
    ],
)
def test_the_exit_code_gives_the_verdict(cli, arguments, code):
    run = cli("check", *arguments)
    assert run.code == code
    assert bool(run.err) == (code == 2) != bool(run.out)


def test_the_terminal_gives_verdicts_then_failures_by_rule_then_what_is_missing(cli):
    out = cli("check", MPAZI, "--full").out
    assert out.index("Overall: FAIL") < out.index("ec8.wall-thickness") < out.index("Missing from the file")
    assert out.count("ec8.wall-thickness") == out.count("declared.floors_tied") == 1


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", MPAZI],
        ["compare", MPAZI],
        ["compare", "--rules", "all"],
        ["explain", MPAZI, "ec8.wall-area"],
        ["rules", "list"],
        ["rules", "show", "ec8"],
        ["rules", "show", "ec8.wall-area"],
        ["rules", "facts"],
        ["rules", "test"],
    ],
    ids=lambda arguments: " ".join(map(str, arguments[:2]))[:12],
)
def test_output_fits_80_columns(cli, arguments):
    out = cli(*arguments).out
    assert 30 < max(map(len, out.splitlines())) <= 80


def test_the_same_input_gives_the_same_bytes():
    command = [sys.executable, "-m", "rlbcheck", "check", str(MPAZI), "--format", "json"]
    runs = [
        subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONHASHSEED": seed})
        for seed in "12"
    ]
    assert runs[0].stdout == runs[1].stdout
    assert json.loads(runs[0].stdout) == rlbcheck.check(MPAZI).to_dict()


def test_output_never_replaces_the_input(cli, write):
    path = write(json.dumps(example(MPAZI)), "b.json")
    assert cli("check", path, "-o", path).code == 2
    assert json.loads(path.read_text()) == example(MPAZI)


@pytest.mark.parametrize("arguments", [[], ["--terrace"], ["b.json"]])
def test_init_writes_a_file_that_checks_but_cannot_pass(cli, arguments):
    assert cli("init", *arguments).code == 0
    run = cli("check", *(name for name in arguments if "." in name))
    assert (run.code, "site.pga" in run.out) == (3, True)
    assert "already exists" in cli("init", *arguments).err


def test_explain_puts_the_numbers_in(cli):
    words = cli("explain", MPAZI, "ec8.slenderness").words
    assert "wall.effective_height / wall.thickness = 2.5 m / 210 mm = 11.905" in words
    assert "[Table 9.2]" in words


def test_explain_says_why_a_rule_does_not_apply(cli):
    assert '"reinforced" == "unreinforced" = false' in cli("explain", MPAZI, "ec8.ring-beam-steel").words


def topics(building=None):
    return {topic["id"]: topic for topic in rlbcheck.compare(building).to_dict()["topics"]}


def test_compare_names_the_strictest_code():
    assert topics()["post-steel"]["strictest"] == ["ebcs8"]
    assert topics()["bed-joint-bar-size"]["ranking"] == "equal"
    # "Less than 15" is stricter than "at most 15".
    assert topics(MPAZI)["slenderness"]["strictest"] == ["rlb"]


def test_compare_does_not_rank_what_depends_on_the_building_or_is_measured_differently():
    assert topics()["wall-thickness"]["ranking"] == "depends"
    wall_area = topics(MPAZI)["wall-area"]
    assert (wall_area["ranking"], wall_area["strictest"]) == ("measured_differently", [])


def test_a_report_cannot_be_mistaken_for_a_pass():
    with pytest.raises(TypeError):
        bool(rlbcheck.check(MPAZI))
