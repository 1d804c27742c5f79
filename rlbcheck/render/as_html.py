"""Documents as single pages that need nothing else."""

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.comparing import SideBySide
from rlbcheck.render.comparison_digest import comparison_digest
from rlbcheck.render.digest import digest
from rlbcheck.render.drawing.marks import Marks
from rlbcheck.render.drawing_set import drawing_set
from rlbcheck.render.templates import fill


def report_content(assessment: Assessment, with_mends: bool = True) -> dict[str, object]:
    marks = Marks(assessment)
    return {
        "report": digest(assessment, marks, with_mends),
        "drawings": drawing_set(assessment.submission.whole, marks),
    }


def report_html(assessment: Assessment) -> str:
    return fill("report.html", **report_content(assessment))


def comparison_html(comparison: SideBySide) -> str:
    return fill("comparison.html", comparison=comparison_digest(comparison))
