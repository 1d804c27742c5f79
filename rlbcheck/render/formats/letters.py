"""Letters to an applicant, as HTML and as PDF. Each is dated on the day that it is written."""

import datetime

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.resubmission import Resubmission
from rlbcheck.render.content.paperwork.request_letter import request_letter
from rlbcheck.render.content.paperwork.resubmission_letter import resubmission_letter
from rlbcheck.render.formats.pdf import typeset
from rlbcheck.render.formats.templates import fill


def request_html(assessment: Assessment) -> str:
    return fill("correspondence.html", letter=request_letter(assessment, datetime.date.today()))


def request_pdf(assessment: Assessment) -> bytes:
    return typeset("correspondence.typ", {"letter": request_letter(assessment, datetime.date.today())})


def resubmission_html(change: Resubmission) -> str:
    return fill("correspondence.html", letter=resubmission_letter(change, datetime.date.today()))


def resubmission_pdf(change: Resubmission) -> bytes:
    return typeset("correspondence.typ", {"letter": resubmission_letter(change, datetime.date.today())})
