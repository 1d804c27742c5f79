"""The calculations and figures that lie behind an assessment."""

from collections.abc import Iterator
from typing import NamedTuple

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.statements import assumptions
from rlbcheck.engine.results import RuleResult, SetResult
from rlbcheck.engine.rules import Information, RuleSet
from rlbcheck.facts.standalone_structures import STANDALONE_KINDS
from rlbcheck.methods.calculation import Calculation
from rlbcheck.values.unknown import Value


class InformationValue(NamedTuple):
    """A figure that a set reports for this building."""

    rule_set: RuleSet
    information: Information
    value: Value


def calculations(assessment: Assessment, result: SetResult) -> list[Calculation]:
    return (
        [term.run(assessment.root) for term in result.rule_set.methods.values()] if result.is_covered else []
    )


def information_values(assessment: Assessment, result: SetResult) -> list[InformationValue]:
    listed = result.rule_set.information if result.is_covered else ()
    shown = (each for each in listed if each.when is None or each.when.term.run(assessment.root) is True)
    return [InformationValue(result.rule_set, each, each.value.term.run(assessment.root)) for each in shown]


def unchecked_kinds(assessment: Assessment) -> list[str]:
    """The kinds of standalone structure in the file that no chosen set has a rule for."""
    ruled = {rule.for_each for each in assessment.sets if each.is_covered for rule in each.rule_set.rules}
    return [kind for kind in STANDALONE_KINDS if assessment.root.members[kind] and kind not in ruled]


def all_assumptions(assessment: Assessment) -> Iterator[str]:
    yield from assumptions(assessment.submission.measured)
    for result in assessment.sets:
        for calculation in calculations(assessment, result):
            yield from (f"{result.rule_set.title}. {text}" for text in calculation.assumptions)


def calculated_rules(result: SetResult) -> list[RuleResult]:
    """The rules that apply, and that a set marks as part of its calculations."""
    return [each for each in result.rules if each.findings and each.rule.is_calculation]
