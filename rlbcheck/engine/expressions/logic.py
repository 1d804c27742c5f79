"""Comparisons and three-valued logic. An unknown matters only where it could change the answer."""

import operator
from collections.abc import Iterable, Sequence
from dataclasses import replace

from rlbcheck.engine.expressions.arithmetic import require_alike
from rlbcheck.engine.expressions.terms import Run, Term, combined
from rlbcheck.values.errors import FieldError, suggest
from rlbcheck.values.numbers import COMPARISONS
from rlbcheck.values.unknown import Truth, Unknown, Value, joined, undefined
from rlbcheck.values.vocabulary import TRUTH, Element


def settle(truths: Iterable[Truth], decisive: bool) -> Truth:
    """`decisive` as soon as one truth is; else unknown if any is; else the opposite."""
    unknowns = []
    for truth in truths:
        if truth is decisive:
            return decisive
        if isinstance(truth, Unknown):
            unknowns.append(truth)
    if not unknowns:
        return not decisive
    # Missing fields may yet make an `or` true; nothing can make an `and` true that has no value.
    wanting = [unknown for unknown in unknowns if decisive and not unknown.reason]
    return joined(wanting or unknowns)


def connective(symbol: str, terms: Sequence[Term]) -> Term:
    require_alike(terms, "truth")
    return combined(_settling([term.run for term in terms], symbol == "or"), TRUTH, terms)


def every_one_of(runs: Sequence[Run]) -> Run:
    return _settling(runs, False)


def _settling(runs: Sequence[Run], decisive: bool) -> Run:
    if len(runs) == 1:
        return runs[0]

    def run(element: Element) -> Truth:
        doubts: list[Truth] = []
        for each in runs:
            truth: Truth = each(element)
            if truth is decisive:
                return decisive
            if type(truth) is Unknown:
                doubts.append(truth)
        return settle(doubts, decisive) if doubts else not decisive

    return run


def negation(term: Term) -> Term:
    require_alike([term], "truth")
    inner = term.run

    def run(element: Element) -> Value:
        truth = inner(element)
        return truth if isinstance(truth, Unknown) else not truth

    return combined(run, TRUTH, [term])


def comparison(symbol: str, left: Term, right: Term) -> Term:
    type_ = require_alike([left, right], None if symbol in ("==", "!=") else "number")
    if left.type.words and right.type.words and not set(left.type.words) & set(right.type.words):
        few, many = sorted((left.type.words, right.type.words), key=len)
        raise FieldError(f"'{few[0]}' is not one of the choices.", suggest(few[0], many))
    compare = (
        COMPARISONS[symbol] if type_.form == "number" else operator.eq if symbol == "==" else operator.ne
    )
    run_left, run_right = left.run, right.run

    def run(element: Element) -> Value:
        a, b = run_left(element), run_right(element)
        return joined((a, b)) if type(a) is Unknown or type(b) is Unknown else compare(a, b)

    return combined(run, TRUTH, [left, right])


def membership(value: Term, choices: Sequence[Term]) -> Term:
    tests = connective("or", [comparison("==", value, choice) for choice in choices])
    if value.type.form != "word" or any(each.needs or len(each.outcomes or ()) != 1 for each in choices):
        return tests
    words, run = {word for choice in choices for word in choice.outcomes or ()}, value.run
    return replace(
        tests, run=lambda element: word if type(word := run(element)) is Unknown else word in words
    )


def choice(condition: Term, then: Term, otherwise: Term) -> Term:
    require_alike([condition], "truth")
    test, run_then, run_otherwise = condition.run, then.run, otherwise.run

    def run(element: Element) -> Value:
        truth = test(element)
        if isinstance(truth, Unknown):
            branches = (run_then(element), run_otherwise(element))
            return joined([truth, *(b for b in branches if isinstance(b, Unknown) and not b.reason)])
        value: Value = run_then(element) if truth else run_otherwise(element)
        return value

    outcomes = (
        tuple(dict.fromkeys(then.outcomes + otherwise.outcomes))
        if then.outcomes and otherwise.outcomes
        else None
    )
    return combined(run, require_alike([then, otherwise]), [condition, then, otherwise], outcomes)


def fallback(term: Term, default: Term) -> Term:
    """The default where there is no value at all. It never stands in for a field that could give one."""

    def run(element: Element) -> object:
        value = term.run(element)
        if not isinstance(value, Unknown) or not value.reason:
            return value
        return default.run(element)

    return combined(run, require_alike([term, default]), [term, default])


def is_given(term: Term) -> Term:
    """Whether the file gives all that a value needs."""

    def run(element: Element) -> bool:
        value = term.run(element)
        return not (isinstance(value, Unknown) and value.fields)

    return combined(run, TRUTH, [term])


def only_if(condition: Term, reason: Term) -> Term:
    """True, or else no value for the reason given. It marks the range of a method."""
    require_alike([condition], "truth")
    if reason.type.form != "word" or not reason.outcomes:
        raise FieldError("only_if() needs a reason.", "Give it second, in quotes.")
    refusal = undefined(str(reason.outcomes[0]))
    return combined(
        lambda element: refusal if (holds := condition.run(element)) is False else holds, TRUTH, [condition]
    )
