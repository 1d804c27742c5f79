"""What a rule may talk about: kinds of element, and facts about each kind.

`facts` fills these in for masonry. `engine` reads them and knows nothing more.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from rlbcheck.values.units import UNITS, Unit, describe
from rlbcheck.values.unknown import Unknown, Value


@dataclass(frozen=True, slots=True)
class Type:
    form: Literal["number", "truth", "word", "series"]
    unit: Unit = UNITS[""]
    words: tuple[str, ...] = ()

    def matches(self, other: "Type") -> bool:
        return self.form == other.form and self.unit.dimension == other.unit.dimension

    def __str__(self) -> str:
        if self.form == "number":
            return describe(self.unit.dimension)
        return {"truth": "true or false", "word": "a word", "series": "a list of lengths"}[self.form]


TRUTH = Type("truth")
SERIES = Type("series", UNITS["mm"])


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


FormulaTree = float | str | tuple[Any, ...]
"""A number, a name, or an operator followed by its operands."""

CITATIONS = "citations"
"""The setting that holds the clause of each step of a method."""


class Setting(NamedTuple):
    """A name in a rule set, as a method sees it."""

    value: Any
    meaning: str
    clause: str


@dataclass(frozen=True, slots=True, eq=False)
class Method:
    """A calculation on the whole building. A rule set that uses its facts must define the names in `uses`."""

    uses: Mapping[str, Type]
    run: Callable[[Any, Mapping[str, Setting]], Any]
    may_use: Mapping[str, tuple[str, Type]] = field(default_factory=dict)
    """Names that a set may define for a kind of element. The setting is then each item with its value."""
    formulas: tuple[str, ...] = ()
    """Definitions that it works with values of its own. Each setting is a `FormulaTree`."""


@dataclass(frozen=True, slots=True)
class Fact:
    name: str
    kind: str
    type: Type
    meaning: str
    read: Callable[..., Value]
    """Takes the element's item, and then the result of the method if there is one."""
    method: Method | None = None


@dataclass(frozen=True, eq=False)
class Vocabulary:
    root: str
    kinds: Mapping[str, Kind]
    facts: Mapping[str, Fact]
    moves: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The ways to mend a failure, each with the facts that it can change. One with none works in lengths."""
    usual_needs: tuple[str, ...] = ()
    """The kinds of which a file must hold one, for a rule set that names none itself."""


class Members(dict[str, Sequence["Element"]]):
    """An element's members by kind. Those that few rules ask for are made when one does."""

    __slots__ = ("_makers",)

    def defer(self, makers: Mapping[str, Callable[[], Sequence["Element"]]]) -> None:
        self._makers = makers

    def __missing__(self, kind: str) -> Sequence["Element"]:
        self[kind] = self._makers[kind]()
        return self[kind]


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
        self.members = Members()
        self.memo: dict[object, Value] = {}
