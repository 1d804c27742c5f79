"""Runs the examples that are written inside rules."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from rlbcheck.engine.evaluation import evaluate_rule
from rlbcheck.engine.expressions import logic
from rlbcheck.engine.expressions.compiler import compile_expression
from rlbcheck.engine.expressions.terms import Named
from rlbcheck.engine.namespace import located, named_fact
from rlbcheck.engine.results import Finding
from rlbcheck.engine.rule_files import BOUNDS
from rlbcheck.engine.rules import Check, Place, Rule, RuleSet
from rlbcheck.engine.tables import literal
from rlbcheck.values.numbers import equal
from rlbcheck.values.slips import SlipError, suggest
from rlbcheck.values.unknown import Value, missing
from rlbcheck.values.vocabulary import Element


@dataclass(frozen=True)
class Trial:
    """How a rule fared on its examples. Each fault is a sentence."""

    rule: Rule
    examples: int
    faults: tuple[str, ...]


def try_examples(rule_set: RuleSet) -> list[Trial]:
    return [_trial(rule, rule_set) for rule in rule_set.rules if rule.examples or not rule.is_inherited]


def _trial(rule: Rule, rule_set: RuleSet) -> Trial:
    faults: list[str] = []
    findings: list[Finding] = []
    for example, place in rule.examples:
        result = evaluate_rule(rule, [_element(example.given, place.at("given"), rule_set, None)])
        findings += result.findings
        if result.status != example.expect:
            wanting = f" ({', '.join(result.missing)})" if result.missing else ""
            where = f"{place.document.file}:{place.document.line(place.address)}"
            faults.append(f"{where}: expected {example.expect}, found {result.status}{wanting}.")
    for check in rule.checks:
        faults += _gaps(check, [finding for finding in findings if finding.check is check])
    return Trial(rule, len(rule.examples), tuple(faults))


def _gaps(check: Check, findings: list[Finding]) -> Iterator[str]:
    which = f" for '{check.label}'" if check.label else ""
    for status, wanted in (("pass", "passing"), ("fail", "failing")):
        if all(finding.status != status for finding in findings):
            yield f"There is no {wanted} example{which}."
    if check.requirement in BOUNDS and not any(_is_at_limit(finding) for finding in findings):
        yield f"There is no example at the limit{which}."


def _is_at_limit(finding: Finding) -> bool:
    value, limit = finding.value, finding.limits[0]
    return isinstance(value, int | float) and isinstance(limit, int | float) and equal(value, limit)


def _element(given: Mapping[str, Any], place: Place, rule_set: RuleSet, parent: Element | None) -> Element:
    """One element that stands for every kind at once, and is its own member where none are listed."""
    kinds = rule_set.vocabulary.kinds
    element = Element(rule_set.vocabulary.root, None, {})
    element.context = dict.fromkeys(kinds, element)
    element.members.update(dict.fromkeys(kinds, (element,)))
    element.memo = (
        dict(parent.memo) if parent else {name: missing(name) for name in rule_set.vocabulary.facts}
    )
    if parent is None:
        element.memo |= {
            named.key: missing(name) for name, named in rule_set.names.items() if named.sort == "result"
        }
    for name, text in given.items():
        if name not in kinds:
            with located(place.at(name)):
                named = _named(name, rule_set)
                element.memo[named.key] = _value(text, named, rule_set)
    for kind in kinds.keys() & given.keys():
        members = given[kind]
        with located(place.at(kind)):
            if not isinstance(members, list) or not all(isinstance(member, dict) for member in members):
                raise SlipError("A list of members is expected here.", "Write [{name: value}, ...].")
        element.members[kind] = [
            _element(member, place.at(kind, index), rule_set, element) for index, member in enumerate(members)
        ]
    return element


def _named(name: str, rule_set: RuleSet) -> Named:
    fact = rule_set.vocabulary.facts.get(name)
    named = named_fact(fact) if fact and not fact.method else rule_set.names.get(name)
    if named is None or named.sort in ("parameter", "series"):
        mend = suggest(name, (key for key in rule_set.names if key != name), "Give what the rule uses.")
        raise SlipError(f"'{name}' is not a fact, definition or table that this set uses.", mend)
    return named


def _value(text: object, named: Named, rule_set: RuleSet) -> Value:
    if not isinstance(text, str) or not text.strip():
        raise SlipError("A single value is expected here.", "Give a number with its unit, or a word.")
    term = literal(
        text.strip(),
        lambda source: compile_expression(source, lambda n: _named(n, rule_set), rule_set.vocabulary),
    )
    logic.comparison("==", named.term, term)
    return (term.outcomes or ())[0]
