"""An expression in words, with no building: every branch is given, and parameters are numbers."""

from operator import attrgetter

from rlbcheck.engine.expressions.aggregates import AGGREGATE_WORDS, plural
from rlbcheck.engine.expressions.terms import Aggregation, Expression, Named, Subexpression
from rlbcheck.engine.prose.notation import Applied, Formula, Operand, fixed, operands_of, written
from rlbcheck.engine.prose.words import (
    OPPOSITES,
    RELATIONS,
    affirmed,
    as_bound,
    in_words,
    label,
    listed,
    value_in_words,
)

WORDS = attrgetter("words")

_MOST_NAMES_SPELT_OUT = 2
_MOST_DEFINITIONS_DEEP = 2


def limit_in_words(limit: Expression) -> str:
    """A short definition is spelt out, as its label may say no more than that it is a limit."""
    named = limit.tree.leaf
    if isinstance(named, Named) and named.sort == "definition":
        limit = named.inputs[0] if len(named.inputs[0].leaves) <= _MOST_NAMES_SPELT_OUT else limit
    text = _quantity(limit.tree)
    return f"the {text}" if isinstance(limit.tree.leaf, Named) else as_bound(text)


def exponent_of(power: Subexpression) -> float:
    """The compiler allows only a fixed number as an exponent."""
    return next(each for each in power.operands[1].term.possible_values or () if isinstance(each, float))


def aggregate_in_words(aggregation: Aggregation, body: Formula | None = None) -> str:
    """`body` is what is summed or compared, if that is known for a building."""
    tests = [condition_in_words(aggregation.condition.tree)] if aggregation.condition else []
    if aggregation.function == "count":
        if aggregation.body.leaves:
            tests.append(condition_in_words(aggregation.body.tree))
        words = f"number of {plural(aggregation.member)}"
    else:
        body = body or _formula(aggregation.body.tree)
        text = body.words if isinstance(body, Operand) else f"of ({written(body, WORDS)})"
        words = f"{AGGREGATE_WORDS[aggregation.function]} {text}"
    return f"{words} (where {listed(tests)})" if tests else words


def _quantity(part: Subexpression) -> str:
    if part.operator != "if":
        return written(_formula(part), WORDS)
    condition, then, otherwise = part.operands
    first = written(_formula(then), WORDS)
    return f"{first} if {condition_in_words(condition)}; otherwise {_quantity(otherwise)}"


def _formula(part: Subexpression) -> Formula:
    term, operator, operands, leaf = part
    if term.type.form == "truth":
        return fixed(f"whether {condition_in_words(part)}")
    if not term.needs and len(values := term.possible_values or ()) == 1:
        return fixed(value_in_words(values[0], term.type.unit))
    if leaf:
        return fixed(label(leaf) if isinstance(leaf, Named) else aggregate_in_words(leaf))
    if operator == "if":
        return fixed(f"({_quantity(part)})")
    if operator == "fallback":
        return _formula(operands[0])
    if operator == "^":
        return Applied(operator, (_formula(operands[0]),), exponent_of(part))
    return Applied(operator, tuple(map(_formula, operands)))


def condition_in_words(part: Subexpression, holds: bool = True, depth: int = 0) -> str:
    """A condition, or its denial."""
    term, operator, operands, leaf = part
    if leaf:
        return _named(leaf, holds, depth) if isinstance(leaf, Named) else of_members(leaf, holds, depth)
    if operator in ("and", "or"):
        tests = [condition_in_words(each, holds, depth) for each in operands]
        is_mixed = [each.operator in ("and", "or") and each.operator != operator for each in operands]
        joint = " and " if (operator == "and") == holds else " or "
        return joint.join(f"({test})" if mixed else test for test, mixed in zip(tests, is_mixed, strict=True))
    if operator in ("not", "only_if", "fallback"):
        return condition_in_words(operands[0], holds != (operator == "not"), depth)
    if operator == "is_given":
        return given_in_words(operands[0], holds)
    if operator == "if":
        test = condition_in_words(operands[0], True, depth)
        then, otherwise = (condition_in_words(each, holds, depth) for each in operands[1:])
        return f"({then} if {test}; otherwise {otherwise})"
    if not operator:
        return affirmed("the condition is met", term.possible_values == (holds,))
    left, *others = (written(_formula(each), WORDS) for each in operands)
    relation = "==" if operator == "in" else operator
    return f"{left} {RELATIONS[relation if holds else OPPOSITES[relation]]} {listed(others, 'or')}"


def given_in_words(part: Subexpression, is_given: bool) -> str:
    if part.leaf:
        return f"the file gives {'the' if is_given else 'no'} {written(_formula(part), WORDS)}"
    names = listed([operand.words for operand in operands_of(_formula(part))])
    return f"the file {'gives' if is_given else 'does not give'} all of {names}"


def of_members(aggregation: Aggregation, holds: bool, depth: int = 0) -> str:
    """`any` or `all`, or its denial."""
    is_any, kind, body = aggregation.function == "any", in_words(aggregation.member), aggregation.body.tree
    test = condition_in_words(body, holds or is_any, depth)
    quantifier = ("some" if holds else "no") if is_any else "every" if holds else "some"
    if aggregation.condition:
        kind += f" where {condition_in_words(aggregation.condition.tree, True, depth)}"
    elif body.leaf and test.startswith(f"the {kind} "):
        return quantifier + test.removeprefix("the")
    return (
        f"there is no {kind} for which {test}" if quantifier == "no" else f"for {quantifier} {kind}, {test}"
    )


def _named(named: Named, holds: bool, depth: int) -> str:
    if named.sort != "definition" or named.label.words or depth >= _MOST_DEFINITIONS_DEEP:
        return affirmed(label(named), holds)
    tree = named.inputs[0].tree
    words = condition_in_words(tree, holds, depth + 1)
    return f"({words})" if tree.operator in ("and", "or") else words
