"""The rules that a set marks as calculations, each worked for the element that governs it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rlbcheck.engine.results import Finding, RuleResult, governing
from rlbcheck.engine.rules import Check
from rlbcheck.methods.calculation import Part
from rlbcheck.methods.traced import Figure
from rlbcheck.render.content import wording
from rlbcheck.render.content.calculation.lines import Verification, compared, typeset_words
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


def worked_checks(results: list[RuleResult], chapter: int, writer: SectionWriter) -> Iterator[WorkedCheck]:
    findings = ((result, finding) for result in results for finding in _governing(result))
    for count, (result, finding) in enumerate(findings, 1):
        rule, check = result.rule, finding.check
        tone, badge = wording.finding_tone(rule, finding), wording.finding_badge(rule, finding)
        sides = _sides(finding)
        title = f"{rule.title}: {check.label}" if check.label else rule.title
        # A side that is only a given value is stated well enough by the comparison.
        section = writer.section(f"{chapter}.{count}", Part(title, [side for side in sides if side.operands]))
        statement = wording.statement(rule, finding)
        if sides:
            value, limit = (replace(side, unit=check.unit.symbol) for side in sides)
            if comparison := compared(value, _REQUIREMENTS[check.requirement], limit):
                source = "; ".join(side.source for side in sides if side.source and not side.operands)
                section.verifications.append(Verification("Check", comparison[0], tone, badge, source))
                statement = _remarks(result, finding)
        place = wording.place(finding.subject)
        yield WorkedCheck(
            section, f"{rule.id}; {wording.citation(rule)}", place, typeset_words(statement), tone, badge
        )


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


def _remarks(result: RuleResult, finding: Finding) -> str:
    note = wording.note(finding)
    unmet = finding.check.unmet if finding.status != "pass" else ""
    sentence = f"{note[0].upper()}{note[1:]}." if note else ""
    return " ".join(filter(None, (unmet, sentence, wording.why_referred(result.rule, finding))))
