"""Errors in a user's files or options, and how they are printed."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import islice

_MOST_SHOWN = 50
_MOST_UNGROUPED = 5
_MOST_PLACES = 10
_LONGEST_MESSAGE = 400
# What differs between like problems: a list item's label, quoted text, and numbers.
_VARIABLE_PARTS = re.compile(r"\[[^\[\]]*\]|'[^']*'|-?\d[\d.]*")
# Controls, direction overrides, and code points that XML or UTF-8 cannot carry.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Escapes control characters, and others that a terminal or a document cannot safely show."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


@dataclass(frozen=True, slots=True)
class Problem:
    """One error: where it is, what is wrong (`message`), and how to correct it (`mend`)."""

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
        return self.summary(_MOST_SHOWN)

    def summary(self, most: int) -> str:
        """Up to `most` problems in full. A long run of like problems is given by its first."""
        groups = _grouped(self.problems)
        lines = [line for group in groups[:most] for line in _lines_of(group)]
        if rest := sum(map(len, groups[most:])):
            lines.append(f"... and {rest} more.")
        return "\n".join(lines)


def _grouped(problems: Sequence[Problem]) -> list[list[Problem]]:
    """In the order of each group's first problem. One with few like it is a group by itself."""
    kinds = [
        (p.file, *(_VARIABLE_PARTS.sub("", text) for text in (p.field, p.message, p.mend))) for p in problems
    ]
    counts = Counter(kinds)
    groups: dict[object, list[Problem]] = {}
    for problem, kind in zip(problems, kinds, strict=True):
        groups.setdefault(kind if counts[kind] > _MOST_UNGROUPED else problem, []).append(problem)
    return list(groups.values())


def _lines_of(group: Sequence[Problem]) -> Iterator[str]:
    first, *others = group
    yield str(first)
    if others:
        # A line does not tell problems apart in a dict, or in JSON that is all on one line.
        by_line = len({each.line for each in group}) > 1
        places = dict.fromkeys(
            each.cell or (f"line {each.line}" if by_line else each.field) for each in others
        )
        named = "; ".join(islice(places, _MOST_PLACES)) + ("; ..." if len(places) > _MOST_PLACES else "")
        yield printable(f"  {len(others)} more like this" + (f": {named}" if named else "."))


def refusal(file: object, message: str, mend: str, line: int | None = None) -> InputError:
    return InputError([Problem(str(file), line, "", message, mend)])


def require_extra(extra: str, *modules: str) -> None:
    if not all(find_spec(module) for module in modules):
        mend = f'In the project\'s folder, run: pip install ".[{extra}]"'
        raise refusal("", f"This needs the extra '{extra}', which is not installed.", mend)
