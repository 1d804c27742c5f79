"""A draft from a model or a drawing, written for the person who reviews it."""

import textwrap
from collections.abc import Iterator

from rlbcheck.building.description import Building
from rlbcheck.files.starter import GROUPS, blank_fields
from rlbcheck.importers.drafting.draft import Draft
from rlbcheck.parsing.editing import yaml_text
from rlbcheck.render.content import wording
from rlbcheck.render.formats.terminal.page import Page

_HEADING = (
    "A DRAFT, made from {}. Compare `rlbcheck plan` with the drawings, go through the notes below, "
    "fill in what is not yet given, and then remove the line `draft: true`."
)
_SLAB = "Give each storey its slab, such as:  slab: {kind: concrete, dead: 5 kPa, live: 2 kPa, span: x}"


def draft_notes(draft: Draft) -> dict[str, list[str]]:
    omitted = [f"{each.source} ({each.name or 'no name'}): {each.reason}." for each in draft.omitted]
    notes = {"Guesses to confirm": list(dict.fromkeys(draft.guesses)), "Walls that are left out": omitted}
    return {title: lines for title, lines in notes.items() if lines}


def draft_file(draft: Draft) -> bytes:
    wanted = tuple(group for group in GROUPS if group not in draft.content)
    blanks = (
        line if line.lstrip().startswith("#") or not line else f"# {line}"
        for line in blank_fields(Building, wanted)
    )
    closing = [
        "",
        "# What follows is not yet given. Remove the `# ` before a field to give it.",
        f"# {_SLAB}",
    ]
    return "\n".join([*_comments(draft), yaml_text(draft.content).rstrip(), *closing, *blanks, ""]).encode()


def _comments(draft: Draft) -> Iterator[str]:
    yield from textwrap.wrap(_HEADING.format(draft.origin), 108, initial_indent="# ", subsequent_indent="# ")
    for title, lines in draft_notes(draft).items():
        yield f"#\n# {title}:"
        for line in lines:
            yield from textwrap.wrap(line, 108, initial_indent="#  - ", subsequent_indent="#    ")


def write_draft(page: Page, draft: Draft) -> None:
    storeys = wording.counted(len(draft.content["storeys"]), "storey")
    page.write(
        f"Imported {wording.counted(draft.imported, 'wall')} in {storeys}; left out {len(draft.omitted)}."
    )
    for title, lines in draft_notes(draft).items():
        page.heading(title)
        for line in lines:
            page.item("-", line, 2)
    page.gap()
    page.write(_HEADING.format(draft.origin))
