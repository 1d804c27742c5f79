"""Results and comparisons as spreadsheets."""

from collections.abc import Iterator, Mapping

from openpyxl import Workbook
from openpyxl.formatting.rule import DataBar, FormatObject
from openpyxl.formatting.rule import Rule as FormatRule

from rlbcheck.checking.assessment import Assessment
from rlbcheck.comparing.results import SideBySide
from rlbcheck.engine.rules import Rule
from rlbcheck.files.workbook import Cells, add_sheet, new_workbook, workbook_bytes
from rlbcheck.mends.results import Mend
from rlbcheck.render.content import wording
from rlbcheck.render.content.comparison.document import comparison_content, shown_entries
from rlbcheck.render.content.front_matter import Basis, VerdictContent
from rlbcheck.render.content.report import RuleContent, report_content
from rlbcheck.render.drawing.margins import full_scale
from rlbcheck.render.drawing.marks import Marks
from rlbcheck.render.formats.comparison.answer_sheets import add_answer_sheets
from rlbcheck.render.formats.json import finding_json
from rlbcheck.values.numbers import in_unit
from rlbcheck.values.units import printed_symbol

_SUMMARY = {"Item": 24, "Result": 30, "Meaning": 80}
_RULES = {"Rule": 28, "Status": 11, "Requirement": 44, "Clause": 24, "Least margin": 44, "Mend": 60}
_FINDINGS = {
    "Rule": 28, "Status": 11, "Storey": 12, "Element": 28, "Value": 12, "Must be": 11, "Limit": 12, "Unit": 8,
    "Finding": 60,
}  # fmt: skip
_COMPARISON = {
    "Topic": 22, "Code": 18, "Must be": 22, "Limit": 24, "Building": 24, "Unit": 8, "Status": 11,
    "Ranking": 24, "Measures": 40, "Rule": 26, "Clause": 24,
}  # fmt: skip


def report_xlsx(assessment: Assessment, mends: Mapping[Rule, Mend]) -> bytes:
    report, book = report_content(assessment, Marks(), mends), new_workbook()
    summary: list[Cells] = [
        ["Building", assessment.name],
        ["Reference", assessment.submission.measured.building.reference],
        *([pair.label, pair.text] for pair in (*report.identity, *report.about, *report.rests_on)),
        *map(_verdict, (report.overall, *(each.verdict for each in report.sets))),
        *map(_condition, report.conditions),
        *(["Alert", None, alert] for alert in report.alerts),
        *([each.verdict.title, pair.label, pair.text] for each in report.sets for pair in each.figures),
        ["Note", None, report.disclaimer],
    ]
    add_sheet(book, "Summary", _SUMMARY, summary)
    rules = (rule for each in report.sets for rule in each.rules)
    rows = ([r.id, r.badge, r.title, r.citation, r.summary, r.mend] for r in rules)
    for sheet in (
        add_sheet(book, "Rules", _RULES, rows),
        add_sheet(book, "Findings", _FINDINGS, _findings(assessment)),
    ):
        sheet.auto_filter.ref = sheet.dimensions
    needs = ([need.question, need.field, need.clauses] for need in report.needs)
    add_sheet(book, "Still needed", {"What": 70, "Field": 40, "Needed by": 50}, needs)
    _add_basis(book, report.basis)
    return workbook_bytes(book)


def _verdict(verdict: VerdictContent) -> Cells:
    return [verdict.title, verdict.badge, f"{verdict.sentence} {verdict.tally}"]


def _condition(rule: RuleContent) -> Cells:
    groups = (
        " ".join([f"{g.places}: {g.statement}" if rule.where else g.statement, *g.waivers])
        for g in rule.groups
    )
    remarks = (f"{remark.label}: {remark.text}" for remark in rule.remarks)
    lines = [f"{rule.title} ({rule.id}).", *dict.fromkeys(groups), rule.mend, *remarks]
    return ["Condition of any pass", rule.badge, "\n".join(filter(None, lines))]


def _add_basis(book: Workbook, basis: Basis) -> None:
    rows = ([section.title, row.label, row.text] for section in basis for row in section.rows)
    add_sheet(book, "Basis", {"Section": 24, "Item": 36, "Statement": 100}, rows)


def _findings(assessment: Assessment) -> Iterator[Cells]:
    for each in (each for result in assessment.sets for each in result.rules):
        for finding in each.findings:
            plain, waiver = finding_json(each.rule, finding), assessment.waiver_of(finding)
            limit = plain["limit"]
            yield [
                each.rule.id,
                wording.finding_badge(each.rule, finding),
                finding.subject.get("storey"),
                wording.place(finding.subject, without=["storey"]),
                _in_words(plain["value"]),
                plain["requirement"].replace("_", " ") if finding.limits else None,
                _in_words(", ".join(map(str, limit)) if isinstance(limit, list) else limit),
                printed_symbol(finding.check.unit.symbol) or None,
                wording.statement(each.rule, finding) + (f" {wording.waiver(waiver)}" if waiver else ""),
            ]


def _in_words(value: str | float | bool | None) -> str | float | bool | None:
    return value.replace("_", " ") if isinstance(value, str) else value


def comparison_xlsx(comparison: SideBySide) -> bytes:
    """The limit and the building's value each have a data bar, and within a topic all share one scale."""
    content, book = comparison_content(comparison), new_workbook()
    add_answer_sheets(book, comparison, content)
    rows: list[Cells] = []
    scales: list[float] = []
    for topic, shown in zip(content.topics, filter(None, map(shown_entries, comparison.topics)), strict=True):
        for row, (_, entry) in zip(topic.rows, shown, strict=True):
            unit = entry.check.unit
            limit = in_unit(entry.limits[-1 if entry.is_minimum else 0], unit) if entry.limits else None
            value = row.value if entry.value is None else in_unit(entry.value, unit)
            ranking = "strictest" if row.is_strictest else topic.remark
            rows.append(
                [
                    topic.title,
                    row.code,
                    row.limit,
                    limit,
                    value,
                    printed_symbol(unit.symbol),
                    row.badge,
                    ranking,
                    row.measures,
                    row.rule,
                    row.clause,
                ]
            )
            scales.append(in_unit(full_scale([each for _, each in shown], entry), unit))
    sheet = add_sheet(book, "Comparison", _COMPARISON, rows)
    for number, scale in enumerate(scales, 2):
        for column, colour in (("D", "9AA5B1"), ("E", "638EC6")) if scale > 0 else ():
            ends = [FormatObject("num", 0), FormatObject("num", scale)]
            bar = FormatRule("dataBar", dataBar=DataBar(0, 100, cfvo=ends, color=colour))
            sheet.conditional_formatting.add(f"{column}{number}", bar)
    notes: list[Cells] = [
        ["Subject", content.title],
        *([[content.office]] if content.office else []),
        *(_verdict(code.verdict) for code in content.answer.codes),
        *map(_condition, content.conditions),
        *(["Alert", None, alert] for alert in content.alerts),
        *([section.title, row.label, row.text] for section in content.answer.figures for row in section.rows),
        ["Note", None, content.disclaimer],
    ]
    add_sheet(book, "Summary", _SUMMARY, notes)
    _add_basis(book, content.basis)
    return workbook_bytes(book)
