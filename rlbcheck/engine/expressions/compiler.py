"""Turns the text of an expression into closures. No Python source is ever built or run."""

from collections.abc import Callable

from rlbcheck.engine.expressions import logic
from rlbcheck.engine.expressions.aggregates import aggregate
from rlbcheck.engine.expressions.arithmetic import arithmetic
from rlbcheck.engine.expressions.parser import parse
from rlbcheck.engine.expressions.syntax import Aggregate, Constant, Name, Node, Operation, Span
from rlbcheck.engine.expressions.terms import Aggregation, Expression, Named, Subexpression, Term, constant
from rlbcheck.values.errors import FieldError, suggest
from rlbcheck.values.numbers import COMPARISONS
from rlbcheck.values.vocabulary import TRUTH, Kind, Type, Vocabulary, word

_OPERAND_COUNTS = {
    "abs": (1, 1),
    "sqrt": (1, 1),
    "min": (2, 99),
    "max": (2, 99),
    "exp": (1, 1),
    "fallback": (2, 2),
    "only_if": (2, 2),
    "is_given": (1, 1),
}
_ON_UNKNOWNS: dict[str, Callable[..., Term]] = {
    "fallback": logic.fallback,
    "only_if": logic.only_if,
    "is_given": logic.is_given,
}

Resolve = Callable[[str], Named]


def compile_expression(source: str, resolve: Resolve, vocabulary: Vocabulary) -> Expression:
    return _Compiler(source, resolve, vocabulary).expression(parse(source), (0, len(source)))


def kind_named(name: str, vocabulary: Vocabulary) -> Kind:
    if name not in vocabulary.kinds:
        mend = suggest(name, vocabulary.kinds, "`rlbcheck rules facts` lists them.")
        raise FieldError(f"'{name}' is not a kind of element.", mend)
    return vocabulary.kinds[name]


def require_in_scope(expression: Expression, kind: Kind) -> None:
    if out_of_scope := sorted(expression.term.needs - kind.visible_kinds):
        raise FieldError(
            f"This needs a {out_of_scope[0]}, and a {kind.name} is not within one.",
            f"Use `for_each: {out_of_scope[0]}`, or take any(), max() or sum() over them.",
        )


class _Compiler:
    def __init__(self, source: str, resolve: Resolve, vocabulary: Vocabulary) -> None:
        self._source = source
        self._resolve = resolve
        self._vocabulary = vocabulary

    def expression(self, node: Node, span: Span) -> Expression:
        leaves: list[tuple[Span, Named | Aggregation]] = []
        tree = self._tree(node, leaves)
        shifted = sorted(
            (((start - span[0], end - span[0]), leaf) for (start, end), leaf in leaves), key=lambda x: x[0]
        )
        return Expression(self._source[span[0] : span[1]], tree.term, tree, tuple(shifted))

    def _tree(self, node: Node, leaves: list[tuple[Span, Named | Aggregation]]) -> Subexpression:
        match node:
            case Constant(value=bool()):
                return Subexpression(constant(node.value, TRUTH))
            case Constant(value=str(text)):
                return Subexpression(constant(text, word(text)))
            case Constant():
                return Subexpression(constant(node.value, Type("number", node.unit)))
            case Operation():
                operands = tuple([self._tree(operand, leaves) for operand in node.operands])
                term = _operation(node.symbol, [operand.term for operand in operands])
                return Subexpression(term, node.symbol, operands)
        leaf = self._resolve(node.text) if isinstance(node, Name) else self._aggregation(node)
        if leaf.term.type.form == "series":
            raise FieldError("A series cannot be used in an expression.", "Use a parameter or a table.")
        leaves.append((node.span, leaf))
        return Subexpression(leaf.term, leaf=leaf)

    def _aggregation(self, node: Aggregate) -> Aggregation:
        member, owner = kind_named(node.member, self._vocabulary), kind_named(node.owner, self._vocabulary)
        if member.name not in owner.members:
            mend = f"It has: {', '.join(owner.members) or 'no members'}."
            raise FieldError(f"A {owner.name} has no members of the kind '{member.name}'.", mend)
        body = self.expression(node.body, node.body.span)
        condition = self.expression(node.condition, node.condition.span) if node.condition else None
        for part in filter(None, (body, condition)):
            require_in_scope(part, member)
        term = aggregate(
            node.function, member.name, owner.name, body.term, condition.term if condition else None
        )
        return Aggregation(node.function, member.name, owner.name, term, body, condition)


def _operation(symbol: str, terms: list[Term]) -> Term:
    match symbol, terms:
        case "and" | "or", _:
            return logic.connective(symbol, terms)
        case "not", [term]:
            return logic.negation(term)
        case "if", [condition, then, otherwise]:
            return logic.choice(condition, then, otherwise)
        case "in", [value, *choices]:
            return logic.membership(value, choices)
        case "negate", [_]:
            return arithmetic(symbol, terms)
        case _, [left, right] if symbol in COMPARISONS:
            return logic.comparison(symbol, left, right)
    if symbol[0].isalpha():
        if symbol not in _OPERAND_COUNTS:
            raise FieldError(
                f"There is no function '{symbol}' of plain values.", suggest(symbol, _OPERAND_COUNTS)
            )
        fewest, most = _OPERAND_COUNTS[symbol]
        if not fewest <= len(terms) <= most:
            raise FieldError(f"{symbol}() cannot take {len(terms)}.", f"Give it {fewest} in its brackets.")
    return _ON_UNKNOWNS[symbol](*terms) if symbol in _ON_UNKNOWNS else arithmetic(symbol, terms)
