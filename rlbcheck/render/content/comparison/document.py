"""The text and bars of a comparison, shared by every format."""

from dataclasses import dataclass

from rlbcheck.comparing.results import SideBySide
from rlbcheck.engine.comparison import Topic, TopicEntry
from rlbcheck.render.content import front_matter, wording
from rlbcheck.render.content.comparison import cells as words
from rlbcheck.render.content.comparison.answer import Answer, answer
from rlbcheck.render.content.dates import today
from rlbcheck.render.content.front_matter import Basis, Pair, ReportSection
from rlbcheck.render.content.report import RuleContent, unmet_conditions
from rlbcheck.render.drawing.canvas import Drawing
from rlbcheck.render.drawing.margins import draw_margin, full_scale
from rlbcheck.render.drawing.marks import Marks

_LEGEND = (
    "The bars of a topic share one scale from zero, where they share a unit. The upright line is "
    "the limit, and the hatched side fails. Grey is where the limit depends on the building."
)


@dataclass(frozen=True)
class ComparisonRow:
    code: str
    rule: str
    clause: str
    measures: str
    limit: str
    value: str
    tone: str
    badge: str
    is_strictest: bool
    bar: Drawing | None


@dataclass(frozen=True)
class TopicContent:
    title: str
    remark: str
    rows: list[ComparisonRow]
    only_in: str
    """The title of the one code that has this topic; empty if several have it."""


@dataclass(frozen=True)
class ComparisonContent:
    title: str
    date: str
    office: str
    answer: Answer
    legend: str
    alerts: list[str]
    conditions: list[RuleContent]
    topics: list[TopicContent]
    basis: Basis
    disclaimer: str


def comparison_content(comparison: SideBySide) -> ComparisonContent:
    assessment, rule_sets = comparison.assessment, list(comparison.rule_sets)
    titles = {rule_set.id: rule_set.title for rule_set in rule_sets}
    notes = ReportSection(
        "Notes", [Pair(each.title, note) for each in rule_sets for note in wording.notes(each)]
    )
    referrals = [Pair(*each) for each in words.referrals(comparison.topics)]
    return ComparisonContent(
        title=wording.title(assessment) if assessment else "Limits of the codes",
        date=today(),
        answer=answer(comparison),
        office=front_matter.office(assessment.office) if assessment else "",
        alerts=wording.alerts(assessment) if assessment else [],
        conditions=unmet_conditions(assessment, Marks(), {}) if assessment else [],
        legend=_LEGEND
        + (" The building is a disc where it passes, and a cross where it does not." if assessment else ""),
        topics=[content for topic in comparison.topics if (content := _topic(topic, titles)).rows],
        basis=[
            *([ReportSection(words.REFERRALS, referrals)] if referrals else []),
            *front_matter.basis(assessment),
        ]
        if assessment
        else [notes, front_matter.provenance(None, rule_sets)],
        disclaimer=wording.DISCLAIMER,
    )


def shown_entries(topic: Topic) -> list[tuple[str, TopicEntry]]:
    """A topic's entries by the id of their set; none if not one of them applies to the building."""
    entries = [(set_id, entry) for set_id, cell in topic.cells.items() for entry in cell]
    return entries if any(entry.status != "not_applicable" for _, entry in entries) else []


def _topic(topic: Topic, titles: dict[str, str]) -> TopicContent:
    shown = shown_entries(topic)
    rows = []
    for number, (set_id, entry) in enumerate(shown):
        limit, value, status = words.cell(entry)
        scale = full_scale([each for _, each in shown], entry)
        rows.append(
            ComparisonRow(
                code=titles[set_id],
                rule=entry.rule.id,
                clause=wording.citation(entry.rule),
                measures="" if topic.measured_alike else entry.check.measures or "",
                limit=limit,
                value=value,
                tone=words.tone(entry) or "not_applicable",
                badge=status.strip("()").capitalize(),
                is_strictest=entry in topic.strictest_entries,
                bar=draw_margin(entry, scale, f"bar-{topic.id}-{number}"),
            )
        )
    remark = words.RANKING[topic.ranking] + (", so not ranked" if not topic.measured_alike else "")
    codes = [titles[set_id] for set_id, entries in topic.cells.items() if entries]
    return TopicContent(topic.title, remark, rows, "" if codes[1:] else codes[0])
