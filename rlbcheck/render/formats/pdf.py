"""Documents as PDF. Typst is given the content as JSON, so users' text is never read as markup."""

import dataclasses
import json
import warnings
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from rlbcheck.checking.assessment import Assessment
from rlbcheck.comparing.results import SideBySide
from rlbcheck.engine.rules import Rule
from rlbcheck.mends.results import Mend
from rlbcheck.parsing.problems import require_extra
from rlbcheck.render.content.comparison.document import comparison_content
from rlbcheck.render.formats.html import report_context
from rlbcheck.resources import REPORTS

_TEMPLATES = REPORTS / "pdf"
_ETHIOPIC_FONT_PACKAGE = "justmytype_intl_africa"
_MOST_LETTERS_NAMED = 12


def report_pdf(assessment: Assessment, mends: Mapping[Rule, Mend], is_full: bool = False) -> bytes:
    return typeset("report.typ", report_context(assessment, mends, is_brief=not is_full))


def comparison_pdf(comparison: SideBySide) -> bytes:
    return typeset("comparison.typ", {"comparison": comparison_content(comparison)})


def typeset(template: str, content: dict[str, object]) -> bytes:
    require_extra("pdf", "typst")
    import typst

    data = json.dumps(content, default=dataclasses.asdict, ensure_ascii=False)
    letters = sorted({letter for letter in data if not letter.isascii() and letter.isprintable()})
    # The fonts that are installed with us come first, so that a report looks the same on every machine.
    fonts = typst.Fonts(include_system_fonts=False, font_paths=_font_folders())
    if _missing_glyphs(letters, fonts):
        fonts = typst.Fonts(include_system_fonts=True, font_paths=_font_folders())
        if lacking := _missing_glyphs(letters, fonts):
            named = ", ".join(f"U+{ord(letter):04X}" for letter in lacking[:_MOST_LETTERS_NAMED])
            message = f"No font here has {named}, so the PDF shows empty boxes. Install one, or use HTML."
            warnings.warn(message, stacklevel=2)
    source = str(_TEMPLATES / template)
    pdf: bytes = typst.compile(source, font_paths=fonts, sys_inputs={"content": data})
    return pdf


def _font_folders() -> list[Any]:
    spec = find_spec(_ETHIOPIC_FONT_PACKAGE)
    return [str(Path(spec.origin).parent / "fonts")] if spec and spec.origin else []


def _missing_glyphs(letters: list[str], fonts: Any) -> list[str]:
    """The letters that no font has. Typst reports these only under PDF/A, so they are tried in that mode."""
    import typst

    if not letters:
        return []
    try:
        probe = str(_TEMPLATES / "letters.typ")
        typst.compile(
            probe, font_paths=fonts, sys_inputs={"letters": " ".join(letters)}, pdf_standards="a-2b"
        )
    except typst.TypstError:
        if len(letters) == 1:
            return letters
        half = len(letters) // 2
        found = _missing_glyphs(letters[:half], fonts)
        return found if len(found) >= _MOST_LETTERS_NAMED else found + _missing_glyphs(letters[half:], fonts)
    return []
