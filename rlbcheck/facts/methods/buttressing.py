"""Which walls buttress which, by a rule set's own test of a buttress, and the lengths between them."""

from collections.abc import Mapping
from functools import cached_property

from rlbcheck.analysis.figures import Constants
from rlbcheck.facts.items import Measured, OpeningIn, WallIn
from rlbcheck.facts.methods.calculation import Calculation, method
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.geometry.lines import WallLine
from rlbcheck.geometry.piers import Reach, clearance
from rlbcheck.geometry.returns import Return, returns
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.values.numbers import COMPARISONS
from rlbcheck.values.unknown import Number, joined, missing, undefined
from rlbcheck.values.vocabulary import TRUTH, Setting, number

_LIMITS = {
    "buttress_length": ("Lb", "m"),
    "buttress_solid_length": ("Ls", "m"),
    "buttress_thickness": ("tb", "mm"),
}


class _Buttressed:
    """A wall line with the returns that count."""

    def __init__(self, line: WallLine, buttresses: list[Return]) -> None:
        self.line, self.buttresses = line, buttresses

    @cached_property
    def lengths(self) -> list[Reach]:
        return list(Reach(self.line, self.line.start, self.line.end).cut_at(self.points))

    @cached_property
    def points(self) -> list[float]:
        """A buttress that meets the line at an opening holds no wall."""
        met = sorted({buttress.at for buttress in self.buttresses})
        return [at for at in met if not any(void.start < at < void.end for void in self.line.voids)]

    def lengths_in(self, part: Reach) -> list[Reach]:
        return [each for each in self.lengths if _overlap(each, part.start, part.end) > 0]

    def holds_both_ends(self, part: Reach) -> bool:
        return all(any(abs(at - end) <= TOUCHING for at in self.points) for end in (part.start, part.end))

    def open_share(self, part: Reach) -> float:
        return sum(_overlap(part, void.start, void.end) for void in self.line.voids) / part.length

    def thinnest_buttress(self, wall: Reach) -> Number:
        ends = [end for each in self.lengths_in(wall) for end in (each.start, each.end)]
        at_ends = [[b.thickness for b in self.buttresses if abs(b.at - end) <= TOUCHING] for end in ends]
        return min(map(max, at_ends)) if all(at_ends) else undefined("an end of the wall has no buttress")


def _overlap(part: Reach, start: float, end: float) -> float:
    return max(0.0, min(part.end, end) - max(part.start, start))


def _run(whole: Measured, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
    limits = [settings[name].value for name in _LIMITS]
    if not all(isinstance(limit, int | float) for limit in limits):
        return Calculation("Buttressing walls", list, joined(limits))

    made_of = {w.specification.masonry for s in whole.plan.storeys for w in s.laid.walls if w.is_structural}
    if any(each.bond == "cavity" and not (each.cavity and each.cavity.width) for each in made_of):
        # A buttress is measured from the wall's face, which the cavity moves.
        return Calculation("Buttressing walls", list, missing("masonry.cavity.width"))

    def counts(arm: Return) -> bool:
        sizes = (arm.length, arm.solid_length, arm.thickness)
        return all(map(COMPARISONS[">="], sizes, limits))

    found = {
        line: _Buttressed(line, list(filter(counts, arms)))
        for storey in whole.plan.storeys
        for line, arms in returns(storey.lines).items()
    }
    return Calculation("Buttressing walls", list, results=found)


BUTTRESSING = method(_run, _LIMITS)
ON_WALL = FactSheet[WallIn]("wall", "")
ON_PANEL = FactSheet[Reach]("panel", "")
ON_OPENING = FactSheet[OpeningIn]("opening", "")


def _line(item: WallIn | Reach | OpeningIn, done: Calculation) -> _Buttressed:
    buttressed: _Buttressed = done.results[item.line]
    return buttressed


def _lengths(wall: WallIn, done: Calculation) -> list[Reach]:
    return _line(wall, done).lengths_in(wall.reach) or _line(wall, done).lengths


ON_WALL.add_result(
    BUTTRESSING,
    "supported_length",
    number("m"),
    "The longest length between buttresses that it is part of.",
    lambda wall, done: max(each.length for each in _lengths(wall, done)),
)
ON_WALL.add_result(
    BUTTRESSING,
    "open_share",
    number("%"),
    "The greatest share of such a length that is openings.",
    lambda wall, done: max(map(_line(wall, done).open_share, _lengths(wall, done))),
)
ON_WALL.add_result(
    BUTTRESSING,
    "is_buttressed",
    TRUTH,
    "Whether each such length has a buttress at both ends.",
    lambda wall, done: all(map(_line(wall, done).holds_both_ends, _lengths(wall, done))),
)
ON_WALL.add_result(
    BUTTRESSING,
    "thinnest_buttress",
    number("mm"),
    "Thickness of the thinnest of those buttresses.",
    lambda wall, done: _line(wall, done).thinnest_buttress(wall.reach),
)
ON_PANEL.add_result(
    BUTTRESSING,
    "is_buttressed",
    TRUTH,
    "Whether it runs unbroken from one buttress to the next.",
    lambda panel, done: not panel.beside and _line(panel, done).holds_both_ends(panel),
)
ON_OPENING.add_result(
    BUTTRESSING,
    "end_pier",
    number("m"),
    "From its edge to the centre of the nearest buttress, or to a free end.",
    lambda o, done: clearance(o.void, [o.line.start, *_line(o, done).points, o.line.end]),
)
