"""The calculations and figures that lie behind an assessment."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.statements import assumptions
from rlbcheck.engine.results import RuleResult, SetResult
from rlbcheck.engine.rules import Information, RuleSet
from rlbcheck.facts.standalone_structures import STANDALONE_KINDS
from rlbcheck.methods.calculation import Calculation, Part
from rlbcheck.values.unknown import Unknown, Value, merge_unknowns


class InformationValue(NamedTuple):
    """A figure that a set reports for this building."""

    rule_set: RuleSet
    information: Information
    value: Value


class CalculationProgress(NamedTuple):
    """How far a method got. It is `refer` outside its range. `unknown` is what stopped it."""

    parts: list[Part]
    status: Literal["done", "refer", "incomplete"]
    unknown: Unknown | None


def calculations(assessment: Assessment, result: SetResult) -> list[Calculation]:
    return (
        [term.run(assessment.root) for term in result.rule_set.methods.values()] if result.is_covered else []
    )


def progress(calculation: Calculation) -> CalculationProgress:
    unknown = calculation.out_of_range
    parts = list(calculation.parts()) if unknown is None else []
    if unknown is None:
        unknown = merge_unknowns(figure.value for part in parts for figure in part.figures)
        if not unknown.reason and not unknown.fields:
            return CalculationProgress(parts, "done", None)
    return CalculationProgress(parts, "refer" if unknown.reason else "incomplete", unknown)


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
