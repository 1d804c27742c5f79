"""Groups the findings that have the same statement and working."""

from typing import NamedTuple

from rlbcheck.engine.prose.lines import WorkingLine, working_in_words
from rlbcheck.engine.results import Finding, RuleResult, finding_rank
from rlbcheck.engine.working import Step, working
from rlbcheck.render.content import wording


class WorkingGroup(NamedTuple):
    tone: str
    statement: str
    steps: tuple[WorkingLine, ...]
    trace: tuple[Step, ...]
    """The expressions as the rule file has them. Empty unless it is asked for."""
    findings: list[Finding]


def group_by_working(result: RuleResult, with_trace: bool = False) -> list[WorkingGroup]:
    """Worst first."""
    groups: dict[tuple[str, str, tuple[WorkingLine, ...], tuple[Step, ...]], list[Finding]] = {}
    for finding in sorted(result.findings, key=finding_rank):
        trace = working(finding.check, finding.element, wording.digits(finding)) if with_trace else ()
        tone, statement = wording.finding_tone(result.rule, finding), wording.statement(result.rule, finding)
        groups.setdefault((tone, statement, working_in_words(finding), tuple(trace)), []).append(finding)
    return [WorkingGroup(*key, members) for key, members in groups.items()]
