"""The text of the calculation sheet, shared by every format."""

from dataclasses import dataclass, field

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.calculations import calculated_rules, calculations, information_values
from rlbcheck.engine.results import RuleResult, SetResult, governing
from rlbcheck.engine.working import working
from rlbcheck.methods import notation
from rlbcheck.methods.calculation import Calculation, Part
from rlbcheck.methods.traced import Figure
from rlbcheck.render.content import front_matter, wording
from rlbcheck.render.content.front_matter import Basis, Pair, VerdictContent
from rlbcheck.render.content.report import Line, RuleContent, unmet_conditions
from rlbcheck.render.drawing.canvas import Drawing
from rlbcheck.render.drawing.charts import draw_picture
from rlbcheck.render.drawing.marks import Marks
from rlbcheck.values.numbers import in_unit
from rlbcheck.values.units import UNITS
from rlbcheck.values.unknown import Unknown, merge_unknowns

HOW_TO_READ = "Each figure is worked once, where it is first needed. Figures are rounded only for display."


@dataclass(frozen=True)
class SheetStep:
    symbol: str
    meaning: str
    formula: str
    numbers: str
    result: str
    source: str
    value: float | None
    unit: str


@dataclass(frozen=True)
class SheetSection:
    title: str
    steps: list[SheetStep]
    remarks: list[str]
    drawings: list[Drawing]
    same_for: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Chapter:
    """`status` is `done`; `refer`, outside the method's range; or `incomplete`."""

    title: str
    status: str
    reason: str
    sections: list[SheetSection]


@dataclass(frozen=True)
class Outcome:
    id: str
    title: str
    citation: str
    tone: str
    badge: str
    summary: str
    working: list[Line]


@dataclass(frozen=True)
class SetSheet:
    verdict: VerdictContent
    figures: list[Pair]
    outcomes: list[Outcome]
    chapters: list[Chapter]


@dataclass(frozen=True)
class CalcSheet:
    title: str
    office: str
    about: list[Pair]
    alerts: list[str]
    conditions: list[RuleContent]
    how_to_read: str
    sets: list[SetSheet]
    basis: Basis
    disclaimer: str


def calc_sheet(assessment: Assessment) -> CalcSheet:
    builder = _SheetBuilder()
    return CalcSheet(
        title=wording.title(assessment),
        office=front_matter.office(assessment.office),
        about=front_matter.about(assessment),
        alerts=wording.alerts(assessment),
        conditions=unmet_conditions(assessment, Marks(), {}),
        how_to_read=HOW_TO_READ,
        sets=[builder.rule_set(assessment, result) for result in assessment.sets],
        basis=front_matter.basis(assessment),
        disclaimer=wording.DISCLAIMER,
    )


def _step(figure: Figure) -> SheetStep:
    formula, numbers, result = (
        notation.in_symbols(figure),
        notation.in_numbers(figure),
        notation.result(figure),
    )
    value = None if isinstance(figure.value, Unknown) else in_unit(figure.value, UNITS[figure.unit])
    numbers = "" if numbers in (formula, result) else numbers
    return SheetStep(
        figure.symbol, figure.meaning, formula, numbers, result, figure.source, value, figure.unit
    )


def _outcome(result: RuleResult) -> Outcome:
    rule, worst = result.rule, governing(result.findings)
    assert worst is not None
    steps = [] if worst.missing else working(worst.check, worst.element, wording.digits(worst))
    first = next((index for index, step in enumerate(steps) if step.depth == 0 and step.name != "applies"), 0)
    return Outcome(
        id=rule.id,
        title=wording.heading(rule, result.status),
        citation=wording.citation(rule),
        tone=wording.tone(result),
        badge=wording.badge(result),
        summary=f"{wording.place(worst.subject)}: {wording.statement(rule, worst)}",
        working=[Line(step.depth, str(step)) for step in steps[first:]] if worst.limits else [],
    )


class _SheetBuilder:
    """Tracks what is already on the sheet, so that identical walls and shared working are shown once."""

    def __init__(self) -> None:
        self._shown: set[SheetStep] = set()
        self._sections: dict[object, SheetSection] = {}

    def rule_set(self, assessment: Assessment, result: SetResult) -> SetSheet:
        chapters = (self._chapter(calculation) for calculation in calculations(assessment, result))
        return SetSheet(
            verdict=front_matter.verdict(assessment, result),
            figures=[front_matter.information_row(each) for each in information_values(assessment, result)],
            outcomes=[_outcome(each) for each in calculated_rules(result)],
            chapters=[chapter for chapter in chapters if chapter.sections or chapter.reason],
        )

    def _chapter(self, calculation: Calculation) -> Chapter:
        if (out_of_range := calculation.out_of_range) is not None:
            status = "refer" if out_of_range.reason else "incomplete"
            return Chapter(calculation.title, status, wording.why_unknown(out_of_range), [])
        parts = list(calculation.parts())
        unknown = merge_unknowns(figure.value for part in parts for figure in part.figures)
        status = "refer" if unknown.reason else "incomplete" if unknown.fields else "done"
        reason = "" if status == "done" else wording.why_unknown(unknown)
        return Chapter(calculation.title, status, reason, [s for part in parts if (s := self._section(part))])

    def _section(self, part: Part) -> SheetSection | None:
        seen: set[Figure] = set()
        steps = [(each, _step(each)) for figure in part.figures for each in notation.steps_to(figure, seen)]
        signature = (*(step for _, step in steps), *part.remarks) if steps else part.title
        if (duplicate := self._sections.get(signature)) is not None:
            if part.title != duplicate.title and part.title not in duplicate.same_for:
                duplicate.same_for.append(part.title)
            return None
        new = [step for figure, step in steps if step not in self._shown or figure in part.figures]
        self._shown.update(new)
        drawings = (
            draw_picture(picture, f"picture-{len(self._sections)}-{n}")
            for n, picture in enumerate(part.pictures)
        )
        self._sections[signature] = SheetSection(
            part.title, new, list(part.remarks), list(filter(None, drawings))
        )
        return self._sections[signature]
