"""Matches waivers to failures by id, and says why one does not apply."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from rlbcheck.engine.results import Finding, FindingKey, RuleResult, SetResult
from rlbcheck.files.waiver_file import Waiver, Waivers
from rlbcheck.values.errors import FieldError, suggest
from rlbcheck.values.numbers import COMPARISONS, digits_to_report, digits_to_tell_apart, reported, show
from rlbcheck.values.units import read_quantity
from rlbcheck.values.unknown import Unknown, Value

_SAFE_SIDE = {"at_least": ">=", "more_than": ">=", "at_most": "<=", "less_than": "<="}


@dataclass(frozen=True)
class WaiverUse:
    """A waiver with the finding that it waives, or else with why it does not apply."""

    waiver: Waiver
    key: FindingKey | None = None
    objection: str = ""


def apply_waivers(
    sets: Sequence[SetResult], waivers: Waivers, reference: str | None
) -> tuple[tuple[SetResult, ...], tuple[WaiverUse, ...]]:
    if waivers.reference and waivers.reference != reference:
        objection = f"It is for application {waivers.reference}, and this is {reference or 'not numbered'}."
        return tuple(sets), tuple(WaiverUse(waiver, objection=objection) for waiver in waivers.waivers)
    rules = {each.rule.id: each for result in sets for each in result.rules}
    uses = tuple(_use(waiver, rules) for waiver in waivers.waivers)
    keys = {use.key for use in uses}

    def waived(result: RuleResult) -> RuleResult:
        findings = (f._replace(status="waived") if f.key in keys else f for f in result.findings)
        return RuleResult(result.rule, tuple(findings))

    return tuple(replace(result, rules=tuple(map(waived, result.rules))) for result in sets), uses


def uses_on_all_sites(
    by_site: Sequence[Sequence[WaiverUse]], worst: Sequence[SetResult]
) -> tuple[WaiverUse, ...]:
    """Merges the uses from each site. A waiver applies if its finding is waived in the worst result."""
    if not by_site[0]:
        return ()
    keys = {f.key for result in worst for each in result.rules for f in each.having("waived")}
    return tuple(
        min(uses, key=lambda use: (use.key not in keys, not use.objection))
        for uses in zip(*by_site, strict=True)
    )


def _use(waiver: Waiver, rules: Mapping[str, RuleResult]) -> WaiverUse:
    try:
        finding = _failure(waiver, rules)
        _require_no_worse(waiver, finding)
    except FieldError as objection:
        return WaiverUse(waiver, objection=str(objection).strip())
    return WaiverUse(waiver, finding.key)


def _failure(waiver: Waiver, rules: Mapping[str, RuleResult]) -> Finding:
    if (result := rules.get(waiver.rule.lower())) is None:
        raise FieldError("It matches nothing: no chosen set has this rule.", suggest(waiver.rule, rules, " "))
    element = {key: name.casefold() for key, name in (waiver.element or {}).items()}
    matches = [
        finding
        for finding in result.findings
        if {key: name.casefold() for key, name in finding.subject.items()} == element
        and waiver.check in (None, finding.check.label)
    ]
    failures = [finding for finding in matches if finding.status == "fail"]
    if len(failures) == 1:
        return failures[0]
    if failures:
        labels = ", ".join(str(finding.check.label) for finding in failures)
        raise FieldError("Several checks fail here.", f"Add `check`, as one of: {labels}.")
    if any(finding.status == "missing" for finding in matches or result.findings):
        raise FieldError("Missing data cannot be waived.", "")
    hints = [
        ", ".join(f"{key}: {name}" for key, name in f.subject.items()) for f in result.having("fail")[:1]
    ]
    mend = f"A failing element is {{{hints[0]}}}." if hints and not matches else ""
    raise FieldError("It matches no failure.", mend)


def _require_no_worse(waiver: Waiver, finding: Finding) -> None:
    value, safe_side = finding.value, _SAFE_SIDE.get(finding.check.requirement, "==")
    if isinstance(value, bool) or (isinstance(value, Unknown) and value.reason and not waiver.value):
        return
    if isinstance(value, Unknown):
        raise FieldError("The value is not known, and missing data cannot be waived.", "")
    now = _text(value, finding)
    if waiver.value is None:
        raise FieldError("It does not say what value was accepted.", f"Add `value: {now}`.")
    if not (_holds(now, safe_side, waiver.value, finding) or _is_as_reported(waiver.value, value, finding)):
        raise FieldError(f"The value has got worse: {waiver.value} was accepted, and it is now {now}.", "")
    if waiver.limit and safe_side != "==":
        limit = finding.limits[0]
        if isinstance(limit, Unknown) or not (
            _holds(waiver.limit, safe_side, _text(limit, finding), finding)
            or _is_as_reported(waiver.limit, limit, finding)
        ):
            raise FieldError(f"The limit is now stricter than {waiver.limit}.", "")


def _is_as_reported(text: str, value: Value, finding: Finding) -> bool:
    """Whether it was copied from a report, which may have rounded it to either side."""
    digits = digits_to_report(finding.value, finding.limits, finding.check.unit)
    return isinstance(value, int | float) and _holds(
        reported(value, finding.check.unit, digits), "==", text, finding
    )


def _text(value: Value, finding: Finding) -> str:
    """A value to four figures or more, as a waiver may give it."""
    if not isinstance(value, int | float):
        return str(value)
    limits = [limit for limit in finding.limits if isinstance(limit, int | float)]
    return show(value, finding.check.unit, digits_to_tell_apart(value, limits, finding.check.unit))


def _holds(left: str, symbol: str, right: str, finding: Finding) -> bool:
    if isinstance(finding.value, str):
        return left.casefold() == right.casefold().replace(" ", "_")
    numbers = []
    for text in (left, right):
        number, unit = read_quantity(text)
        if (unit or finding.check.unit).dimension != finding.check.unit.dimension:
            raise FieldError(
                f"'{text}' is not in the rule's unit.", f"Give it in {finding.check.unit.symbol}."
            )
        numbers.append(number * (unit or finding.check.unit).size)
    return COMPARISONS[symbol](*numbers)
