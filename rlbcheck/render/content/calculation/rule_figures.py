"""The arithmetic of a rule as figures, so that it is set out as a method's is."""

from collections.abc import Iterator
from dataclasses import replace

from rlbcheck.engine.expressions.compiler import compile_expression
from rlbcheck.engine.expressions.parser import parse
from rlbcheck.engine.expressions.syntax import ARITHMETIC, Constant, Node, Operation
from rlbcheck.engine.expressions.terms import Aggregation, Expression, Named, Term
from rlbcheck.masonry_vocabulary import MASONRY
from rlbcheck.methods.traced import Figure, applied, given
from rlbcheck.render.maths.symbols import in_words
from rlbcheck.values.unknown import Unknown
from rlbcheck.values.vocabulary import Element

_AGGREGATES = {"sum": "total", "min": "least", "max": "greatest", "mean": "mean"}


class RuleFigures:
    """Of one element. Each value is the one that the rule used, and a choice shows the branch taken."""

    def __init__(self, element: Element) -> None:
        self._element = element
        self._figures: dict[Named, Figure] = {}

    def of(self, expression: Expression, meaning: str, unit: str) -> Figure:
        """The figure that an expression names; or, if it does arithmetic, a new one with this meaning."""
        figure = self._node(parse(expression.source), expression)
        if figure.symbol or not figure.operands:
            return figure
        return Figure(
            expression.term.run(self._element), "=", (figure,), in_words(meaning.lower()), unit, meaning
        )

    def _node(self, node: Node, within: Expression) -> Figure:
        match node:
            case Constant(value=float(value)):
                return Figure(value, unit=node.unit.symbol)
            case Operation(symbol="if", operands=(test, then, otherwise)):
                if not isinstance(holds := _term(test, within).run(self._element), Unknown):
                    return self._node(then if holds else otherwise, within)
            case Operation(symbol="fallback", operands=(first, default)):
                found = _term(first, within).run(self._element)
                return self._node(default if isinstance(found, Unknown) and found.reason else first, within)
            case Operation() if node.symbol in ARITHMETIC:
                return applied(node.symbol, *(self._node(each, within) for each in node.operands))
        leaf = dict(within.leaves).get(node.span)
        if isinstance(leaf, Named):
            return self._named(leaf)
        term = leaf.term if leaf else _term(node, within)
        if leaf is None:
            return Figure(term.run(self._element), unit=term.type.unit.symbol)
        label = _aggregate_label(leaf)
        return given(in_words(label), term.run(self._element), term.type.unit.symbol, _capitalised(label))

    def _named(self, named: Named) -> Figure:
        if named not in self._figures:
            label, term = _label(named), named.term
            figure = given(
                in_words(label),
                term.run(self._element),
                term.type.unit.symbol,
                _capitalised(label),
                named.clause,
            )
            if named.sort == "definition":
                formula = self._node(parse(named.inputs[0].source), named.inputs[0])
                figure = replace(figure, operation="=", operands=(formula,))
            self._figures[named] = figure
        return self._figures[named]


def _term(node: Node, within: Expression) -> Term:
    """A part of an expression, compiled with the same names, so that it runs as it did in the rule."""
    names = {named.name: named for named in _names(within)}
    return compile_expression(within.source[slice(*node.span)], names.__getitem__, MASONRY).term


def _names(expression: Expression) -> Iterator[Named]:
    for _, leaf in expression.leaves:
        if isinstance(leaf, Named):
            yield leaf
        else:
            for inner in filter(None, (leaf.body, leaf.condition)):
                yield from _names(inner)


def _label(named: Named) -> str:
    return named.name.replace("_", " ").replace(".", " ")


def _aggregate_label(aggregation: Aggregation) -> str:
    members = f"{aggregation.member.replace('_', ' ')}s{' that count' if aggregation.condition else ''}"
    if aggregation.function not in _AGGREGATES:
        return f"number of {members}"
    names = dict.fromkeys(map(_label, _names(aggregation.body)))
    subject = next(iter(names)) if len(names) == 1 else "value"
    return f"{_AGGREGATES[aggregation.function]} {subject} of the {members}"


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
