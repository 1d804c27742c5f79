"""Findings with their working, with those that would read the same put together."""

from typing import NamedTuple

from rlbcheck.engine.results import Finding, RuleResult, finding_rank
from rlbcheck.engine.working import Step, working
from rlbcheck.render.content import wording


class Worked(NamedTuple):
    tone: str
    statement: str
    steps: tuple[Step, ...]
    findings: list[Finding]


def worked(result: RuleResult) -> list[Worked]:
    """Worst first."""
    groups: dict[tuple[str, str, tuple[Step, ...]], list[Finding]] = {}
    for finding in sorted(result.findings, key=finding_rank):
        steps = working(finding.check, finding.element, wording.digits(finding))
        tone, statement = wording.finding_tone(result.rule, finding), wording.statement(result.rule, finding)
        groups.setdefault((tone, statement, tuple(steps)), []).append(finding)
    return [Worked(*key, members) for key, members in groups.items()]
