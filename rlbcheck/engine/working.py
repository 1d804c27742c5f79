"""The working behind a finding, built on request from the expressions that ran."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rlbcheck.engine.expressions.terms import Aggregation, Expression, Named
from rlbcheck.engine.rules import Check
from rlbcheck.values.numbers import show
from rlbcheck.values.unknown import Unknown, Value
from rlbcheck.values.vocabulary import Element, Type

_MOST_MEMBERS_LISTED = 12
_MOST_MEMBERS_WORKED = 2
_DIGITS = 5


class Step(NamedTuple):
    """`name = formula = numbers = result`, with any part that would only repeat another left empty."""

    depth: int
    name: str
    formula: str
    numbers: str
    result: str
    source: str = ""

    def __str__(self) -> str:
        line = " = ".join(filter(None, (self.name, self.formula, self.numbers, self.result)))
        return f"{line}  [{self.source}]" if self.source else line


def value_text(value: Value, type_: Type, digits: int = _DIGITS) -> str:
    if isinstance(value, Unknown):
        return "none" if value.reason else "unknown"
    if isinstance(value, bool):
        return "true" if value else "false"
    return f'"{value}"' if isinstance(value, str) else show(value, type_.unit, digits)


def working(check: Check, element: Element, digits: int = _DIGITS) -> list[Step]:
    """Why a check applies to an element, then its value, then its limit."""
    if element.unknown is not None:
        return []
    writer = _Writer(max(digits, _DIGITS))
    steps = [step for when in check.when for step in writer.steps("applies", when, when.term.type, element)]
    if any(when.term.run(element) is False for when in check.when):
        return steps
    shown = Type(check.value.term.type.form, check.unit)
    steps += writer.steps("value" if check.limits else "holds", check.value, shown, element)
    for limit in check.limits:
        steps += writer.steps("limit", limit, shown, element)
    return steps


class _Writer:
    def __init__(self, digits: int) -> None:
        self._digits = digits
        self._shown: set[tuple[object, int]] = set()

    def steps(
        self,
        name: str,
        expression: Expression,
        type_: Type,
        element: Element,
        depth: int = 0,
        source: str = "",
    ) -> Iterator[Step]:
        result = value_text(expression.term.run(element), type_, self._digits)
        numbers = self._numbers(expression, element)
        is_one_name = len(expression.leaves) == 1 and expression.leaves[0][0] == (0, len(expression.source))
        is_repeat = (
            type_.form == "word"
            or numbers in (expression.source, result)
            or (is_one_name and isinstance(expression.leaves[0][1], Named))
        )
        formula = "" if expression.source == result else expression.source
        yield Step(depth, name, formula, "" if is_repeat else numbers, result, source)
        yield from self._leaves(expression, element, depth + 1)

    def _leaves(self, expression: Expression, element: Element, depth: int) -> Iterator[Step]:
        for _, leaf in expression.leaves:
            owner = next((element.context[kind] for kind in leaf.term.needs), None)
            if (leaf, id(owner)) not in self._shown:
                self._shown.add((leaf, id(owner)))
                if isinstance(leaf, Named):
                    yield from self._named(leaf, element, depth)
                else:
                    yield from self._members(leaf, element, depth)

    def _named(self, named: Named, element: Element, depth: int) -> Iterator[Step]:
        if named.sort == "definition":
            value = replace(named.inputs[0], term=named.term)
            yield from self.steps(named.name, value, named.term.type, element, depth, named.clause)
            for limits in named.inputs[1:]:
                yield from self.steps("in range", limits, limits.term.type, element, depth + 1)
        elif named.sort in ("parameter", "table"):
            keys = ", ".join(f"{key.source}: {self._result(key, element)}" for key in named.inputs)
            entry = f"entry for ({keys})" if keys else ""
            yield Step(depth, named.name, entry, "", self._result(named, element), named.clause)
            for key in named.inputs:
                yield from self._leaves(key, element, depth + 1)

    def _members(self, aggregation: Aggregation, element: Element, depth: int) -> Iterator[Step]:
        members = _included_members(aggregation, element)
        if len(members) <= _MOST_MEMBERS_WORKED and aggregation.body.term.type.form == "number":
            for member in members:
                steps = self._leaves(aggregation.body, member, depth)
                label = ", ".join(member.subject.values())
                for step in steps if member.unknown is None else ():
                    yield (
                        step._replace(name=f"{step.name} ({label})")
                        if label and step.depth == depth
                        else step
                    )

    def _numbers(self, expression: Expression, element: Element) -> str:
        text, position = "", 0
        for (start, end), leaf in expression.leaves:
            shown = (
                self._result(leaf, element) if isinstance(leaf, Named) else self._member_values(leaf, element)
            )
            if " " in shown and isinstance(leaf, Named) and expression.source[end:].lstrip().startswith("^"):
                shown = f"({shown})"
            text += expression.source[position:start] + shown
            position = end
        return text + expression.source[position:]

    def _member_values(self, aggregation: Aggregation, element: Element) -> str:
        members = _included_members(aggregation, element)
        is_plain = aggregation.body.term.type.form == "number" and all(
            member.unknown is None for member in members
        )
        if not is_plain or not 0 < len(members) <= _MOST_MEMBERS_LISTED:
            return self._result(aggregation, element)
        values = ", ".join(self._result(aggregation.body, member) for member in members)
        return f"{aggregation.function}({values})"

    def _result(self, part: Expression | Named | Aggregation, element: Element) -> str:
        return value_text(part.term.run(element), part.term.type, self._digits)


def _included_members(aggregation: Aggregation, element: Element) -> list[Element]:
    members = element.context[aggregation.owner].members[aggregation.member]
    condition = aggregation.condition
    return [
        m for m in members if m.unknown is not None or not condition or condition.term.run(m) is not False
    ]
