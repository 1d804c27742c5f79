"""A compiled expression."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

from rlbcheck.engine.expressions.syntax import Span
from rlbcheck.values.errors import FieldError
from rlbcheck.values.unknown import Value
from rlbcheck.values.vocabulary import Element, Type

DEEPEST = 100

# What a term returns is settled by its `Type` at load, which mypy cannot see.
Run = Callable[[Element], Any]


@dataclass(frozen=True, slots=True, eq=False)
class Term:
    run: Run
    type: Type
    needs: frozenset[str] = frozenset()
    """The kinds of element that must be in context."""
    depth: int = 1
    outcomes: tuple[Value, ...] | None = None
    """Every value that it can take, where that is known without a building."""


@dataclass(frozen=True, slots=True, eq=False)
class Expression:
    """A term with its text, and with the names and aggregates in that text, from which working is shown."""

    source: str
    term: Term
    leaves: tuple[tuple[Span, "Named | Gathered"], ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Named:
    name: str
    sort: Literal["fact", "result", "parameter", "series", "definition", "table"]
    term: Term
    meaning: str = ""
    clause: str = ""
    inputs: tuple[Expression, ...] = ()
    """A definition's expression and any range, or what a table is entered with."""
    key: object = field(default_factory=object)
    """Under which an element remembers its value."""
    rows: tuple[Term, ...] = ()
    """The test of each row of a table."""


@dataclass(frozen=True, slots=True, eq=False)
class Gathered:
    """An aggregate over the members of an element."""

    function: str
    member: str
    owner: str
    term: Term
    body: Expression
    condition: Expression | None


def constant(value: Value, type_: Type) -> Term:
    return Term(lambda element: value, type_, outcomes=(value,))


def combined(run: Run, type_: Type, parts: Iterable[Term], outcomes: tuple[Value, ...] | None = None) -> Term:
    listed = list(parts)
    depth = 1 + max((part.depth for part in listed), default=0)
    if depth > DEEPEST:
        raise FieldError("Definitions and expressions are nested too deep.", "Use fewer steps.")
    return Term(run, type_, frozenset[str]().union(*(part.needs for part in listed)), depth, outcomes)


def remembered(run: Run, kind: str, key: object) -> Run:
    """Runs once for each element of a kind. This is what keeps the work in step with the size of the plan."""

    def recall(element: Element) -> Value:
        owner = element.context[kind]
        value = owner.memo.get(key)
        if value is None:
            value = owner.memo[key] = run(owner)
        return value

    return recall
