"""Hands files to any executor, and gives back their rows in order."""

import uuid
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError, Executor, Future
from dataclasses import replace
from pathlib import Path

from rlbcheck.checking.library import MAIN_SETS, Choice, choose, names_in, with_office
from rlbcheck.checking.register import NOT_SCREENED, Register, RegisterRow
from rlbcheck.files.office_file import Office
from rlbcheck.files.submission import refuse_a_model
from rlbcheck.parsing.files import read_bytes, require_writable_folder, write_whole
from rlbcheck.parsing.problems import InputError, printable, refusal
from rlbcheck.screening.inbox import Inbox
from rlbcheck.screening.worker import BatchOptions, FileContent, ScreenedFile, error_text, screen_batch

_BATCH = 8
# Enough to keep a cluster busy, and few enough that memory does not grow with the folder.
_MOST_BATCHES_OUT = 64
_MOST_BYTES_OUT = 50_000_000

_Sent = tuple[list[FileContent], Future[list[ScreenedFile]]]


class Screening:
    """With no executor, the work is done in this process."""

    def __init__(
        self, rules: Choice, executor: Executor | None, reports: Path | None, office: Office | None = None
    ) -> None:
        rules = with_office(rules, office)
        names = (
            None if rules is None else [n if isinstance(n, str) else n.absolute() for n in names_in(rules)]
        )
        self._columns = {each.id: each.title for each in choose(MAIN_SETS if names is None else names)}
        self._orders = BatchOptions(
            None if names is None else tuple(names), office, reports is not None, uuid.uuid4().hex
        )
        self._executor = executor
        self._reports = reports
        if reports:
            _make_folder(reports)
            require_writable_folder(reports)

    def register(self, rows: Iterable[RegisterRow], folder: Path) -> Register:
        office = self._orders.office
        return Register(rows, self._columns, folder, office.name if office else None)

    def rows(self, inbox: Inbox) -> Generator[RegisterRow, None, None]:
        if self._executor is None:
            for name in inbox.files:
                yield self._filed(screen_batch([_parcel(inbox, name)], self._orders)[0])
        else:
            yield from self._rows_from(self._executor, inbox)

    def _rows_from(self, executor: Executor, inbox: Inbox) -> Generator[RegisterRow, None, None]:
        out: deque[_Sent] = deque()
        try:
            for start in range(0, len(inbox.files), _BATCH):
                parcels = [_parcel(inbox, name) for name in inbox.files[start : start + _BATCH]]
                out.append((parcels, self._send(executor, parcels)))
                while out and (
                    len(out) >= _MOST_BATCHES_OUT or _size(out) > _MOST_BYTES_OUT or out[0][1].done()
                ):
                    yield from map(self._filed, self._received(executor, *out.popleft()))
            while out:
                yield from map(self._filed, self._received(executor, *out.popleft()))
        finally:
            for _, future in out:
                future.cancel()

    def _send(self, executor: Executor, parcels: list[FileContent]) -> Future[list[ScreenedFile]]:
        try:
            return executor.submit(screen_batch, parcels, self._orders)
        except Exception as error:  # Each kind of executor has its own way to say that it is broken.
            failed: Future[list[ScreenedFile]] = Future()
            failed.set_exception(error)
            return failed

    def _received(
        self, executor: Executor, parcels: list[FileContent], future: Future[list[ScreenedFile]]
    ) -> Iterator[ScreenedFile]:
        """When a worker dies, its files are sent again one by one, so that only the one to blame is lost."""
        if isinstance(outcome := _outcome(future), list):
            yield from outcome
            return
        for parcel in parcels:
            again = _outcome(self._send(executor, [parcel]))
            reason = printable(f"Its worker stopped ({type(again).__name__}). Check this file on its own.")
            yield (
                again[0]
                if isinstance(again, list)
                else ScreenedFile(RegisterRow(parcel.file, NOT_SCREENED, error=reason))
            )

    def _filed(self, screened: ScreenedFile) -> RegisterRow:
        """Only this process writes, so a worker that dies leaves nothing half-written."""
        row = screened.row
        if self._reports is None or screened.report is None:
            return row
        path = self._reports / f"{row.file.replace(chr(92), '_')}.html"
        try:
            _make_folder(path.parent)
            write_whole(path, screened.report)
        except InputError as error:
            return replace(row, notes=(*row.notes, f"No report was written. {error}"))
        return replace(row, report=path)


def _parcel(inbox: Inbox, name: str) -> FileContent:
    file, path = printable(name), inbox.folder / name
    if name in inbox.obstacles:
        return FileContent(file, b"", inbox.obstacles[name])
    try:
        refuse_a_model(Path(name))
        return FileContent(file, read_bytes(path))
    except InputError as error:
        return FileContent(
            file, b"", error_text(InputError(replace(each, file=file) for each in error.problems))
        )


def _outcome(future: Future[list[ScreenedFile]]) -> list[ScreenedFile] | BaseException:
    try:
        return future.result()
    except (Exception, CancelledError) as error:
        return error


def _size(out: Sequence[_Sent]) -> int:
    return sum(len(parcel.content) for parcels, _ in out for parcel in parcels)


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(folder, f"The folder cannot be made: {error.strerror}.", "Choose another.") from None
