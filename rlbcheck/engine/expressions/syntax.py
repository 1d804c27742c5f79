"""The parts of an expression. Each knows where in the text it stands."""

from dataclasses import dataclass

from rlbcheck.values.units import Unit

Span = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Constant:
    span: Span
    value: float | bool | str
    unit: Unit


@dataclass(frozen=True, slots=True)
class Name:
    span: Span
    text: str


@dataclass(frozen=True, slots=True)
class Operation:
    """An operator or a function, applied to its operands."""

    span: Span
    symbol: str
    operands: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Aggregate:
    """`function(body for member in owner if condition)`."""

    span: Span
    function: str
    body: "Node"
    member: str
    owner: str
    condition: "Node | None"


Node = Constant | Name | Operation | Aggregate
