"""The file in which an office records the failures that it accepts."""

import datetime
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from rlbcheck.files.text_file import read_text_file
from rlbcheck.parsing.fields import Format, Model, Name, Prose, Reader
from rlbcheck.parsing.validation import validate
from rlbcheck.values.errors import FieldError


@dataclass(frozen=True)
class _Date(Reader):
    def read(self, text: str) -> str:
        try:
            return datetime.date.fromisoformat(text).isoformat()
        except ValueError:
            raise FieldError(f"'{text}' is not a date.", "Write year-month-day, as in 2026-03-31.") from None

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "format": "date"}


class Waiver(Model):
    rule: Name = Field(description="The rule's full id, such as ec8.wall-thickness.")
    element: dict[str, Name] | None = Field(
        None, description="The finding's subject, such as {storey: Ground, wall: E}. Left out, the building."
    )
    check: Name | None = Field(None, description="The label of the check, if the rule has several.")
    value: Name | None = Field(
        None, description="The value that was accepted. Needed if the finding has one."
    )
    limit: Name | None = Field(None, description="The limit then. If given, a stricter one ends the waiver.")
    reason: Prose = Field(description="Why the failure is accepted.")
    who: Name = Field(description="Who accepted it.")
    date: Annotated[str, _Date()] = Field(description="When, as year-month-day.")


class Waivers(Model):
    """Failures that an office has accepted."""

    format: Format = Field(1, description="Version of the file format.")
    reference: Name | None = Field(
        None, description="If given, they apply only to a building with this reference."
    )
    waivers: tuple[Waiver, ...] = Field(description="The waivers.")


def read_waivers(path: Path) -> Waivers:
    return validate(Waivers, read_text_file(path))
