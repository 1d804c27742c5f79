"""The codes side by side, for a terminal."""

from collections.abc import Sequence

from rich.text import Text

from rlbcheck.checking.comparing import SideBySide
from rlbcheck.engine.comparison import Topic, TopicEntry
from rlbcheck.engine.rules import RuleSet
from rlbcheck.render.content import comparison_wording as words
from rlbcheck.render.content.front_matter import figures_side_by_side
from rlbcheck.render.content.wording import DISCLAIMER
from rlbcheck.render.formats.terminal.page import STYLES, Page
from rlbcheck.render.formats.terminal.report import write_office_site, write_verdicts

_COLUMN_WIDTH = 16


def write_comparison(page: Page, comparison: SideBySide) -> None:
    if comparison.assessment:
        write_verdicts(page, comparison.assessment)
        write_office_site(page, comparison.assessment)
        for section in figures_side_by_side(comparison.assessment):
            page.heading(section.title)
            for row in section.rows:
                page.item(row.label, row.text, 30)
    page.heading("Limits by topic")
    page.write(words.key(comparison.assessment is not None))
    fit = max(1, page.width // _COLUMN_WIDTH - 1)
    for start in range(0, len(comparison.rule_sets), fit):
        _table(page, comparison.rule_sets[start : start + fit], comparison.shared_topics)
    if unranked := [topic for topic in comparison.shared_topics if not topic.measured_alike]:
        page.heading("Measured differently, so not ranked")
        for topic in unranked:
            page.write(topic.title, style="bold")
            for set_id, measure in words.measures(topic):
                page.item(set_id, measure, 14, indent=2)
    for rule_set in comparison.rule_sets:
        if topics := comparison.topics_only_in(rule_set):
            page.heading(f"Only in {rule_set.title}")
            for topic in topics:
                cells = ["; ".join(filter(None, words.cell(entry))) for entry in topic.cells[rule_set.id]]
                for number, cell in enumerate(cells):
                    page.item("" if number else topic.title, cell, 28)
    _referrals(page, comparison.topics)
    page.gap()
    page.write(DISCLAIMER)


def _referrals(page: Page, topics: Sequence[Topic]) -> None:
    if referrals := words.referrals(topics):
        page.heading(words.REFERRALS)
    for rule_id, why in referrals:
        page.item(rule_id, why, 28)


def _table(page: Page, rule_sets: Sequence[RuleSet], topics: Sequence[Topic]) -> None:
    rows = [
        [_topic(topic), *(_cell(topic, rule_set.id) for rule_set in rule_sets)]
        for topic in topics
        if any(topic.cells[rule_set.id] for rule_set in rule_sets)
    ]
    if rows:
        page.gap()
        page.table(["Topic", *(rule_set.id for rule_set in rule_sets)], rows, ruled=True)


def _topic(topic: Topic) -> Text:
    remark = words.RANKING[topic.ranking]
    return Text.assemble((topic.title, "bold"), (f"\n({remark})" if remark else "", "dim"))


def _cell(topic: Topic, set_id: str) -> Text:
    lines = [line for entry in topic.cells[set_id] for line in _entry(entry)]
    if set_id in topic.strictest:
        lines.append(Text("* strictest", "bold"))
    return Text("\n").join(lines or [Text("-")])


def _entry(entry: TopicEntry) -> list[Text]:
    limit, value, status = words.cell(entry)
    outcome = Text.assemble(f"{value} " if value else "", (status, STYLES.get(words.tone(entry), "")))
    return [line for line in (Text(limit), outcome) if line]
