"""The formats in which each kind of output can be written. Each writer's module is imported on use."""

from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

from rlbcheck.documents.problems import refusal

if TYPE_CHECKING:
    from rlbcheck.render.page import Page

ENDINGS = {
    ".txt": "text",
    ".json": "json",
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".xlsx": "xlsx",
    ".md": "markdown",
    ".xml": "junit",
    ".svg": "svg",
    ".csv": "csv",
    ".jsonl": "jsonl",
}
BINARY = ("pdf", "xlsx")


@dataclass(frozen=True)
class Output:
    """A kind of output, with the `module:function` in this package that writes each of its formats."""

    writers: Mapping[str, str]

    def format_for(self, path: Path) -> str:
        format_ = ENDINGS.get(path.suffix.lower(), "")
        if format_ not in self.writers:
            endings = ", ".join(ending for ending, name in ENDINGS.items() if name in self.writers)
            raise refusal(
                path, "The ending does not name a format for this.", f"End it with one of {endings}."
            )
        return format_

    def page(self, subject: object, width: int | None = None) -> "Page":
        from rlbcheck.render.page import PLAIN_WIDTH, Page

        page = Page(width or PLAIN_WIDTH)
        self._writer("text")(page, subject)
        return page

    def render(self, subject: object, format_: str) -> bytes:
        content: Any = self.page(subject).plain() if format_ == "text" else self._writer(format_)(subject)
        if format_ == "json":
            from rlbcheck.render.as_json import dumps

            content = dumps(content)
        return content if isinstance(content, bytes) else content.encode()

    def stream(self, subject: object, format_: str, stream: BinaryIO) -> None:
        """For an output whose writers take a stream."""
        self._writer(format_)(subject, stream)

    def _writer(self, format_: str) -> Any:
        module, _, function = self.writers[format_].partition(":")
        return getattr(import_module(f"{__package__}.{module}"), function)


REPORT = Output(
    {
        "text": "text_report:write_report",
        "json": "as_json:result_json",
        "html": "as_html:report_html",
        "pdf": "as_pdf:report_pdf",
        "xlsx": "as_xlsx:report_xlsx",
        "markdown": "as_markdown:report_markdown",
        "junit": "as_junit:report_junit",
    }
)
MENDED_REPORT = Output(
    {**REPORT.writers, "text": "text_report:write_mended_report", "json": "as_json:mended_result_json"}
)
REQUEST = Output({"text": "text_request:write_request", "json": "text_request:request_json"})
COMPARISON = Output(
    {
        "text": "text_comparison:write_comparison",
        "json": "as_json:comparison_json",
        "html": "as_html:comparison_html",
        "pdf": "as_pdf:comparison_pdf",
        "xlsx": "as_xlsx:comparison_xlsx",
    }
)
CALCULATION = Output(
    {
        "text": "as_calc:write_calc",
        "json": "as_calc:calc_json",
        "html": "as_calc:calc_html",
        "pdf": "as_calc:calc_pdf",
    }
)
RESUBMISSION = Output({"text": "text_changes:write_resubmission", "json": "text_changes:resubmission_json"})
PLANS = Output({"html": "as_plans:plans_html", "pdf": "as_plans:plans_pdf", "svg": "as_plans:plans_svg"})
DRAFT = Output({"text": "draft_text:write_draft"})
FIX = Output({"text": "text_changes:write_fix"})
REGISTER = Output({name: f"as_register:write_{name}" for name in ("text", "xlsx", "csv", "jsonl", "html")})
