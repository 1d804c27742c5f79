"""What `fix` changed in a building, what it left, and the verdicts on the copy."""

from rlbcheck.mends.changes import sentences
from rlbcheck.mends.results import Fix, failed_rules
from rlbcheck.render.content import mend_wording, wording
from rlbcheck.render.formats.terminal.page import STYLES, Page
from rlbcheck.render.formats.terminal.report import write_verdicts

_STEP_COLUMN = 5
_RULE_COLUMN = 12


def write_fix(page: Page, fix: Fix) -> None:
    _write_mends(page, fix)
    _write_unmended(page, fix)
    page.heading("The copy, checked in full")
    write_verdicts(page, fix.after)
    page.gap()
    if any(each.cause in ("advice", "still_referred") for each in fix.unmended.values()):
        page.write("To try mends that would change no verdict, add --advice.", style="dim")
    if fix.mends:
        page.write("Whether these changes suit the building is for its designer to say.")


def _write_mends(page: Page, fix: Fix) -> None:
    page.heading("Mends made")
    if not fix.mends:
        page.write("None was found." if fix.unmended else "None was needed.")
    for number, mend in enumerate(fix.mends, 1):
        first, *rest = sentences(mend.changes)
        page.item(f"{number}.", first, _STEP_COLUMN)
        for step in rest:
            page.write(step, _STEP_COLUMN)
        page.write(mend_wording.purpose(fix, mend), _STEP_COLUMN, "dim")


def _write_unmended(page: Page, fix: Fix) -> None:
    if fix.unmended:
        page.heading("Not mended")
    for rule, result in failed_rules(fix.after).items():
        title = f"{mend_wording.rule_titles([rule], fix.after)} [{rule.id}]"
        page.item(wording.badge(result).upper(), title, _RULE_COLUMN, STYLES[wording.tone(result)])
        page.write(mend_wording.why_unmended(fix, rule), _RULE_COLUMN)
        if rule.fix and fix.unmended[rule].cause != "still_referred":
            page.write(f"What to do: {rule.fix}", _RULE_COLUMN)
