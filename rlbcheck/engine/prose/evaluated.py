"""An expression as it ran on one element: the branch that was taken, and the tests that decided it."""

from collections.abc import Iterator
from typing import NamedTuple

from rlbcheck.engine.expressions.terms import Aggregation, Named, Subexpression
from rlbcheck.engine.prose import general
from rlbcheck.engine.prose.notation import Applied, Formula, Operand, fixed, written
from rlbcheck.engine.prose.words import OPPOSITES, RELATIONS, affirmed, as_bound, label, value_in_words
from rlbcheck.values.numbers import digits_to_report
from rlbcheck.values.units import UNITS, printed_symbol
from rlbcheck.values.unknown import Unknown
from rlbcheck.values.vocabulary import Element


class NameUse(NamedTuple):
    """A name, with the element for which it was read."""

    named: Named
    element: Element


class ExpressionReading:
    """Reads the expressions of one line of working, and gathers what they rest on."""

    def __init__(self, digits: int) -> None:
        self._digits = digits
        self._explained: set[NameUse] = set()
        self.uses: list[NameUse] = []
        self.reasons: list[str] = []
        """Why each branch was taken."""

    def taken(self, part: Subexpression, element: Element) -> tuple[Subexpression, Element]:
        """What is left of a part once its choices are made, and the element that it is then about."""
        passed_over: list[str] = []
        while True:
            if part.operator == "if" and type(holds := part.operands[0].term.run(element)) is bool:
                reasons = list(ExpressionReading(self._digits).why(part.operands[0], element))
                # The test that chose a branch says enough, without those of the branches before it.
                self.reasons += reasons if holds else ()
                passed_over = [] if holds else passed_over + reasons
                part = part.operands[1 if holds else 2]
            elif part.operator == "fallback":
                value = part.operands[0].term.run(element)
                part = part.operands[isinstance(value, Unknown) and bool(value.reason)]
            elif isinstance(part.leaf, Aggregation) and (member := _only_case(part.leaf, element)):
                part, element = part.leaf.body.tree, member
            else:
                self.reasons += passed_over
                return part, element

    def formula(self, part: Subexpression, element: Element) -> Formula:
        part, element = self.taken(part, element)
        term, operator, operands, leaf = part
        if isinstance(leaf, Named):
            self.uses.append(NameUse(leaf, element))
            words = label(leaf, element.subject)
            return Operand(words, leaf.label.symbol or words, self.value(part, element))
        if leaf:
            return self._aggregate(part, leaf, element)
        if term.type.form != "number" or operator in ("", "if"):
            return fixed(self.value(part, element))
        if operator == "^":
            return Applied(operator, (self.formula(operands[0], element),), general.exponent_of(part))
        formulas = tuple([self.formula(operand, element) for operand in operands])
        if operator == "/" and _is_in_unit(part) and isinstance(first := formulas[0], Operand):
            unit = printed_symbol(operands[1].term.type.unit.symbol)
            return Operand(f"{first.words} in {unit}", first.symbol, self.value(part, element))
        return _simplified(Applied(operator, formulas))

    def value(self, part: Subexpression, element: Element) -> str:
        return value_in_words(part.term.run(element), part.term.type.unit, self._digits)

    def _aggregate(self, part: Subexpression, aggregation: Aggregation, element: Element) -> Operand:
        body = None
        if aggregation.function in ("min", "max"):
            value, run = part.term.run(element), aggregation.body.term.run
            if governing := next((m for m in members(aggregation, element) if run(m) == value), None):
                inner = ExpressionReading(self._digits)
                body = inner.formula(aggregation.body.tree, governing)
                self.uses += inner.uses
        words = general.aggregate_in_words(aggregation, body)
        return Operand(words, words, self.value(part, element))

    def why(self, part: Subexpression, element: Element, in_full: bool = False) -> Iterator[str]:
        """What decided a condition, as true statements. `in_full` looks behind a definition's label."""
        for test, about in self.deciding(part, element, in_full):
            holds = test.term.run(about)
            if isinstance(holds, Unknown):
                continue
            if isinstance(test.leaf, Named):
                yield affirmed(label(test.leaf, about.subject), holds)
            elif test.leaf:
                yield general.of_members(test.leaf, holds)
            elif test.operator == "is_given":
                # That a value is given goes without saying.
                yield from () if holds else [general.given_in_words(test.operands[0], False)]
            elif test.operator and (in_full or not _is_above_zero(test, holds)):
                yield self.compared(test, about)

    def deciding(
        self, part: Subexpression, element: Element, in_full: bool
    ) -> Iterator[tuple[Subexpression, Element]]:
        """The single tests that gave a condition its value, each with the element that it was made on."""
        _, operator, operands, leaf = part
        if operator in ("and", "or"):
            for operand in _deciding_operands(part, element):
                yield from self.deciding(operand, element, in_full)
        elif operator in ("not", "only_if"):
            yield from self.deciding(operands[0], element, in_full)
        elif operator in ("if", "fallback"):
            branch, about = self.taken(part, element)
            yield from self.deciding(branch, about, in_full) if branch is not part else ()
        elif isinstance(leaf, Named) and leaf.sort == "definition" and (in_full or not leaf.label.words):
            if (use := NameUse(leaf, element)) not in self._explained and is_worked(use):
                self._explained.add(use)
                yield from self.deciding(leaf.inputs[0].tree, element, in_full)
        elif isinstance(leaf, Aggregation) and (member := _deciding_member(leaf, element)):
            yield from self.deciding(leaf.body.tree, member, in_full)
        else:
            yield part, element

    def compared(self, test: Subexpression, element: Element) -> str:
        left, right = test.operands[:2]
        if left.term.type.form == "truth":
            return general.condition_in_words(test, test.term.run(element))
        value, unit = left.term.run(element), left.term.type.unit
        words = written(self.formula(left, element), general.WORDS)
        if left.term.type.form == "word" or test.operator == "in":
            return f"{words} is {value_in_words(value, unit, self._digits)}"
        relation = test.operator if test.term.run(element) else OPPOSITES[test.operator]
        bound = right.term.run(element)
        digits = digits_to_report(value, [bound], unit)
        found, limit = value_in_words(value, unit, digits), value_in_words(bound, unit, digits)
        if right.term.needs:
            limit = f"{as_bound(written(self.formula(right, element), general.WORDS))} ({limit})"
        if relation == "==" or (bound == 0 and (value == 0 or relation == "!=")):
            return f"{words} is {found}"
        if relation == "!=":
            return f"{words} is {found}, not {limit}"
        return f"{words} ({found}) {RELATIONS[relation]} {limit}"


def members(aggregation: Aggregation, element: Element) -> list[Element]:
    """Those that are known to pass the aggregate's filter."""
    condition = aggregation.condition
    return [
        member
        for member in element.context[aggregation.owner].members[aggregation.member]
        if member.unknown is None and (condition is None or condition.term.run(member) is True)
    ]


def is_worked(use: NameUse) -> bool:
    """Whether a definition's value came from its expression. A rule's example may give it outright."""
    value = use.named.term.run(use.element)
    return isinstance(value, Unknown) or bool(value == use.named.inputs[0].term.run(use.element))


def _only_case(aggregation: Aggregation, element: Element) -> Element | None:
    """The member whose value is the least or the greatest, if there was no other to choose."""
    if aggregation.function not in ("min", "max") or aggregation.condition:
        return None
    every = element.context[aggregation.owner].members[aggregation.member]
    return every[0] if len(every) == 1 and every[0].unknown is None else None


def _deciding_member(aggregation: Aggregation, element: Element) -> Element | None:
    """The first member that makes `any` true or `all` false, or that leaves either with no value."""
    value = aggregation.term.run(element)
    body = aggregation.body.tree.leaf
    # That some member has a fact says more than the bare fact of a member that is not named.
    if value is (aggregation.function == "all") or (isinstance(body, Named) and not body.inputs):
        return None
    return next((m for m in members(aggregation, element) if aggregation.body.term.run(m) == value), None)


def _deciding_operands(part: Subexpression, element: Element) -> list[Subexpression]:
    """The first false operand of `and`, or true one of `or`; else any with no value; else all."""
    undecided = []
    for operand in part.operands:
        value = operand.term.run(element)
        if value is (part.operator == "or"):
            return [operand]
        if isinstance(value, Unknown):
            undecided.append(operand)
    return undecided or list(part.operands)


def _is_above_zero(test: Subexpression, holds: bool) -> bool:
    """Such a test guards a division or asks whether a thing exists, which the numbers show."""
    return holds and test.operator == ">" and test.operands[1].term.possible_values == (0,)


def _is_in_unit(quotient: Subexpression) -> bool:
    """Whether it only takes the unit off a quantity, as in `strength / 1 MPa`."""
    divisor = quotient.operands[1].term
    is_one = not quotient.operands[1].leaf and divisor.possible_values == (divisor.type.unit.size,)
    return is_one and quotient.term.type.unit == UNITS[""] != divisor.type.unit


def _simplified(formula: Applied) -> Formula:
    """Without a factor of one or a term of nothing, which a branch often leaves."""
    last = formula.operands[-1]
    if isinstance(last, Operand) and not last.is_name:
        is_one, is_zero = last.number == "1", last.number.partition(" ")[0] == "0"
        if (is_one and formula.operator in ("*", "/")) or (is_zero and formula.operator in ("+", "-")):
            return formula.operands[0]
    return formula
