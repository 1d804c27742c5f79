"""Sends files in batches to an executor, and yields their register rows in order."""

import uuid
from collections import deque
from collections.abc import Container, Generator, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import CancelledError, Executor, Future
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from rlbcheck.checking.library import MAIN_SETS, Choice, choose, names_in, with_office
from rlbcheck.checking.register import NOT_SCREENED, UNREADABLE, Register, RegisterRow
from rlbcheck.files.office_file import Office
from rlbcheck.files.waiver_file import Waivers
from rlbcheck.parsing.files import read_bytes, require_writable_folder, write_atomically
from rlbcheck.parsing.problems import InputError, printable, refusal
from rlbcheck.screening.file_kinds import row_of_other_kind
from rlbcheck.screening.inbox import Inbox
from rlbcheck.screening.worker import BatchOptions, FileContent, ScreenedFile, error_text, screen_batch
from rlbcheck.screening.zips import read_member

_BATCH_SIZE = 8
# Enough to keep a cluster busy, and few enough that memory does not grow with the folder.
_MOST_PENDING_BATCHES = 64
_MOST_PENDING_BYTES = 50_000_000

_PendingBatch = tuple[list[FileContent], Future[list[ScreenedFile]]]


class Screening:
    """Checks the files of a folder. With no executor, the work is done in this process."""

    def __init__(
        self,
        rules: Choice,
        executor: Executor | None,
        reports: Path | None,
        office: Office | None = None,
        waivers: Mapping[str, Waivers] | None = None,
    ) -> None:
        """`waivers` are by the reference of the building that they are for."""
        rules = with_office(rules, office)
        names = (
            None if rules is None else [n if isinstance(n, str) else n.absolute() for n in names_in(rules)]
        )
        self._columns = {each.id: each.title for each in choose(MAIN_SETS if names is None else names)}
        self._options = BatchOptions(
            None if names is None else tuple(names),
            office,
            waivers or {},
            reports is not None,
            uuid.uuid4().hex,
        )
        self._executor = executor
        self._reports = reports
        if reports:
            _make_folder(reports)
            require_writable_folder(reports)

    def register(self, rows: Iterable[RegisterRow], folder: Path) -> Register:
        office = self._options.office
        return Register(rows, self._columns, folder, office.name if office else None)

    def rows(self, inbox: Inbox) -> Generator[RegisterRow, None, None]:
        return _noting_shared_references(self._rows(inbox), self._options.waivers)

    def _rows(self, inbox: Inbox) -> Generator[RegisterRow, None, None]:
        if self._executor is None:
            for name in inbox.files:
                yield self._save_report(screen_batch([_read_file(inbox, name)], self._options)[0])
        else:
            yield from self._rows_from(self._executor, inbox)

    def _rows_from(self, executor: Executor, inbox: Inbox) -> Generator[RegisterRow, None, None]:
        pending: deque[_PendingBatch] = deque()
        try:
            for start in range(0, len(inbox.files), _BATCH_SIZE):
                files = [_read_file(inbox, name) for name in inbox.files[start : start + _BATCH_SIZE]]
                pending.append((files, self._send(executor, files)))
                while pending and (
                    len(pending) >= _MOST_PENDING_BATCHES
                    or _size(pending) > _MOST_PENDING_BYTES
                    or pending[0][1].done()
                ):
                    yield from map(self._save_report, self._results_of(executor, *pending.popleft()))
            while pending:
                yield from map(self._save_report, self._results_of(executor, *pending.popleft()))
        finally:
            for _, future in pending:
                future.cancel()

    def _send(self, executor: Executor, files: list[FileContent]) -> Future[list[ScreenedFile]]:
        try:
            return executor.submit(screen_batch, files, self._options)
        except Exception as error:  # Each kind of executor has its own way to say that it is broken.
            failed: Future[list[ScreenedFile]] = Future()
            failed.set_exception(error)
            return failed

    def _results_of(
        self, executor: Executor, files: list[FileContent], future: Future[list[ScreenedFile]]
    ) -> Iterator[ScreenedFile]:
        """When a worker dies, its files are sent again singly, so that only the one at fault is lost."""
        if isinstance(outcome := _result_or_error(future), list):
            yield from outcome
            return
        for source in files:
            again = _result_or_error(self._send(executor, [source]))
            reason = printable(f"Its worker stopped ({type(again).__name__}). Check this file on its own.")
            yield (
                again[0]
                if isinstance(again, list)
                else ScreenedFile(RegisterRow(source.file, NOT_SCREENED, error=reason))
            )

    def _save_report(self, screened: ScreenedFile) -> RegisterRow:
        """Reports are written here, so that a worker that dies leaves nothing half-written."""
        row = screened.row
        if self._reports is None or screened.report is None:
            return row
        path = self._reports / f"{row.file.replace(chr(92), '_')}.html"
        try:
            _make_folder(path.parent)
            write_atomically(path, screened.report)
        except InputError as error:
            return replace(row, notes=(*row.notes, f"No report was written. {error}"))
        return replace(row, report=path)


def _read_file(inbox: Inbox, name: str) -> FileContent:
    file, member = printable(name), inbox.members.get(name)
    if row := inbox.unopened.get(name) or row_of_other_kind(name, is_in_zip=member is not None):
        return FileContent(file, b"", row)
    try:
        return FileContent(file, read_member(member) if member else read_bytes(inbox.folder / name))
    except InputError as error:
        reason = error_text(InputError(replace(each, file=file) for each in error.problems))
        return FileContent(file, b"", RegisterRow(file, UNREADABLE, error=reason))


def _noting_shared_references(
    rows: Generator[RegisterRow, None, None], waived: Container[str]
) -> Generator[RegisterRow, None, None]:
    """An applicant writes the reference, and so could copy one that has waivers."""
    first: dict[str, RegisterRow] = {}
    with closing(rows):
        for row in rows:
            if row.reference in waived and (other := first.setdefault(row.reference, row)) is not row:
                note = (
                    f"{other.file} has the same reference, so its waivers were tried on both. "
                    "Check that they are one building."
                )
                yield replace(row, notes=(*row.notes, note))
            else:
                yield row


def _result_or_error(future: Future[list[ScreenedFile]]) -> list[ScreenedFile] | BaseException:
    try:
        return future.result()
    except (Exception, CancelledError) as error:
        return error


def _size(pending: Sequence[_PendingBatch]) -> int:
    return sum(len(each.content) for files, _ in pending for each in files)


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(folder, f"The folder cannot be made: {error.strerror}.", "Choose another.") from None
