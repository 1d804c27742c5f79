"""A list for the applicant of what they must still supply."""

from typing import Any

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.requests import requests
from rlbcheck.render import wording
from rlbcheck.render.digest import needs
from rlbcheck.render.page import Page


def write_request(page: Page, assessment: Assessment) -> None:
    page.heading(f"Information needed for {wording.title(assessment)}")
    for alert in wording.alerts(assessment):
        page.write(alert)
    wanted = needs(assessment)
    page.write(
        "Please state each of these." if wanted else "Nothing more is needed to decide the chosen rules."
    )
    for number, need in enumerate(wanted, 1):
        page.gap()
        page.item(f"{number}.", need.question, 5)
        page.write(f"Needed by {need.clauses}.", 5)
        page.write(f"In the file: {need.field}", 5, "dim")


def request_json(assessment: Assessment) -> dict[str, Any]:
    items = [
        {
            "fields": list(request.fields),
            "meaning": request.question,
            "rules": [rule.id for _, rule in request.needed_by],
        }
        for request in requests(assessment)
    ]
    return {"format": 1, "verdict": assessment.verdict, "requests": items}
