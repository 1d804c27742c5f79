"""The plans of a building alone, with no rule applied."""

from rlbcheck.facts.statements import cautions
from rlbcheck.readers.submission import Submission
from rlbcheck.render.drawing.marks import Marks
from rlbcheck.render.drawing_set import drawing_set
from rlbcheck.render.templates import fill


def _content(submission: Submission) -> dict[str, object]:
    whole = submission.whole
    title = whole.building.name or "Unnamed building"
    return {"title": title, "cautions": list(cautions(whole)), "drawings": drawing_set(whole, Marks())}


def plans_html(submission: Submission) -> str:
    return fill("plans.html", **_content(submission))


def plans_pdf(submission: Submission) -> bytes:
    from rlbcheck.render.as_pdf import typeset

    return typeset("plans.typ", _content(submission))


def plans_svg(submission: Submission) -> str:
    plans = [plan.drawing for plan in drawing_set(submission.whole, Marks()).plans]
    return fill("plans.svg", plans=plans)
