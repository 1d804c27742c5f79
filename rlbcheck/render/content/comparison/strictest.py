"""Where each code is strictest, and which limits cannot be ranked."""

from rlbcheck.comparing.results import SideBySide
from rlbcheck.engine.prose.words import capitalised, listed
from rlbcheck.render.content.comparison import cells
from rlbcheck.render.content.front_matter import Pair

_MOST_TOPICS = 9
_WHY_NOT_RANKED = {
    "measured_differently": "Measured differently, so not ranked",
    "depends": "Not ranked, as the limit depends on the building or on data not given",
}


def strictest_limits(comparison: SideBySide) -> list[Pair]:
    """A row for each code that is strictest in anything."""
    limits: dict[str, list[str]] = {each.id: [] for each in comparison.rule_sets}
    for topic in comparison.topics:
        jointly = " (jointly)" if topic.strictest[1:] else ""
        for set_id, entry in zip(topic.strictest, topic.strictest_entries, strict=True):
            limits[set_id].append(f"{topic.title.lower()} {cells.limit(entry)}{jointly}")
    texts = {each.title: "; ".join(limits[each.id]) for each in comparison.rule_sets}
    return [Pair(title, f"{capitalised(text)}.") for title, text in texts.items() if text]


def not_ranked(comparison: SideBySide) -> str:
    if len(comparison.rule_sets) < 2:
        return ""
    ranked = {set_id for topic in comparison.topics for set_id in topic.strictest}
    others = [each.title for each in comparison.rule_sets if each.id not in ranked]
    sentences = [f"Strictest in no limit that can be ranked: {listed(others)}."] if others else []
    for ranking, lead in _WHY_NOT_RANKED.items():
        titles = [each.title.lower() for each in comparison.shared_topics if each.ranking == ranking]
        if (more := len(titles) - _MOST_TOPICS) > 1:
            titles[_MOST_TOPICS:] = [f"{more} more"]
        if titles:
            sentences.append(f"{lead}: {listed(titles)}.")
    return " ".join(sentences)
