"""Checks a building against rule sets, and searches for the mends that each asks for."""

from collections.abc import Sequence

from rlbcheck.checking.assessment import Assessment, assess
from rlbcheck.comparing.extras import changes_grades, extras
from rlbcheck.comparing.figures import shared_figures
from rlbcheck.comparing.rates import Rates
from rlbcheck.comparing.results import SideBySide, Upgrade
from rlbcheck.engine.comparison import align_topics
from rlbcheck.engine.rules import RuleSet
from rlbcheck.files.office_file import Office
from rlbcheck.files.submission import Submission
from rlbcheck.mends.fixing import fix
from rlbcheck.parsing.problems import refusal


def side_by_side(
    submission: Submission | None,
    rule_sets: Sequence[RuleSet],
    office: Office | None,
    *,
    mends: bool = True,
    rates: Rates | None = None,
) -> SideBySide:
    if rates and (submission is None or not mends):
        mend = "Name a building file" if submission is None else "Let the mends be searched for"
        raise refusal("", "Rates price the mends of a building.", f"{mend}, or leave the rates out.")
    if submission is None:
        return SideBySide(rule_sets, align_topics(rule_sets))
    assessment = assess(submission, rule_sets, office=office)
    # The conditions of a pass ask more of a set that has no other beside it, as of a parapet that it omits.
    alone = {
        each: assess(submission, [each], office=office) if rule_sets[1:] else assessment for each in rule_sets
    }
    unmet = {
        each: checked for each, checked in alone.items() if checked.verdict not in ("pass", "not_applicable")
    }
    return SideBySide(
        rule_sets,
        align_topics(rule_sets, assessment.sets),
        assessment,
        shared_figures(assessment),
        alone,
        {each: _upgrade(checked) for each, checked in unmet.items()} if mends else {},
        rates,
    )


def _upgrade(alone: Assessment) -> Upgrade:
    fixed = fix(alone)
    steps = dict.fromkeys(step for mend in fixed.mends for step in mend.steps)
    before, after = alone.submission.measured, fixed.after.submission.measured
    return Upgrade(list(steps), fixed.after, extras(before, after), changes_grades(before, after))
