"""What changed between two results. It works on JSON results, so that a saved one will do for either."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

Json = Mapping[str, Any]

OUTCOMES = ("broke", "withheld", "left", "dropped", "mended", "supplied")
_UNMET = ("fail", "waived")


@dataclass(frozen=True)
class Difference:
    """The findings of one rule that had the same outcome, as pairs of old and new."""

    outcome: str
    rule: Json
    pairs: tuple[tuple[Json | None, Json | None], ...]


@dataclass(frozen=True)
class Resubmission:
    old: Json
    new: Json
    differences: tuple[Difference, ...]

    @property
    def verdicts(self) -> dict[str, tuple[str | None, str | None]]:
        """The old and new verdict of each set, by its title; None where it was not checked."""
        old, new = ({s["title"]: s["verdict"] for s in result["rulesets"]} for result in (self.old, self.new))
        return {title: (old.get(title), new.get(title)) for title in old | new}


def resubmission(old: Json, new: Json) -> Resubmission:
    before, after = ({r["id"]: r for s in result["rulesets"] for r in s["rules"]} for result in (old, new))
    found = [each for name in before | after for each in _differences(before.get(name), after.get(name))]
    return Resubmission(old, new, tuple(sorted(found, key=lambda each: OUTCOMES.index(each.outcome))))


def _differences(old: Json | None, new: Json | None) -> Iterator[Difference]:
    before, after = (
        {(finding.get("check"), *sorted(finding["subject"].items())): finding for finding in rule["findings"]}
        if rule
        else {}
        for rule in (old, new)
    )
    is_in_doubt = any(finding["status"] == "missing" for key, finding in after.items() if key not in before)
    by_outcome: dict[str, list[tuple[Json | None, Json | None]]] = {}
    for key in before | after:
        was, now = before.get(key), after.get(key)
        status = now["status"] if now else "missing" if is_in_doubt else None
        if outcome := _outcome(was["status"] if was else None, status):
            by_outcome.setdefault(outcome, []).append((was, now))
    for outcome, pairs in by_outcome.items():
        yield Difference(outcome, new or old or {}, tuple(pairs))


def _outcome(was: str | None, now: str | None) -> str | None:
    """A failure that went away with its data, or with its element, has not been mended."""
    if now in _UNMET:
        return "left" if was in _UNMET else "broke"
    if now == "missing":
        return "withheld" if was in (*_UNMET, "pass") else None
    if was in _UNMET:
        return "mended" if now == "pass" else "dropped"
    return "supplied" if (was, now) == ("missing", "pass") else None
