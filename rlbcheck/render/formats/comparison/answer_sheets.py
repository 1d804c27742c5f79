"""The sheets that a comparison's workbook opens with."""

from collections.abc import Iterator

from openpyxl import Workbook

from rlbcheck.comparing.results import SideBySide, Upgrade
from rlbcheck.files.workbook import Cells, add_sheet, cell
from rlbcheck.render.content.comparison.answer import CodeAnswer
from rlbcheck.render.content.comparison.document import ComparisonContent
from rlbcheck.render.content.comparison.quantities import UNIT_SIGNS

_NOTE_POINTS = 32


def add_answer_sheets(book: Workbook, comparison: SideBySide, content: ComparisonContent) -> None:
    answer, rates = content.answer, comparison.rates
    columns = {"Code": 24}
    if answer.codes:
        columns |= {"As drawn": 13, "Once mended": 13}
        columns |= {f"Extra {material} ({unit})": 14 for material, unit in UNIT_SIGNS.items()}
        columns |= {f"Cost ({rates.currency})" if rates.currency else "Cost": 16} if rates else {}
        columns |= {"What it would take": 70}
    strictest = {pair.label: pair.text for pair in answer.strictest}
    rows: list[Cells] = [[title, text] for title, text in strictest.items()]
    if answer.codes:
        rows = [
            [*_code(comparison, code, comparison.upgrades.get(rule_set)), strictest.get(rule_set.title)]
            for rule_set, code in zip(comparison.rule_sets, answer.codes, strict=True)
        ]
    notes = [
        f"{content.title}. {content.date}. {content.office}".strip(),
        answer.headline,
        *answer.quantity_notes,
        answer.not_ranked,
        content.disclaimer,
    ]
    sheet = add_sheet(book, "Answer", {**columns, "Strictest in": 50 if answer.codes else 110}, rows)
    sheet.append([])
    for number, note in enumerate(filter(None, notes), len(rows) + 3):
        sheet.append([cell(sheet, note)])
        sheet.merge_cells(start_row=number, end_row=number, start_column=1, end_column=len(columns) + 1)
        sheet.row_dimensions[number].height = _NOTE_POINTS
    if details := [[code.verdict.title, *row] for code in answer.codes for row in _labelled(code)]:
        add_sheet(book, "What it would take", {"Code": 24, "Item": 24, "Statement": 110}, details)


def _code(comparison: SideBySide, code: CodeAnswer, upgrade: Upgrade | None) -> Cells:
    """An amount is a number only if all of it is known, so that a sum cannot take a part for the whole."""
    amounts: list[object] = [None] * (len(UNIT_SIGNS) + bool(comparison.rates))
    if upgrade and code.mended:
        numbers = [
            None if extra.not_known else round(extra.known_part, 2) for extra in upgrade.extras.values()
        ]
        if comparison.rates:
            cost = comparison.rates.cost(upgrade.extras)
            numbers.append(None if cost.unpriced or cost.unmeasured else cost.amount)
        amounts = [
            text if number is None else number for number, text in zip(numbers, code.amounts, strict=True)
        ]
    lines = [f"{pair.label}: {pair.text}" for pair in code.brief]
    after = code.mended.badge if code.mended else None
    return [
        code.verdict.title,
        code.verdict.badge,
        after,
        *amounts,
        "\n".join(lines) or code.outcome or "Nothing.",
    ]


def _labelled(code: CodeAnswer) -> Iterator[tuple[str, str]]:
    """Each row with its label, so that the sheet can be filtered."""
    label = ""
    for pair in code.detail:
        label = pair.label or label
        yield label, pair.text
