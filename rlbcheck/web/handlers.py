"""The page's actions, independent of HTTP."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rlbcheck.checking.assessment import Assessment, assess
from rlbcheck.checking.library import MAIN_SETS, choose
from rlbcheck.engine.rules import RuleSet
from rlbcheck.files.office_file import Office
from rlbcheck.files.starter import starter
from rlbcheck.files.submission import Submission, plain_data, submission_from_bytes, submission_from_data
from rlbcheck.files.validation import validated_building
from rlbcheck.files.writing import building_file
from rlbcheck.outputs import REPORT
from rlbcheck.parsing.documents import parse
from rlbcheck.parsing.files import decode
from rlbcheck.parsing.problems import InputError, refusal
from rlbcheck.parsing.tree import Document
from rlbcheck.render.content import front_matter
from rlbcheck.render.formats.html import report_context
from rlbcheck.render.formats.templates import fill
from rlbcheck.web import editor

Answer = dict[str, Any]
_POSTED_NAME = "building.json"
# A report of an edited building names the file that the page would download, and its hash.
_EDITED_NAME = "building.yaml"


def is_ifc(name: str) -> bool:
    return name.lower().endswith((".ifc", ".ifczip"))


def problems_html(error: InputError, by_field: bool = False) -> str:
    """`by_field` drops the file and line, which a building in the editor does not have."""
    lines = str(error).split("\n")
    return fill(
        "web/problems.html",
        lines=[line.removeprefix(f"{_POSTED_NAME}:1: ") for line in lines] if by_field else lines,
    )


class Handlers:
    """`chosen` are the sets named when the server was started. They are offered with the built-in ones.

    The office's sets are checked whatever a request says.
    """

    def __init__(self, chosen: Sequence[RuleSet] | None, office: Office | None) -> None:
        self._office = office
        fixed = choose(office.rules) if office and office.rules else []
        self._fixed = [each.id for each in fixed]
        self._ticked = [each.id for each in (*fixed, *(chosen or ()))] or list(MAIN_SETS)
        self._offered = {each.id: each for each in (*choose("all"), *(chosen or ()), *fixed)}

    def page(self) -> str:
        return fill(
            "web/page.html",
            rule_sets=self._offered.values(),
            ticked=self._ticked,
            fixed=self._fixed,
            office=front_matter.office(self._office),
        )

    def new_terrace(self) -> Answer:
        return self._opened(submission_from_bytes(starter(Path("new.yaml"), terrace=True), "new.yaml"), {})

    def open(self, content: bytes, name: str) -> Answer:
        if not is_ifc(name):
            submission = submission_from_bytes(content, name)
            return self._opened(
                submission, {"Notices": list(submission.notices)} if submission.notices else {}
            )
        from rlbcheck.importers.drafting.draft import draft_of
        from rlbcheck.importers.ifc.importing import building_in_model
        from rlbcheck.render.formats.terminal.draft import draft_notes

        draft = draft_of(building_in_model(content, name))
        return self._opened(submission_from_data(draft.content), draft_notes(draft))

    def _opened(self, submission: Submission, notes: dict[str, list[str]]) -> Answer:
        return {
            "building": plain_data(submission.measured.building),
            "rules": [name.lower() for name in submission.measured.building.rules or ()],
            "notes": fill("web/notes.html", notes=notes),
        }

    def check(self, content: bytes, rules: list[str]) -> Answer:
        """The editor is drawn even for a building that cannot be checked, so that it can be corrected."""
        document = _posted_document(content)
        answer: Answer = {"editor": fill("web/editor.html", groups=editor.groups(document.root))}
        try:
            assessment = self._assessed(Submission(validated_building(document), document), rules)
        except InputError as error:
            return answer | {
                "result": problems_html(error, by_field=True),
                "status": "This cannot be checked yet.",
            }
        report = report_context(assessment, {})
        return answer | {
            "result": fill("web/result.html", **report),
            "status": fill("web/status.html", **report).strip(),
            "needs": fill("web/needs.html", needs=editor.needs(assessment)),
        }

    def download(self, content: bytes, rules: list[str], name: str, file: str | None = None) -> bytes:
        """`content` is the building in the editor; or, if `file` names it, a file as it was opened."""
        if file is None or not name.endswith(".pdf"):
            file = _EDITED_NAME if name.endswith(".pdf") else name
            content = building_file(validated_building(_posted_document(content)).building, Path(file))
        if not name.endswith(".pdf"):
            return content
        return REPORT.render(self._assessed(submission_from_bytes(content, file), rules), "pdf")

    def _assessed(self, submission: Submission, rules: list[str]) -> Assessment:
        rules = [*self._fixed, *rules]
        if not rules or not set(rules) <= self._offered.keys():
            raise refusal("", "No code on offer is chosen.", "Tick at least one.")
        rule_sets = [self._offered[name] for name in dict.fromkeys(rules)]
        return assess(submission, rule_sets, office=self._office)


def _posted_document(content: bytes) -> Document:
    return parse(decode(content, _POSTED_NAME)[0], _POSTED_NAME)
