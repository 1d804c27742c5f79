"""The words for the findings of a resubmission, which are read from JSON results."""

from rlbcheck.checking.resubmission import Difference, Json
from rlbcheck.engine.prose.words import capitalised
from rlbcheck.render.content import wording
from rlbcheck.values.numbers import digits_to_tell_apart, format_number
from rlbcheck.values.superscripts import with_superscripts
from rlbcheck.values.units import UNITS

HEADINGS = {
    "broke": "Unmet now, and not before",
    "withheld": "No longer known, as information was taken out",
    "left": "Still unmet",
    "restated": "Not mended: passing only with the new site or declarations",
    "dropped": "Unmet before; now gone or no longer checked",
    "unrelated": "Unmet in the old file, and met in the new, which seems to be another building",
    "mended": "Mended",
    "supplied": "Information supplied, and passing",
}
_EFFECTS = {
    "fail": "not met",
    "refer": "referred to an engineer",
    "incomplete": "to be corrected",
    "advice": "advice not followed",
    "missing": "not known",
    "waived": "waived",
    "pass": "met",
}


def effect(rule: Json, finding: Json) -> str:
    """A finding's status, with `fail` replaced by its effect on the verdict."""
    if finding["status"] != "fail":
        return str(finding["status"])
    # A result saved by an earlier version has no effects.
    return str(finding.get("effect") or wording.EFFECT.get(rule["level"], "fail"))


def worst_first(difference: Difference) -> list[tuple[Json | None, Json | None]]:
    return sorted(difference.pairs, key=lambda pair: -_shortfall(pair[1] or pair[0] or {}))


def _shortfall(finding: Json) -> float:
    amount, limit = finding["value"], finding["limit"]
    if not (isinstance(amount, int | float) and isinstance(limit, int | float)):
        return 0.0
    return abs(amount - limit) / (abs(limit) or 1.0)


def value(finding: Json) -> str:
    return _amount(finding["value"], finding)


def _amount(amount: object, finding: Json) -> str:
    if not isinstance(amount, int | float):
        return str(amount or "").replace("_", " ")
    numbers = [each for each in (finding["value"], finding["limit"]) if isinstance(each, int | float)]
    digits = digits_to_tell_apart(amount, numbers, UNITS[""])
    return f"{format_number(amount, digits)} {with_superscripts(finding['unit'] or '')}".rstrip()


def sentence(rule: Json, old: Json | None, new: Json | None) -> str:
    """Such as `Was 200 mm, not met. Now 240 mm, met. The limit is at least 240 mm.`"""
    was, now = (_state(rule, finding) if finding else "" for finding in (old, new))
    last = new or old or {}
    parts = [
        f"Still {now}."
        if was == now
        else " ".join(filter(None, (was and f"Was {was}.", now and f"Now {now}.")))
    ]
    limits = last["limit"] if isinstance(last["limit"], list) else [last["limit"]]
    if needed := " or ".join(filter(None, (_amount(limit, last) for limit in limits))):
        sense = "" if last["requirement"] == "one_of" else f"{last['requirement'].replace('_', ' ')} "
        parts.append(f"The rule asks for {sense}{needed}.")
    if new and new["status"] in ("fail", "waived") and not needed and (note := new.get("note")):
        parts.append(f"{capitalised(note).rstrip('.')}.")
    label = last.get("check")
    return " ".join([f"{capitalised(label)}:", *parts] if label else parts)


def _state(rule: Json, finding: Json) -> str:
    word = effect(rule, finding)
    return ", ".join(filter(None, (value(finding), _EFFECTS.get(word, word.replace("_", " ")))))
