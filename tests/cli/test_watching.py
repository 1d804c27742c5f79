from rlbcheck.cli import watching
from tests.support.buildings import MPAZI, PASSING


def test_each_save_is_checked_and_a_slip_does_not_end_the_watch(cli, write, monkeypatch):
    path = write(MPAZI.read_bytes())
    pauses = iter([None, "storeys: [", None, None, PASSING.read_text(), None, None])

    def pause(seconds):
        if (text := next(pauses, KeyboardInterrupt)) is KeyboardInterrupt:
            raise KeyboardInterrupt
        if text:
            path.write_text(text)

    monkeypatch.setattr(watching.time, "sleep", pause)
    run = cli("check", "--watch")
    assert [line for line in run.out.splitlines() if line.startswith("Overall")] == [
        "Overall: FAIL",
        "Overall: PASS",
    ]
    assert (run.err.count("Not valid YAML"), run.err.count("Watching"), run.code) == (1, 3, 0)
