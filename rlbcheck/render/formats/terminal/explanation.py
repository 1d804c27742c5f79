"""One rule on one building, with all its working, for a terminal."""

from collections.abc import Iterable

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.conditions import checked_topics
from rlbcheck.engine.prose.lines import WorkingLine
from rlbcheck.engine.results import RuleResult, SetResult
from rlbcheck.engine.rules import Rule, elements_for
from rlbcheck.engine.working import Step, working
from rlbcheck.mends.results import Mend
from rlbcheck.render.content import front_matter, mend_wording, site_wording, wording
from rlbcheck.render.content.workings import group_by_working
from rlbcheck.render.formats.terminal.page import STYLES, Page
from rlbcheck.render.formats.terminal.rules import write_rule_heading

_MOST_PLACES = 12
_COLUMN = 11


def write_explanation(page: Page, assessment: Assessment, result: RuleResult, mend: Mend | None) -> None:
    owner = next(each for each in assessment.results if result in each.rules)
    rule = result.rule
    write_rule_heading(page, owner.rule_set, rule)
    page.heading(f"{assessment.name}: {wording.badge(result).upper()}")
    if assessment.office:
        for line in (front_matter.office(assessment.office), *site_wording.overruled(assessment.site_values)):
            page.write(line)
        page.gap()
    if not result.findings:
        _why_not_applicable(page, assessment, owner, rule)
    if mend:
        page.write(mend_wording.mend(mend))
        page.gap()
    for group in group_by_working(result, with_trace=True):
        page.item(wording.STATUS[group.tone].upper(), group.statement, _COLUMN, STYLES[group.tone])
        page.write(f"Where: {wording.places(group.findings, _MOST_PLACES)}.", _COLUMN)
        _steps(page, group.steps)
        if group.trace:
            page.write("As the rule file has it:", _COLUMN, "dim")
        _steps(page, group.trace)
        page.gap()


def _why_not_applicable(page: Page, assessment: Assessment, owner: SetResult, rule: Rule) -> None:
    elements = elements_for(rule, assessment.root)
    if not owner.is_covered:
        page.write(owner.rule_set.not_covered)
    elif rule.unless_checked in checked_topics(assessment.sets):
        page.write("A chosen rule set has checked this matter, so the condition is met.")
    elif not elements:
        page.write(f"The building has no {rule.for_each.replace('_', ' ')} to check.")
    else:
        why = (
            "It applies nowhere, or the file does not state what it compares"
            if rule.level == "input"
            else "Its condition holds nowhere"
        )
        page.write(f"{why}. For {wording.place(elements[0].subject)}:")
        _steps(page, working(rule.checks[0], elements[0]))


def _steps(page: Page, steps: Iterable[Step | WorkingLine]) -> None:
    for step in steps:
        page.write(str(step), _COLUMN + 2 * min(step.depth, 10), "dim" if step.depth else "", hang=4)
