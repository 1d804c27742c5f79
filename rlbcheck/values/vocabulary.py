"""What a rule may talk about: kinds of element, and facts about each kind.

`facts` fills these in for masonry. `engine` reads them and knows nothing more.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from rlbcheck.values.units import UNITS, Unit, describe
from rlbcheck.values.unknown import Unknown, Value


@dataclass(frozen=True, slots=True)
class Type:
    form: Literal["number", "truth", "word"]
    unit: Unit = UNITS[""]
    words: tuple[str, ...] = ()

    def matches(self, other: "Type") -> bool:
        return self.form == other.form and self.unit.dimension == other.unit.dimension

    def __str__(self) -> str:
        if self.form == "number":
            return describe(self.unit.dimension)
        return "true or false" if self.form == "truth" else "a word"


TRUTH = Type("truth")


def number(unit: str = "") -> Type:
    return Type("number", UNITS[unit])


def word(*words: str) -> Type:
    return Type("word", words=words)


@dataclass(frozen=True, slots=True)
class Kind:
    """A kind of element. It sees the facts of the kinds it is `within`, and can sum over its `members`."""

    name: str
    meaning: str
    within: tuple[str, ...] = ()
    members: tuple[str, ...] = ()

    @property
    def sees(self) -> frozenset[str]:
        return frozenset((self.name, *self.within))


@dataclass(frozen=True, slots=True)
class Fact:
    name: str
    kind: str
    type: Type
    meaning: str
    read: Callable[[Any], Value]


@dataclass(frozen=True, eq=False)
class Vocabulary:
    root: str
    kinds: Mapping[str, Kind]
    facts: Mapping[str, Fact]
    moves: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The ways to mend a failure, each with the facts that it can change. One with none works in lengths."""


class Element:
    """One thing that a rule is held against. `item` is what its facts are read from.

    An element with a `gap` stands for those that cannot be found until more is known.
    """

    __slots__ = ("context", "gap", "item", "members", "memo", "subject")

    def __init__(self, kind: str, item: Any, subject: Mapping[str, str], *parents: "Element") -> None:
        self.item = item
        self.gap = item if isinstance(item, Unknown) else None
        self.subject = subject
        self.context: dict[str, Element] = {kind: self}
        for parent in parents:
            self.context.update(parent.context)
        self.members: dict[str, Sequence[Element]] = {}
        self.memo: dict[object, Value] = {}
