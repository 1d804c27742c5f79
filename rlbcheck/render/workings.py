"""Findings with their working, with those that would read the same put together."""

from collections.abc import Iterable
from typing import NamedTuple

from rlbcheck.engine.results import STATUSES, Finding
from rlbcheck.engine.working import Step, working
from rlbcheck.render import wording


class Worked(NamedTuple):
    status: str
    statement: str
    steps: tuple[Step, ...]
    findings: list[Finding]


def worked(findings: Iterable[Finding]) -> list[Worked]:
    """Worst first."""
    groups: dict[tuple[str, str, tuple[Step, ...]], list[Finding]] = {}
    for finding in sorted(findings, key=lambda finding: (STATUSES.index(finding.status), finding.margin)):
        steps = working(finding.check, finding.element, wording.digits(finding))
        groups.setdefault((finding.status, wording.statement(finding), tuple(steps)), []).append(finding)
    return [Worked(*key, members) for key, members in groups.items()]
