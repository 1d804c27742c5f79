"""What `fix` changed in a building, and what a resubmission changed."""

from typing import Any

from rlbcheck.checking.resubmission import Difference, Json, Resubmission
from rlbcheck.mends.results import Fix
from rlbcheck.render.content import wording
from rlbcheck.render.formats.terminal.page import STYLES, Page
from rlbcheck.render.formats.terminal.report import write_verdicts
from rlbcheck.values.numbers import digits_to_tell_apart, format_number
from rlbcheck.values.units import UNITS

_MOST_LISTED = 4
_MOST_INPUTS = 40
_HEADINGS = {
    "broke": "Unmet now, and not before",
    "withheld": "No longer known, as information was taken out",
    "left": "Still unmet",
    "restated": "Not mended: passing only with the new site or declarations",
    "dropped": "Failed before; now gone or no longer checked",
    "mended": "Mended",
    "supplied": "Information supplied, and passing",
}


def write_fix(page: Page, result: Fix) -> None:
    page.heading("Mends made, in order, each verified by checking again")
    if not result.mends:
        page.write("None was found.")
    for number, mend in enumerate(result.mends, 1):
        page.item(f"{number}.", f"{' '.join(mend.steps)} [{mend.rule.id}]", 5)
    failed = [each for rule_set in result.after.sets for each in rule_set.having("fail")]
    if failed:
        page.heading("Not mended")
    broken = result.broken
    for each in failed:
        rule, cause = each.rule, " It passed before these mends." if each.rule in broken else ""
        page.item(wording.badge(each).upper(), f"{rule.id}: {rule.fix or rule.title}{cause}", 8)
    page.heading("The copy")
    write_verdicts(page, result.after)
    page.gap()
    page.write("A mend meets the rules. Whether it suits the building is for its designer to say.")


def write_resubmission(page: Page, change: Resubmission) -> None:
    if office := change.new.get("office"):
        page.write(f"Office: {office['name']}")
    for title, verdicts in {
        "Overall": (change.old["verdict"], change.new["verdict"]),
        **change.verdicts,
    }.items():
        old, new = (wording.STATUS[verdict].upper() if verdict else "not checked" for verdict in verdicts)
        page.write(f"{title}: {old} -> {new}", style=STYLES.get(verdicts[1] or "", ""), hang=4)
    for warning in change.warnings:
        page.gap()
        page.item("TAKE NOTE", warning, 12, STYLES["refer"])
    _capped_verdicts(page, change.new)
    _inputs(page, change)
    for outcome, heading in _HEADINGS.items():
        if differences := [each for each in change.differences if each.outcome == outcome]:
            page.heading(heading)
            for each in differences:
                _difference(page, each)
    if not change.differences:
        page.gap()
        page.write("Nothing failed before, and nothing fails now.")


def _capped_verdicts(page: Page, result: Json) -> None:
    capped = [
        s["title"] for s in result["rulesets"] if s.get("verdict_of_rules", s["verdict"]) != s["verdict"]
    ]
    if capped:
        page.gap()
        page.write(f"A condition of any pass is not met, and lowers the new verdict of: {', '.join(capped)}.")


def _inputs(page: Page, change: Resubmission) -> None:
    if change.inputs is None:
        return
    page.heading("Inputs that changed")
    if not change.inputs:
        page.write("None.")
    # Walls are many, and must not crowd the site and the declarations out of the list.
    ordered = sorted(change.inputs, key=lambda each: each.field.startswith("storeys"))
    for field, old, new in ordered[:_MOST_INPUTS]:
        site = change.new.get("site", {}).get(field.removeprefix("site."))
        office = f" (the office gives {site['office']})" if site and site["office"] else ""
        page.write(f"{field}: {old or 'not given'} -> {new or 'not given'}{office}", hang=4)
    if rest := ordered[_MOST_INPUTS:]:
        page.write(f"and {len(rest)} more, which --format json lists")


def _difference(page: Page, difference: Difference) -> None:
    rule = difference.rule
    page.write(f"{rule['id']} ({rule['level']}): {rule['title']}", hang=4, style="bold")
    by_change: dict[str, list[Json]] = {}
    for old, new in difference.pairs:
        by_change.setdefault(f"{_value(rule, old)} -> {_value(rule, new)}", []).append(
            (new or old or {})["subject"]
        )
    for text, subjects in list(by_change.items())[:_MOST_LISTED]:
        page.write(f"{text}: {wording.named(subjects, _MOST_LISTED)}", 4, hang=2)
    if len(by_change) > _MOST_LISTED:
        page.write(f"and {len(by_change) - _MOST_LISTED} more", 4)
    for why in dict.fromkeys(new.get("why_referred") for _, new in difference.pairs if new):
        page.write(why or "", 4)


def _value(rule: Json, finding: Json | None) -> str:
    if finding is None:
        return "none"
    value, limit, status = finding["value"], finding["limit"], finding["status"]
    if status == "fail":
        # A result saved by an earlier version has no effects.
        status = finding.get("effect") or wording.EFFECT.get(rule["level"], status)
    if not isinstance(value, int | float):
        return f"{value} ({status})" if value else str(status)
    digits = digits_to_tell_apart(value, [limit] if isinstance(limit, int | float) else [], UNITS[""])
    return " ".join(filter(None, (format_number(value, digits), finding["unit"], f"({status})")))


def resubmission_json(change: Resubmission) -> dict[str, Any]:
    changes = [
        {"rule": each.rule["id"], "outcome": each.outcome, "old": old, "new": new}
        for each in change.differences
        for old, new in each.pairs
    ]
    return {
        "format": 1,
        "old_verdict": change.old["verdict"],
        "verdict": change.new["verdict"],
        "changes": changes,
        "inputs": None if change.inputs is None else [each._asdict() for each in change.inputs],
        "warnings": change.warnings,
        "office": change.new.get("office"),
    }
