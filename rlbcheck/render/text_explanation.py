"""One rule on one building, with all its working, for a terminal."""

from collections.abc import Iterable

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.mends.verified import best_mend
from rlbcheck.engine.evaluation import elements_for
from rlbcheck.engine.results import SetResult
from rlbcheck.engine.rules import Rule
from rlbcheck.engine.working import Step, working
from rlbcheck.render import wording
from rlbcheck.render.page import STYLES, Page
from rlbcheck.render.text_rules import write_rule_heading
from rlbcheck.render.workings import worked

_MOST_PLACES = 12
_COLUMN = 9


def write_explanation(page: Page, assessment: Assessment, rule: Rule) -> None:
    owner, result = next((s, each) for s in assessment.sets for each in s.rules if each.rule is rule)
    write_rule_heading(page, owner.rule_set, rule)
    page.heading(f"{assessment.name}: {wording.badge(rule, result.status).upper()}")
    if not result.findings:
        _why_not(page, assessment, owner, rule)
    if result.status == "fail" and (mend := best_mend(assessment, result)):
        page.write(wording.mend(mend))
        page.gap()
    for group in worked(result.findings):
        style = STYLES[wording.tone(rule, group.status)]
        page.item(wording.badge(rule, group.status).upper(), group.statement, _COLUMN, style)
        page.write(f"Where: {wording.places(group.findings, _MOST_PLACES)}.", _COLUMN)
        _steps(page, group.steps)
        page.gap()


def _why_not(page: Page, assessment: Assessment, owner: SetResult, rule: Rule) -> None:
    elements = elements_for(rule, assessment.root)
    if not owner.is_covered:
        page.write(owner.rule_set.not_covered)
    elif not elements:
        page.write(f"The building has no {rule.for_each.replace('_', ' ')} to check.")
    else:
        page.write(f"Its condition holds nowhere. For {wording.place(elements[0].subject)}:")
        _steps(page, working(rule.checks[0], elements[0]))


def _steps(page: Page, steps: Iterable[Step]) -> None:
    for step in steps:
        page.write(str(step), _COLUMN + 2 * min(step.depth, 10), "dim" if step.depth else "", hang=4)
