"""The calculation sheet, in each of its formats."""

from dataclasses import asdict
from typing import Any

from rlbcheck.checking.assessment import Assessment
from rlbcheck.render.content.calculation import Chapter, SetSheet, calc_sheet
from rlbcheck.render.formats.json import basis_json
from rlbcheck.render.formats.terminal.page import STYLES, Page
from rlbcheck.render.formats.terminal.report import write_office_site, write_verdicts

_COLUMN = 10


def calc_html(assessment: Assessment) -> str:
    from rlbcheck.render.formats.templates import fill

    return fill("calculation.html", sheet=calc_sheet(assessment))


def calc_pdf(assessment: Assessment) -> bytes:
    from rlbcheck.render.formats.pdf import typeset

    return typeset("calculation.typ", {"sheet": calc_sheet(assessment)})


def calc_json(assessment: Assessment) -> dict[str, Any]:
    rule_sets = [
        {
            "id": each.verdict.id,
            "verdict": each.verdict.tone,
            "checks": [{"rule": o.id, "outcome": o.tone, "summary": o.summary} for o in each.outcomes],
            "calculations": [_chapter_json(chapter) for chapter in each.chapters],
        }
        for each in calc_sheet(assessment).sets
    ]
    return {"format": 1, "verdict": assessment.verdict, "rulesets": rule_sets, **basis_json(assessment)}


def _chapter_json(chapter: Chapter) -> dict[str, Any]:
    sections = [
        {
            "title": s.title,
            "same_for": s.same_for,
            "remarks": s.remarks,
            "lines": [asdict(step) for step in s.steps],
        }
        for s in chapter.sections
    ]
    return {
        "title": chapter.title,
        "status": chapter.status,
        "reason": chapter.reason or None,
        "sections": sections,
    }


def write_calc(page: Page, assessment: Assessment) -> None:
    sheet = calc_sheet(assessment)
    write_verdicts(page, assessment)
    write_office_site(page, assessment)
    page.gap()
    page.write(sheet.how_to_read)
    for each in sheet.sets:
        for chapter in each.chapters:
            _chapter(page, chapter)
        _outcomes(page, each)
    page.gap()
    page.write(sheet.disclaimer)


def _chapter(page: Page, chapter: Chapter) -> None:
    page.heading(chapter.title)
    if chapter.reason:
        page.item(chapter.status.upper(), chapter.reason, 12, STYLES[chapter.status])
    for section in chapter.sections:
        page.gap()
        page.write(section.title, style="bold")
        if section.same_for:
            page.write(f"The same for: {'; '.join(section.same_for)}.", style="dim")
        for step in section.steps:
            about = step.meaning + (f" [{step.source}]" if step.source else "")
            if step.formula:
                page.item(step.symbol, about, _COLUMN, indent=1)
                page.write(
                    "= " + " = ".join(filter(None, (step.formula, step.numbers, step.result))),
                    _COLUMN,
                    hang=2,
                )
            else:
                page.item(step.symbol, f"= {step.result}: {about}", _COLUMN, indent=1)
        for remark in section.remarks:
            page.write(remark, 1)


def _outcomes(page: Page, sheet: SetSheet) -> None:
    if sheet.figures or sheet.outcomes:
        page.heading(f"{sheet.verdict.title}: results")
    for pair in sheet.figures:
        page.write(f"{pair.label}: {pair.text}", hang=4)
    for outcome in sheet.outcomes:
        page.item(
            outcome.badge.upper(),
            f"{outcome.title} ({outcome.id}; {outcome.citation})",
            _COLUMN,
            STYLES[outcome.tone],
        )
        page.write(outcome.summary, _COLUMN)
        for line in outcome.working:
            page.write(line.text, _COLUMN + 2 * min(line.depth + 1, 10), "dim", hang=4)
