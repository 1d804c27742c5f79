"""Rule sets side by side, with a building or without."""

from collections.abc import Sequence
from dataclasses import dataclass

from rlbcheck.checking.assessment import Assessment, assess
from rlbcheck.engine.comparison import Topic, align_topics
from rlbcheck.engine.rules import RuleSet
from rlbcheck.files.office_file import Office
from rlbcheck.files.submission import Submission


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
        return SideBySide(rule_sets, align_topics(rule_sets), None)
    assessment = assess(submission, rule_sets, office=office)
    return SideBySide(rule_sets, align_topics(rule_sets, assessment.sets), assessment)
