"""Sorts figures into numbered sections, so that each input is listed once and each figure is worked once."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import takewhile
from typing import NamedTuple

from rlbcheck.methods.calculation import MEASURED, Part, Utilisation
from rlbcheck.methods.notation import steps_to
from rlbcheck.methods.traced import Figure
from rlbcheck.render.content.calculation.lines import (
    SheetLine,
    Verification,
    compared,
    line_of,
    stated,
    typeset_words,
)
from rlbcheck.render.drawing.canvas import Drawing
from rlbcheck.render.drawing.charts import draw_picture
from rlbcheck.render.maths import symbols
from rlbcheck.render.maths.formulas import terms_of
from rlbcheck.render.maths.tree import Maths


class Carried(NamedTuple):
    """Figures that an earlier section worked."""

    section: str
    values: list[Maths]


class Defined(NamedTuple):
    """A symbol that is in a formula and has no line of its own."""

    symbol: Maths
    meaning: str


@dataclass(frozen=True)
class SheetSection:
    number: str
    title: str
    same_for: list[str] = field(default_factory=list)
    carried: list[Carried] = field(default_factory=list)
    inputs: list[SheetLine] = field(default_factory=list)
    lines: list[SheetLine] = field(default_factory=list)
    key: list[Defined] = field(default_factory=list)
    verifications: list[Verification] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)


class Worked(NamedTuple):
    """`inputs` hold for all the sections. `repeats` are earlier sections that this chapter would repeat."""

    inputs: list[SheetLine]
    sections: list[SheetSection]
    repeats: list[str]


class _Draft(NamedTuple):
    """A section, with the figures that it has to show, in order."""

    section: SheetSection
    figures: list[Figure]


class SectionWriter:
    """Remembers what is already on the sheet."""

    def __init__(self) -> None:
        self._line = cache(line_of)
        self._worked_in: dict[SheetLine, str] = {}
        self._sections: dict[object, SheetSection] = {}

    def chapter(self, number: int, parts: Iterable[Part]) -> Worked:
        drafts: list[_Draft] = []
        repeats: list[str] = []
        for part in parts:
            signature = self._signature(part)
            if (earlier := self._sections.get(signature)) is None:
                drafts.append(self._draft(f"{number}.{len(drafts) + 1}", part))
                self._sections[signature] = drafts[-1].section
                continue
            if (
                part.title != earlier.title
                and (other := _difference(earlier.title, part.title)) not in earlier.same_for
            ):
                earlier.same_for.append(other)
            if not earlier.number.startswith(f"{number}."):
                repeats.append(earlier.number)
        shared = self._shared_inputs(drafts)
        for draft in drafts:
            self._fill(draft, shared)
        return Worked(list(shared), [draft.section for draft in drafts], list(dict.fromkeys(repeats)))

    def section(self, number: str, part: Part) -> SheetSection:
        """One that lists all its own inputs."""
        draft = self._draft(number, part)
        self._fill(draft, {})
        return draft.section

    def _signature(self, part: Part) -> object:
        """The same for parts that would read the same, all the way back to their inputs."""
        seen: set[Figure] = set()
        lines = [self._line(each) for figure in part.figures for each in steps_to(figure, seen)]
        return (*lines, *part.remarks) if lines else part.title

    def _draft(self, number: str, part: Part) -> _Draft:
        shown: dict[Figure, None] = {}
        carried: dict[str, dict[Maths, None]] = defaultdict(dict)
        own = set(part.figures)

        def visit(figure: Figure) -> None:
            if figure in shown:
                return
            if figure not in own and (place := self._worked_in.get(self._line(figure))):
                carried[place][stated(figure)] = None
                return
            for term in terms_of(figure):
                if term.symbol:
                    visit(term)
            shown[figure] = None

        for figure in part.figures:
            visit(figure)
        for figure in shown:
            if figure.operands:
                self._worked_in.setdefault(self._line(figure), number)
        drawings = (draw_picture(each, f"picture-{number}-{n}") for n, each in enumerate(part.pictures))
        section = SheetSection(
            number,
            part.title,
            carried=[Carried(place, list(carried[place])) for place in sorted(carried, key=_in_order)],
            key=_key(shown),
            verifications=list(filter(None, map(_verification, part.utilisations))),
            remarks=list(map(typeset_words, part.remarks)),
            drawings=list(filter(None, drawings)),
        )
        return _Draft(section, list(shown))

    def _shared_inputs(self, drafts: Sequence[_Draft]) -> dict[SheetLine, None]:
        """Those with one value in the whole chapter, but for what belongs to a single wall or member."""
        values = self._values_by_symbol(figure for draft in drafts for figure in draft.figures)
        uses: dict[SheetLine, list[int]] = defaultdict(list)
        for index, draft in enumerate(drafts):
            for figure in draft.figures:
                if not figure.operands and len(values[figure.symbol]) == 1:
                    uses[self._line(figure)].append(index)
        return {
            line: None
            for line, places in uses.items()
            if line.source != MEASURED or len(set(places)) > 1 or places[0] == 0
        }

    def _fill(self, draft: _Draft, shared: dict[SheetLine, None]) -> None:
        """An input that changes within a section stays beside the line that uses it."""
        section, values = draft.section, self._values_by_symbol(draft.figures)
        for figure in draft.figures:
            line, varies = self._line(figure), len(values[figure.symbol]) > 1
            lines = section.lines if figure.operands or varies else section.inputs
            if line not in shared and (varies or line not in lines):
                lines.append(line)

    def _values_by_symbol(self, figures: Iterable[Figure]) -> dict[str, set[SheetLine]]:
        values = defaultdict(set)
        for figure in figures:
            values[figure.symbol].add(self._line(figure))
        return values


def _in_order(number: str) -> list[int]:
    return list(map(int, number.split(".")))


def _key(figures: Iterable[Figure]) -> list[Defined]:
    terms = (term for figure in figures for term in terms_of(figure) if term.local_symbol)
    found = (Defined(symbols.symbol(term.local_symbol.partition("[")[0]), term.meaning) for term in terms)
    return list(dict.fromkeys(found))


def _verification(utilisation: Utilisation) -> Verification | None:
    if (comparison := compared(utilisation.demand, "<=", utilisation.resistance)) is None:
        return None
    pieces, holds = comparison
    return Verification(utilisation.subject, pieces, *(("pass", "OK") if holds else ("fail", "Exceeded")))


def _difference(title: str, other: str) -> str:
    """The other title, from the word before the first that differs: `unit 2` for `Loads on …, unit 2`."""
    words = other.split(" ")
    shared = len(list(takewhile(lambda pair: pair[0] == pair[1], zip(title.split(" "), words, strict=False))))
    return " ".join(words[max(shared - 1, 0) :])
