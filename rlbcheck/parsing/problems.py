"""Errors in what a user gave us."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from importlib.util import find_spec

_MOST_SHOWN = 50
_LONGEST_MESSAGE = 400
# Controls, direction overrides, and code points that XML or UTF-8 cannot carry.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Spell out characters that would act on a terminal or a page instead of showing."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    line: int | None
    field: str
    message: str
    mend: str
    cell: str = ""
    """In a workbook, the sheet and cell, in place of a line."""

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        place = f"{place}, {self.cell}" if self.cell else place
        message = self.message
        if len(message) > _LONGEST_MESSAGE:
            message = f"{message[: _LONGEST_MESSAGE // 2]} ... {message[-_LONGEST_MESSAGE // 2 :]}"
        return printable(": ".join(filter(None, (place, self.field, f"{message} {self.mend}"))))


class InputError(Exception):
    """A file or a choice cannot be used. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda p: (p.file, p.line or 0)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:_MOST_SHOWN]]
        if len(self.problems) > _MOST_SHOWN:
            lines.append(f"... and {len(self.problems) - _MOST_SHOWN} more.")
        return "\n".join(lines)


def refusal(file: object, message: str, mend: str, line: int | None = None) -> InputError:
    return InputError([Problem(str(file), line, "", message, mend)])


def require_extra(extra: str, *modules: str) -> None:
    if not all(find_spec(module) for module in modules):
        mend = f'In the project\'s folder, run: pip install ".[{extra}]"'
        raise refusal("", f"This needs the extra '{extra}', which is not installed.", mend)
