"""Sets up standard output and standard error: their encoding, and what happens if a write fails."""

import errno
import io
import sys
from typing import TYPE_CHECKING, TextIO

from rlbcheck.cli.output import CLOSED_PIPE, UNUSABLE

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

# Windows reports a closed pipe as EINVAL.
_CLOSED_PIPE_ERRORS = (errno.EPIPE, errno.EINVAL)


def set_up_streams() -> None:
    sys.stdout = _prepared(sys.stdout, exits_on_error=True)
    # With nobody to read the messages, the work and its exit code are still of use.
    sys.stderr = _prepared(sys.stderr, exits_on_error=False)


def _prepared(stream: TextIO, exits_on_error: bool) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    if stream.isatty():
        # A console that lacks a letter of someone's name must not stop the report.
        stream.reconfigure(errors="backslashreplace")
        return stream
    # Python would use the Windows code page, which lacks Maltese and Amharic letters.
    return io.TextIOWrapper(
        io.BufferedWriter(_RedirectedStream(stream.fileno(), exits_on_error)),
        encoding="utf-8",
        errors="backslashreplace",
        line_buffering=stream.line_buffering or stream.write_through,
    )


class _RedirectedStream(io.FileIO):
    """A file or pipe that discards everything after a failed write.

    Left to Python or click, the failure would end in exit code 1, which means that the building fails.
    """

    def __init__(self, descriptor: int, exits_on_error: bool) -> None:
        super().__init__(descriptor, "w", closefd=False)
        self._exits_on_error = exits_on_error
        self._has_failed = False

    def write(self, data: "ReadableBuffer", /) -> int:
        try:
            if not self._has_failed:
                return super().write(data)
        except OSError as error:
            self._has_failed = True
            if self._exits_on_error:
                if error.errno in _CLOSED_PIPE_ERRORS:
                    sys.exit(CLOSED_PIPE)
                print(f"The output cannot be written: {error.strerror}. Send it elsewhere.", file=sys.stderr)
                sys.exit(UNUSABLE)
        return memoryview(data).nbytes
