"""The JSON result. Fields may be added; none is ever removed or given a new meaning."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from rlbcheck.engine.results import Status, Verdict

Scalar = float | str | None


class FindingJson(TypedDict):
    """One check of one element. `value` and `limit` are in `unit`, and null where there is none."""

    status: Status
    subject: dict[str, str]
    value: Scalar
    limit: Scalar | list[Scalar]
    unit: str | None
    requirement: str
    missing: list[str]
    check: NotRequired[str]
    note: NotRequired[str]


class MendJson(TypedDict):
    """Changes that were made on a copy and checked again."""

    steps: list[str]
    failures_left: int
    breaks: list[str]


class WaiverJson(TypedDict):
    """`objection` says why the waiver does not apply, if it does not."""

    rule: str
    element: dict[str, str]
    reason: str
    who: str
    date: str
    objection: str | None


class RuleJson(TypedDict):
    id: str
    title: str
    level: str
    clause: str
    status: Status
    second_hand: bool
    interpretation: str | None
    assumption: str | None
    fix: str | None
    findings: list[FindingJson]
    mend: NotRequired[MendJson]


class OmissionJson(TypedDict):
    clause: str
    what: str


class InformationJson(TypedDict):
    """A figure with no bearing on the verdict. `reason` says why a method gives none."""

    id: str
    title: str
    clause: str
    value: Scalar
    unit: str | None
    missing: list[str]
    reason: str | None


class RuleSetJson(TypedDict):
    """`reason` says why the set does not apply, if it does not."""

    id: str
    title: str
    edition: str
    version: str
    standing: str
    verdict: Verdict
    reason: str | None
    waived: NotRequired[int]
    notes: list[str]
    rules: list[RuleJson]
    information: NotRequired[list[InformationJson]]
    not_checked: list[OmissionJson]


class BuildingJson(TypedDict):
    name: str | None
    reference: str | None


class ResultJson(TypedDict):
    """The result of `rlbcheck check`."""

    format: Literal[1]
    rlbcheck: str
    building: BuildingJson
    verdict: Verdict
    rulesets: list[RuleSetJson]
    missing: list[str]
    assumptions: list[str]
    declarations: dict[str, str]
    disclaimer: str
    alerts: NotRequired[list[str]]
    waivers: NotRequired[list[WaiverJson]]
