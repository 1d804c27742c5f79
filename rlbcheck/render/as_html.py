"""The report as one page that needs nothing else."""

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.requests import requests
from rlbcheck.facts.statements import assumptions, declarations
from rlbcheck.render import wording
from rlbcheck.render.templates import fill
from rlbcheck.render.workings import worked
from rlbcheck.version import __version__


def report_html(assessment: Assessment) -> str:
    whole = assessment.submission.whole
    return fill(
        "report.html",
        assessment=assessment,
        words=wording,
        worked=worked,
        requests=requests(assessment),
        assumptions=[*assessment.submission.notices, *assumptions(whole)],
        declarations=list(declarations(whole.building)),
        version=__version__,
    )
