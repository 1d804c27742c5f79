"""The rules that a set marks as calculations, each worked for the element that governs it."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from rlbcheck.engine.prose.words import capitalised
from rlbcheck.engine.results import Finding, RuleResult, governing
from rlbcheck.engine.rules import Check, Rule
from rlbcheck.methods.calculation import Part
from rlbcheck.methods.traced import Figure
from rlbcheck.render.content import wording
from rlbcheck.render.content.calculation.lines import SheetLine, Verification, compared, typeset_words
from rlbcheck.render.content.calculation.rule_figures import RuleFigures
from rlbcheck.render.content.calculation.sections import SectionWriter, SheetSection

_REQUIREMENTS = {"at_most": "<=", "at_least": ">=", "less_than": "<", "more_than": ">"}


@dataclass(frozen=True)
class WorkedCheck:
    """`working` has the rule's title. `statement` says what no comparison does."""

    working: SheetSection
    reference: str
    place: str
    statement: str
    tone: str
    badge: str


class _Case(NamedTuple):
    rule: Rule
    finding: Finding
    sides: list[Figure]


def worked_checks(
    results: list[RuleResult], chapter: int, writer: SectionWriter
) -> tuple[list[SheetLine], list[WorkedCheck]]:
    """The inputs that the checks share, and the checks."""
    cases = [_Case(each.rule, finding, _sides(finding)) for each in results for finding in _governing(each)]
    inputs, sections, _ = writer.checks(chapter, map(_part, cases))
    return inputs, [_concluded(case, section) for case, section in zip(cases, sections, strict=True)]


def _part(case: _Case) -> Part:
    rule, finding, sides = case
    title = ": ".join(filter(None, (wording.heading(rule, finding.status), finding.check.subject)))
    # A side that is only a given value is stated well enough by the comparison.
    return Part(title, [side for side in sides if side.operands])


def _concluded(case: _Case, section: SheetSection) -> WorkedCheck:
    rule, finding, sides = case
    tone, badge = wording.finding_tone(rule, finding), wording.finding_badge(rule, finding)
    statement = wording.statement(rule, finding)
    if sides:
        value, limit = (replace(side, unit=finding.check.unit.symbol) for side in sides)
        if comparison := compared(value, _REQUIREMENTS[finding.check.requirement], limit):
            source = "; ".join(side.source for side in sides if side.source and not side.operands)
            section.verifications.append(Verification("Check", comparison[0], tone, badge, source))
            statement = _remarks(rule, finding)
    reference, place = f"{rule.id}; {wording.citation(rule)}", wording.place(finding.subject)
    return WorkedCheck(section, reference, place, typeset_words(statement), tone, badge)


def _governing(result: RuleResult) -> list[Finding]:
    """The worst finding of each of a rule's checks."""
    by_check: dict[Check, list[Finding]] = {}
    for finding in result.findings:
        by_check.setdefault(finding.check, []).append(finding)
    return [worst for findings in by_check.values() if (worst := governing(findings))]


def _sides(finding: Finding) -> list[Figure]:
    """The value and the limit, if the finding holds one number against another."""
    check = finding.check
    if finding.missing or finding.element.unknown is not None or check.requirement not in _REQUIREMENTS:
        return []
    figures, unit = RuleFigures(finding.element), check.unit.symbol
    return [figures.of(check.value, "Calculated value", unit), figures.of(check.limits[0], "Limit", unit)]


def _remarks(rule: Rule, finding: Finding) -> str:
    note = wording.note(finding)
    unmet = finding.check.unmet if finding.status != "pass" else ""
    sentence = f"{capitalised(note)}." if note else ""
    return " ".join(filter(None, (unmet, sentence, wording.why_referred(rule, finding))))
