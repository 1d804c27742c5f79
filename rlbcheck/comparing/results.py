"""Rule sets side by side, with a building or without."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from rlbcheck.checking.assessment import Assessment
from rlbcheck.comparing.extras import Extra
from rlbcheck.comparing.figures import SitedFigure
from rlbcheck.comparing.rates import Rates
from rlbcheck.comparing.takeoff import Material
from rlbcheck.engine.comparison import Topic
from rlbcheck.engine.rules import RuleSet


@dataclass(frozen=True, eq=False)
class Upgrade:
    """The verified mends for one rule set alone. With no `steps`, none was found."""

    steps: Sequence[str]
    after: Assessment
    extras: Mapping[Material, Extra]
    changes_grades: bool


@dataclass(frozen=True, eq=False)
class SideBySide:
    rule_sets: Sequence[RuleSet]
    topics: Sequence[Topic]
    assessment: Assessment | None = None
    figures: Sequence[Sequence[SitedFigure]] = ()
    alone: Mapping[RuleSet, Assessment] = field(default_factory=dict)
    """The building checked against each set by itself."""
    upgrades: Mapping[RuleSet, Upgrade] = field(default_factory=dict)
    """For each set that covers the building and is not met alone; empty if mends were not searched for."""
    rates: Rates | None = None

    @property
    def shared_topics(self) -> list[Topic]:
        return [topic for topic in self.topics if len(_holders(topic)) > 1]

    def topics_only_in(self, rule_set: RuleSet) -> list[Topic]:
        return [topic for topic in self.topics if _holders(topic) == [rule_set.id]]


def _holders(topic: Topic) -> list[str]:
    return [set_id for set_id, entries in topic.cells.items() if entries]
