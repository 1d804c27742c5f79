"""The codes side by side, for a terminal."""

from collections.abc import Sequence

from rich.text import Text

from rlbcheck.checking.assessment import Assessment
from rlbcheck.comparing.results import SideBySide
from rlbcheck.engine.comparison import Topic, TopicEntry
from rlbcheck.engine.rules import RuleSet
from rlbcheck.parsing.problems import printable
from rlbcheck.render.content import front_matter, wording
from rlbcheck.render.content.comparison import cells as words
from rlbcheck.render.content.comparison.answer import Answer, answer
from rlbcheck.render.content.dates import today
from rlbcheck.render.content.front_matter import Pair, VerdictContent
from rlbcheck.render.formats.terminal.page import STYLES, Page
from rlbcheck.render.formats.terminal.report import write_cautions, write_office_site

_COLUMN_WIDTH = 16
_SIGNS = {"at_least": "≥", "at_most": "≤", "more_than": ">", "less_than": "<"}


def write_comparison(page: Page, comparison: SideBySide, full: bool = False) -> None:
    """The answer; and the limits by topic if they are asked for, or if there is no building."""
    assessment, content = comparison.assessment, answer(comparison)
    title = wording.title(assessment) if assessment else "Limits of the codes"
    page.write(f"{title}: compared on {today()}", style="bold")
    if assessment:
        _verdicts(page, assessment, content)
        _what_it_would_take(page, content, full)
    if content.strictest or content.not_ranked:
        page.heading("Where each code is strictest")
        _pairs(page, content.strictest, 19)
        page.write(content.not_ranked, style="dim")
    for section in content.figures:
        page.heading(section.title)
        _pairs(page, section.rows, 26)
    if assessment and full:
        write_office_site(page, assessment)
    if full or assessment is None:
        _limits(page, comparison)
    page.gap()
    page.write(wording.DISCLAIMER)
    if assessment and not full:
        page.write(
            "For every mend and limit, add --full. For a document, add -o comparison.html.", style="dim"
        )


def _verdicts(page: Page, assessment: Assessment, content: Answer) -> None:
    page.write(front_matter.office(assessment.office))
    page.gap()
    page.write(content.headline)
    page.gap()
    mended = ["Mended", *content.amount_headings] if content.amount_headings else []
    page.table(
        ["Code", "As drawn", *mended],
        [
            [
                code.verdict.title,
                _badge(code.verdict),
                *([_badge(code.mended)] if code.mended else []),
                *code.amounts,
            ]
            for code in content.codes
        ],
    )
    write_cautions(page, assessment)


def _badge(verdict: VerdictContent) -> Text:
    return Text(verdict.badge.upper(), STYLES[verdict.tone])


def _what_it_would_take(page: Page, content: Answer, full: bool) -> None:
    if codes := [code for code in content.codes if code.outcome]:
        page.heading("What it would take to meet each code")
    for code in codes:
        page.write(f"{code.verdict.title}. {code.outcome}", style="bold", hang=2)
        _pairs(page, code.detail if full else code.brief, 15, indent=2)
    page.gap()
    page.write(" ".join(content.quantity_notes), style="dim")


def _pairs(page: Page, pairs: Sequence[Pair], column: int, indent: int = 0) -> None:
    for pair in pairs:
        page.item(pair.label, pair.text, column, indent=indent)


def _limits(page: Page, comparison: SideBySide) -> None:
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


def _referrals(page: Page, topics: Sequence[Topic]) -> None:
    if referrals := words.referrals(topics):
        page.heading(words.REFERRALS)
    for name, why in referrals:
        page.item(name, why, 28)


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
    limit, value, status = map(printable, words.cell(entry))
    if sign := _SIGNS.get(entry.check.requirement):  # The columns are narrow.
        limit = limit.replace(entry.check.requirement.replace("_", " "), sign, 1)
    outcome = Text.assemble(f"{value} " if value else "", (status, STYLES.get(words.tone(entry), "")))
    return [line for line in (Text(limit), outcome) if line]
