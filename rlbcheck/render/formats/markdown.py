"""The report as Markdown."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from rlbcheck.checking.assessment import Assessment
from rlbcheck.engine.rules import Rule
from rlbcheck.mends.results import Mend
from rlbcheck.render.content.report import FindingGroup, RuleContent, SetContent, report_content
from rlbcheck.render.content.wording import UNMET_CONDITIONS
from rlbcheck.render.drawing.marks import Marks

_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
# Markup, and the colon, dot or at-sign that would make a link of plain text.
_ACTIVE = re.compile(r"[<>&\\`*_\[\]|#~!$@]|:(?=//)|(?<=www)\.|^[-+=]")


def plain(text: str) -> str:
    return _ACTIVE.sub(lambda match: _ENTITIES.get(match[0], "\\" + match[0]), text)


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *([plain(cell) for cell in row] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def report_markdown(assessment: Assessment, mends: Mapping[Rule, Mend]) -> str:
    return "\n\n".join(_blocks(assessment, mends)) + "\n"


def _blocks(assessment: Assessment, mends: Mapping[Rule, Mend]) -> Iterator[str]:
    report = report_content(assessment, Marks(), mends)
    yield f"# {plain(report.title)}"
    pairs = (*report.identity, *report.about)
    yield "\n".join(f"- {pair.label}: {plain(pair.text)}" for pair in pairs)
    overall = f"**Overall: {report.overall.badge}.** {report.overall.sentence}"
    yield f"{report.count_met or overall} {report.overall.tally}".rstrip()
    verdicts = (each.verdict for each in report.sets)
    yield table(
        ["Code", "Verdict", "Meaning"], ([v.title, v.badge, f"{v.sentence} {v.tally}"] for v in verdicts)
    )
    yield from (f"**{plain(alert)}**" for alert in report.alerts)
    yield "\n".join(f"- {pair.label}: {plain(pair.text)}" for pair in report.rests_on)
    yield report.disclaimer
    if report.conditions:
        yield f"## {UNMET_CONDITIONS}"
    for rule in report.conditions:
        yield from _unmet(rule, rule.groups)
    for each in report.sets:
        yield from _findings(each)
    if report.needs:
        yield "## Information still needed"
        yield table(["What", "Field", "Needed by"], ([n.question, n.field, n.clauses] for n in report.needs))
    for section in report.basis:
        yield f"## {section.title}"
        yield "\n".join(f"- {plain(': '.join(filter(None, (r.label, r.text))))}" for r in section.rows)


def _findings(rule_set: SetContent) -> Iterator[str]:
    if not rule_set.rules:
        return
    yield f"## {plain(rule_set.verdict.title)}"
    yield table(
        ["Status", "Rule", "Clause", "Least margin"],
        ([rule.badge, f"{rule.title} ({rule.id})", rule.citation, rule.summary] for rule in rule_set.rules),
    )
    if rule_set.figures:
        yield table(["For information", "Value"], ([pair.label, pair.text] for pair in rule_set.figures))
    for rule in rule_set.unmet:
        if groups := [group for group in rule.groups if group.tone not in ("pass", "missing")]:
            yield from _unmet(rule, groups)


def _unmet(rule: RuleContent, groups: Sequence[FindingGroup]) -> Iterator[str]:
    yield f"### {plain(rule.title)} ({rule.id})"
    lines = (" ".join([f"{g.badge}, {g.places}: {g.statement}", *g.waivers]) for g in groups)
    yield "\n".join(f"- {plain(line)}" for line in dict.fromkeys(lines))
    yield from map(plain, filter(None, (rule.closes, rule.mend)))
    yield from (f"{remark.label}: {plain(remark.text)}" for remark in rule.remarks)
