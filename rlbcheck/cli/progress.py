"""Shows on standard error how far a long search for mends has got."""

import sys
import time
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import TextIO

from rlbcheck.mends.progress import reported_to

_SECONDS_ON_A_TERMINAL = 1
_SECONDS_IN_A_LOG = 20


class ProgressLine:
    """On a terminal, one line that is rewritten and then erased. Elsewhere, a line now and then."""

    def __init__(self, stream: TextIO, clock: Callable[[], float] = time.monotonic) -> None:
        self._stream, self._clock = stream, clock
        self._is_terminal = stream.isatty()
        self._text = ""
        self._width_shown = 0
        self._started = self._written = clock()

    def start(self, number: int, count: int) -> None:
        self._text = f"Searching for mends: rule {number} of {count}"
        self.tick()

    def tick(self) -> None:
        now, pause = self._clock(), _SECONDS_ON_A_TERMINAL if self._is_terminal else _SECONDS_IN_A_LOG
        if not self._text or now - self._written < pause:
            return
        self._written, line = now, f"{self._text}, {now - self._started:.0f} s"
        if self._is_terminal:
            self._width_shown = max(self._width_shown, len(line))
        self._write(f"\r{line:{self._width_shown}}" if self._is_terminal else f"{line}\n")

    def finish(self) -> None:
        if self._width_shown:
            self._write(f"\r{' ' * self._width_shown}\r")
        self._text, self._width_shown = "", 0

    def _write(self, text: str) -> None:
        self._stream.write(text)
        self._stream.flush()


def progress_shown() -> AbstractContextManager[None]:
    # A program with no console has no standard error.
    return reported_to(ProgressLine(sys.stderr)) if sys.stderr else nullcontext()
