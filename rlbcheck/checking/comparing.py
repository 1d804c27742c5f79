"""Rule sets side by side, with a building or without."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from rlbcheck.checking.assessment import Assessment, assess
from rlbcheck.checking.severity import worst_finding
from rlbcheck.engine.comparison import Entry, Topic, line_up
from rlbcheck.engine.rules import RuleSet
from rlbcheck.readers.office_file import Office
from rlbcheck.readers.submission import Submission


@dataclass(frozen=True, eq=False)
class SideBySide:
    rule_sets: Sequence[RuleSet]
    topics: Sequence[Topic]
    assessment: Assessment | None

    @property
    def shared_topics(self) -> list[Topic]:
        return [topic for topic in self.topics if len(_holders(topic)) > 1]

    def topics_only_in(self, rule_set: RuleSet) -> list[Topic]:
        return [topic for topic in self.topics if _holders(topic) == [rule_set.id]]


def _holders(topic: Topic) -> list[str]:
    return [set_id for set_id, entries in topic.cells.items() if entries]


def side_by_side(
    submission: Submission | None, rule_sets: Sequence[RuleSet], office: Office | None
) -> SideBySide:
    if submission is None:
        return SideBySide(rule_sets, line_up(rule_sets), None)
    assessment = assess(submission, rule_sets, office=office)
    findings = {each.rule: each.findings for result in assessment.sets for each in result.rules}

    def with_worst_finding(entry: Entry) -> Entry:
        """The least margin may be that of a referral, which must not hide a failure."""
        return replace(
            entry, finding=worst_finding(f for f in findings[entry.rule] if f.check is entry.check)
        )

    topics = [
        Topic(topic.id, {name: list(map(with_worst_finding, cell)) for name, cell in topic.cells.items()})
        for topic in line_up(rule_sets, assessment.sets)
    ]
    return SideBySide(rule_sets, topics, assessment)
