"""What a resubmission changed, for a terminal."""

from typing import Any

from rlbcheck.checking.resubmission import Difference, Json, Resubmission
from rlbcheck.render.content import wording
from rlbcheck.render.content.paperwork import change_wording, input_wording
from rlbcheck.render.formats.terminal.page import STYLES, Page

_MOST_LISTED = 4
_MOST_INPUTS = 40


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
    for outcome, heading in change_wording.HEADINGS.items():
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
        was, now = input_wording.shapes(change, field) or (old, new)
        page.write(f"{field}: {was or 'not given'} -> {now or 'not given'}{office}", hang=4)
    if rest := ordered[_MOST_INPUTS:]:
        page.write(f"and {len(rest)} more, which --format json lists")


def _difference(page: Page, difference: Difference) -> None:
    rule = difference.rule
    page.write(f"{rule['id']} ({rule['level']}): {rule['title']}", hang=4, style="bold")
    by_change: dict[str, list[Json]] = {}
    for old, new in change_wording.worst_first(difference):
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
    value, status = change_wording.value(finding), change_wording.effect(rule, finding)
    return f"{value} ({status})" if value else status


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
