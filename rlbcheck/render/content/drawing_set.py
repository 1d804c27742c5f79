"""The drawings of a report, each plan with the key to its marks."""

from dataclasses import dataclass

from rlbcheck.engine.rules import Rule
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.render.content import wording
from rlbcheck.render.content.report import Link
from rlbcheck.render.drawing.canvas import Drawing
from rlbcheck.render.drawing.elevation import draw_elevations, stacks_at_fault
from rlbcheck.render.drawing.marks import Mark, Marks, rule_anchor
from rlbcheck.render.drawing.plan import draw_plan

_MOST_ELEVATIONS = 24
LEGEND = (
    "Dimensions are in metres between centre lines, and thicknesses in millimetres. Shear walls are dark, "
    "bearing walls grey and partitions white."
)
MARK_LEGEND = (
    "A square and cross-hatching mark a failure; a diamond and single hatching, a referral; "
    "a circle, advice, a waiver or a statement to correct."
)


@dataclass(frozen=True)
class KeyRow:
    """A row of a plan's key: the marks that fail the same rules."""

    tone: str
    badge: str
    marks: list[Link]
    rules: list[Link]


@dataclass(frozen=True)
class KeyedPlan:
    drawing: Drawing
    key: list[KeyRow]


@dataclass(frozen=True)
class DrawingSet:
    legend: str
    plans: list[KeyedPlan]
    elevations: list[Drawing]
    elevations_left_out: int


def drawing_set(measured: MeasuredBuilding, marks: Marks) -> DrawingSet:
    plans = [
        KeyedPlan(draw_plan(measured.plan, s, marks.on(s)), _key(marks.on(s))) for s in measured.plan.levels
    ]
    stacks = stacks_at_fault(measured, marks)
    return DrawingSet(
        legend=f"{LEGEND} {MARK_LEGEND}" if any(plan.key for plan in plans) else LEGEND,
        plans=plans,
        elevations=list(draw_elevations(measured, marks, stacks[:_MOST_ELEVATIONS])),
        elevations_left_out=len(stacks[_MOST_ELEVATIONS:]),
    )


def _rule_name(mark: Mark, rule: Rule) -> str:
    """The rule's id, with its status if that is milder than the row's badge."""
    tone = mark.faults[rule]
    return rule.id if tone == mark.tone else f"{rule.id} ({wording.STATUS[tone].lower()})"


def _key(marks: list[Mark]) -> list[KeyRow]:
    by_faults: dict[object, list[Mark]] = {}
    for mark in marks:
        by_faults.setdefault(tuple(mark.faults.items()), []).append(mark)
    return [
        KeyRow(
            tone=group[0].tone,
            badge=wording.STATUS[group[0].tone],
            marks=[
                Link(f"mark-{m.number}", f"{m.number}: {m.place}") if m.number else Link("", m.place)
                for m in group
            ],
            rules=[Link(rule_anchor(rule), _rule_name(group[0], rule)) for rule in group[0].rules],
        )
        for group in by_faults.values()
    ]
