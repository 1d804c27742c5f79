import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.buildings import EXAMPLES, MPAZI, PASSING, example


def run(*arguments, **options):
    command = [sys.executable, "-m", "rlbcheck", *map(str, arguments)]
    return subprocess.run(command, **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options})


@pytest.fixture
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


def test_redirected_text_is_utf8_whatever_the_code_page(write):
    path = write({**example(MPAZI), "name": "Ġużeppi ቤት [red]x\x1b[2J"}, "Ħal Għaxaq.yaml")
    windows = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    checked = run("check", path, env=windows)
    assert (checked.returncode, checked.stderr) == (1, b"")
    assert r"Ġużeppi ቤት [red]x\x1b[2J" in checked.stdout.decode()
    assert "Ħal Għaxaq.yaml" in run("screen", path.parent, env=windows).stdout.decode()
    assert "Ġużeppi.yaml" in run("check", "Ġużeppi.yaml", env=windows).stderr.decode()


@pytest.mark.parametrize(
    "arguments",
    [
        ["--help"],
        ["check", PASSING],
        ["check", PASSING, "--format", "json"],
        ["screen", EXAMPLES, "--jobs", 2],
        ["screen", EXAMPLES, "--jobs", 2, "--format", "csv"],
    ],
)
def test_a_closed_pipe_ends_quietly_with_no_verdict(closed_pipe, arguments):
    ended = run(*arguments, stdout=closed_pipe)
    assert (ended.returncode, ended.stderr) == (141, b"")


def test_a_closed_pipe_for_messages_leaves_the_exit_code_alone(closed_pipe, tmp_path):
    assert run("check", PASSING, "-o", tmp_path / "report.txt", stderr=closed_pipe).returncode == 0
    assert run("check", tmp_path / "absent.yaml", stderr=closed_pipe).returncode == 2


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_reported():
    with Path("/dev/full").open("wb") as full:
        ended = run("check", PASSING, stdout=full)
    assert ended.returncode == 2
    assert ended.stderr.startswith(b"The output cannot be written")
