"""The plans of a building alone, with no rule applied."""

from typing import NamedTuple

from rlbcheck.checking.site_values import site_values
from rlbcheck.files.office_file import Office
from rlbcheck.files.submission import Submission
from rlbcheck.render.content import closure_wording, front_matter, site_wording, wording
from rlbcheck.render.content.drawing_set import drawing_set
from rlbcheck.render.drawing.marks import Marks
from rlbcheck.render.formats.templates import fill


class Plans(NamedTuple):
    submission: Submission
    office: Office | None


def _content(plans: Plans) -> dict[str, object]:
    measured = plans.submission.measured
    overruled = site_wording.overruled(site_values(measured.building.site, plans.office))
    return {
        "title": measured.building.name or "Unnamed building",
        "office": front_matter.office(plans.office),
        "cautions": [
            *([wording.DRAFT] if measured.building.draft else []),
            *closure_wording.notes(measured.plan),
            *overruled,
        ],
        "drawings": drawing_set(measured, Marks()),
    }


def plans_html(plans: Plans) -> str:
    return fill("plans.html", **_content(plans))


def plans_pdf(plans: Plans) -> bytes:
    from rlbcheck.render.formats.pdf import typeset

    return typeset("plans.typ", _content(plans))


def plans_svg(plans: Plans) -> str:
    drawings = [plan.drawing for plan in drawing_set(plans.submission.measured, Marks()).plans]
    return fill("plans.svg", plans=drawings)
