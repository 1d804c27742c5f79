"""Groups the findings that have the same statement and working."""

from typing import NamedTuple

from rlbcheck.engine.results import Finding, RuleResult, finding_rank
from rlbcheck.engine.working import Step, working
from rlbcheck.render.content import wording


class WorkingGroup(NamedTuple):
    tone: str
    statement: str
    steps: tuple[Step, ...]
    findings: list[Finding]


def group_by_working(result: RuleResult) -> list[WorkingGroup]:
    """Worst first."""
    groups: dict[tuple[str, str, tuple[Step, ...]], list[Finding]] = {}
    for finding in sorted(result.findings, key=finding_rank):
        steps = working(finding.check, finding.element, wording.digits(finding))
        tone, statement = wording.finding_tone(result.rule, finding), wording.statement(result.rule, finding)
        groups.setdefault((tone, statement, tuple(steps)), []).append(finding)
    return [WorkingGroup(*key, members) for key, members in groups.items()]
