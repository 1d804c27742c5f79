"""The text of a report, shared by every format."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.calculations import information_values
from rlbcheck.checking.requests import requests
from rlbcheck.engine.results import STATUSES, RuleResult, SetResult, finding_rank, governing
from rlbcheck.engine.rules import Rule
from rlbcheck.mends.results import Mend
from rlbcheck.render.content import front_matter, wording
from rlbcheck.render.content.front_matter import Basis, Pair, VerdictContent
from rlbcheck.render.content.workings import WorkingGroup, group_by_working
from rlbcheck.render.drawing.marks import Marks, rule_anchor
from rlbcheck.render.drawing.plan import plan_anchor

_MOST_KEY_FAILURES = 5
_MOST_PLACES = 60


@dataclass(frozen=True)
class Link:
    anchor: str
    text: str


@dataclass(frozen=True)
class Line:
    depth: int
    text: str


@dataclass(frozen=True)
class FindingGroup:
    tone: str
    badge: str
    statement: str
    places: str
    waivers: list[str]
    marks: list[Link]
    working: list[Line]


@dataclass(frozen=True)
class RuleContent:
    id: str
    anchor: str
    title: str
    source: str
    citation: str
    status: str
    tone: str
    badge: str
    summary: str
    where: str
    remarks: list[Pair]
    mend: str
    groups: list[FindingGroup]


@dataclass(frozen=True)
class SetContent:
    verdict: VerdictContent
    rules: list[RuleContent]
    not_applicable: list[str]
    figures: list[Pair]


@dataclass(frozen=True)
class Need:
    question: str
    field: str
    clauses: str


@dataclass(frozen=True)
class ReportContent:
    title: str
    office: str
    about: list[Pair]
    overall: VerdictContent
    conditions: list[RuleContent]
    sets: list[SetContent]
    alerts: list[str]
    worst: list[RuleContent]
    more_failures: int
    needs: list[Need]
    basis: Basis
    disclaimer: str


def report_content(assessment: Assessment, marks: Marks, mends: Mapping[Rule, Mend]) -> ReportContent:
    rules = {
        each.rule: _rule(assessment, result, each, marks, mends.get(each.rule))
        for result in assessment.sets
        for each in result.rules
    }
    failed = [
        each for result in assessment.sets for each in result.having("fail") if each.level != "advisory"
    ]
    worst = [rules[rule] for rule in _key_failures(failed)][:_MOST_KEY_FAILURES]
    return ReportContent(
        title=wording.title(assessment),
        office=front_matter.office(assessment.office),
        about=front_matter.about(assessment),
        overall=front_matter.overall(assessment),
        conditions=unmet_conditions(assessment, marks, mends),
        sets=[_set(assessment, result, rules) for result in assessment.sets],
        alerts=wording.alerts(assessment),
        worst=worst,
        more_failures=len(failed) - len(worst),
        needs=needs(assessment),
        basis=front_matter.basis(assessment),
        disclaimer=wording.DISCLAIMER,
    )


def unmet_conditions(assessment: Assessment, marks: Marks, mends: Mapping[Rule, Mend]) -> list[RuleContent]:
    """Each with only the findings that do not pass."""
    unmet = (
        replace(r, findings=tuple(r.having("fail", "missing", "waived"))) for r in assessment.unmet_conditions
    )
    return [
        _rule(assessment, assessment.conditions, r, marks, mends.get(r.rule)) for r in _worst_first(unmet)
    ]


def _worst_first(results: Iterable[RuleResult]) -> list[RuleResult]:
    return sorted(wording.by_severity(results), key=lambda each: STATUSES.index(each.status))


def needs(assessment: Assessment) -> list[Need]:
    return [
        Need(
            request.question + (" (For advice only.)" if request.is_for_advice_only else ""),
            request.field,
            ". ".join(request.clauses),
        )
        for request in requests(assessment)
    ]


def _key_failures(failed: list[RuleResult]) -> Iterator[Rule]:
    """Required rules first, the furthest from their limits first, and one to a topic."""
    topics = set()
    for each in wording.by_severity(
        sorted(failed, key=lambda each: min(map(finding_rank, each.findings))[-1])
    ):
        topic = each.rule.checks[0].topic or each.rule.id.partition(".")[2]
        if topic not in topics:
            topics.add(topic)
            yield each.rule


def _set(assessment: Assessment, result: SetResult, rules: dict[Rule, RuleContent]) -> SetContent:
    ordered = _worst_first(result.rules)
    return SetContent(
        verdict=front_matter.verdict(assessment, result),
        rules=[rules[each.rule] for each in ordered if each.findings],
        figures=[front_matter.information_row(figure) for figure in information_values(assessment, result)],
        not_applicable=[each.rule.id for each in ordered if not each.findings and result.is_covered],
    )


def _rule(
    assessment: Assessment, owner: SetResult, result: RuleResult, marks: Marks, mend: Mend | None
) -> RuleContent:
    rule, worst = result.rule, governing(result.findings)
    remarks = {"Interpretation": rule.interpretation, "Assumption": rule.assumption}
    if result.status == "fail":
        remarks = {"What to do": rule.fix, **remarks}
    return RuleContent(
        id=rule.id,
        anchor=rule_anchor(rule),
        title=wording.heading(rule, result.status),
        source=owner.rule_set.title,
        citation=wording.citation(rule),
        status=result.status,
        tone=wording.tone(result),
        badge=wording.badge(result),
        summary=wording.statement(rule, worst) if worst else "",
        where=wording.place(worst.subject) if worst and worst.subject else "",
        remarks=[Pair(label, text) for label, text in remarks.items() if text],
        mend=wording.mend(mend) if mend else "",
        groups=[_group(assessment, group, marks) for group in group_by_working(result)],
    )


def _group(assessment: Assessment, group: WorkingGroup, marks: Marks) -> FindingGroup:
    plan = assessment.submission.measured.plan
    waivers = filter(None, map(assessment.waiver_of, group.findings))
    links = (
        Link(f"mark-{mark.number}", str(mark.number))
        if mark.number
        else Link(plan_anchor(plan, mark.storey), mark.storey.laid.name)
        for mark in marks.of(group.findings)
    )
    return FindingGroup(
        tone=group.tone,
        badge=wording.STATUS[group.tone],
        statement=group.statement,
        places=wording.places(group.findings, _MOST_PLACES),
        waivers=list(dict.fromkeys(map(wording.waiver, waivers))),
        marks=list(dict.fromkeys(links)),
        working=[Line(step.depth, str(step)) for step in group.steps],
    )
