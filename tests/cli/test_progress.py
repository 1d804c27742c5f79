import io

from rlbcheck.cli.progress import ProgressLine
from rlbcheck.mends import progress


class Terminal(io.StringIO):
    def isatty(self):
        return True


def written(stream, seconds_per_rule, rules=3):
    now = [100.0]
    with progress.reported_to(ProgressLine(stream, lambda: now[0])):
        for _ in progress.counted(range(rules)):
            now[0] += seconds_per_rule
            progress.tick()
    return stream.getvalue()


def test_a_short_search_shows_nothing():
    assert written(Terminal(), 0.3) == written(io.StringIO(), 6) == ""


def test_a_terminal_has_one_line_that_is_erased_at_the_end():
    lines = written(Terminal(), 2, rules=2).split("\r")
    first, second = "Searching for mends: rule 1 of 2, 2 s", "Searching for mends: rule 2 of 2, 4 s"
    assert lines == ["", first, second, " " * len(second), ""]


def test_a_log_has_a_line_every_twenty_seconds():
    assert written(io.StringIO(), 10) == "Searching for mends: rule 2 of 3, 20 s\n"
