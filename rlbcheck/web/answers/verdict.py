"""The answer to an edit: the verdicts, what fails and where, the gauges, and what is still to be asked."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict

from rlbcheck.building.description import Building
from rlbcheck.building.expansion import lay_out, written_out
from rlbcheck.building.parts.inheritance import strengths_to_restate
from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.statements import field_place
from rlbcheck.engine.results import Finding, SetResult
from rlbcheck.files.submission import plain_fields
from rlbcheck.files.validation import validated_fields
from rlbcheck.parsing.problems import InputError
from rlbcheck.parsing.tree import Document
from rlbcheck.render.content import front_matter, wording
from rlbcheck.render.content.pier_plans import overstress_alerts
from rlbcheck.values.unknown import Unknown
from rlbcheck.web.answers import Answer
from rlbcheck.web.answers.findings import unmet_rules
from rlbcheck.web.answers.piers import pier_codes
from rlbcheck.web.messages import Case
from rlbcheck.web.offer import Offer
from rlbcheck.web.page_wording import problems_in_building
from rlbcheck.web.questions import Question, questions


def verdict(offer: Offer, case: Case) -> Answer:
    """A building that cannot be checked has `problems` in place of a verdict."""
    try:
        assessment = offer.assessed(case)
    except InputError as error:
        answer: Answer = {"problems": problems_in_building(error, case.building)}
        with suppress(InputError):
            answer["layout"] = layout(validated_fields(Document("building", case.building)))
        return answer
    plan = assessment.submission.measured.plan
    return {
        "verdicts": verdicts(assessment),
        "alerts": [*wording.alerts(assessment), *overstress_alerts(assessment)],
        "unmet": unmet_rules(assessment),
        "gaps": [
            {"storey": index, "ends": gap.ends}
            for index, storey in enumerate(plan.storeys)
            for gap in storey.closure.gaps
        ],
        "gauges": [gauge for result in assessment.sets for gauge in _gauges(result, assessment)],
        "pierCodes": pier_codes(assessment),
        "questions": list(map(_question, _to_ask_now(list(questions(assessment))))),
        "waivers": [
            {"applies": not use.objection, "text": f"{use.waiver.rule}. {wording.waiver_use(use)}"}
            for use in assessment.waiver_uses
        ],
        "layout": layout(assessment.submission.measured.building),
    }


def verdicts(assessment: Assessment) -> list[Answer]:
    return [asdict(front_matter.verdict(assessment, result)) for result in assessment.sets]


def layout(building: Building) -> list[Answer | None]:
    """For each storey whose walls come from a terrace or from changes, those walls and the slab's span."""
    if not (building.terrace or any(storey.changes for storey in building.storeys)):
        return []
    return [
        None
        if given.walls is not None
        else {
            "walls": [plain_fields(written_out(wall)) for wall in laid.walls],
            "span": laid.slab.span,
            # A list of these walls could not say that a strength is still wanted.
            "lacks_strengths": any(strengths_to_restate(wall.specification) for wall in laid.walls),
        }
        for given, laid in zip(building.storeys, lay_out(building), strict=True)
    ]


def _gauges(result: SetResult, assessment: Assessment) -> Iterator[Answer]:
    """Each least amount that a code asks for in both directions, such as the area of wall."""
    names = [storey.laid.name for storey in assessment.submission.measured.plan.storeys]
    for each in result.rules:
        if each.rule.for_each == "direction" and each.rule.level != "advisory":
            for finding in filter(_has_gauge, each.findings):
                yield {
                    "rule": each.rule.id,
                    "title": f"{wording.heading(each.rule, 'pass')}, {result.rule_set.title}",
                    "storey": names.index(finding.subject["storey"]),
                    "direction": finding.subject["direction"],
                    "tone": wording.finding_tone(each.rule, finding),
                    "value": wording.found(finding),
                    "limit": _limit(finding),
                    "ratio": 1 + finding.margin if math.isfinite(finding.margin) else None,
                }


def _has_gauge(finding: Finding) -> bool:
    return finding.check.requirement == "at_least" and not isinstance(finding.value, Unknown)


def _limit(finding: Finding) -> str:
    return "the limit awaits answers" if finding.missing else wording.needed(finding)


def _to_ask_now(wanted: list[Question]) -> list[Question]:
    """Each system has its own steel, so none is asked about until the system is known."""
    if all(each.request.field != "masonry.system" for each in wanted):
        return wanted
    return [each for each in wanted if not each.request.field.startswith("reinforcement.")]


def _question(question: Question) -> Answer:
    request = question.request
    return {
        "addresses": question.addresses,
        "isEither": len(request.fields) > 1,
        "place": field_place(request.fields[0]),
        "text": request.question,
        "remark": question.remark,
        "isForAdvice": request.is_for_advice_only,
    }
