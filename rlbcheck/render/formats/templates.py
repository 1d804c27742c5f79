"""Fills the templates in reports/."""

from functools import cache
from typing import BinaryIO

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from rlbcheck.resources import REPORTS


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(REPORTS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def fill(template: str, **content: object) -> str:
    return _environment().get_template(template).render(content)


def stream_template(template: str, stream: BinaryIO, **content: object) -> None:
    """Writes a template as it renders, for content that is produced lazily."""
    stream.writelines(piece.encode() for piece in _environment().get_template(template).generate(content))
