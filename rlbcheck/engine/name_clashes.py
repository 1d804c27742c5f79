"""Keeps a user's own name from overriding a built-in limit that has since been given the same name."""

import json
import re
from collections.abc import Collection, Sequence
from functools import cache
from pathlib import Path
from typing import TypeVar

from rlbcheck.engine.rule_files import RuleFile

F = TypeVar("F", bound=RuleFile)

_LIST = "format-1-names.txt"
# A label often repeats its name, and is not a use of it.
_WORDING = re.compile(r'"(?:label|symbol|subject|statement)":"(?:[^"\\]|\\.)*"')


@cache
def format_1_names(library: Path) -> dict[str, list[str]]:
    """By the id of a set, or by shared/GROUP."""
    text = (library / _LIST).read_text(encoding="utf-8")
    return {owner: names.split() for owner, names in re.findall(r"\[(.+)\]([^\[]*)", text)}


def clashing_names(files: Sequence[RuleFile], newer: Collection[str]) -> list[str]:
    """The `newer` built-in names that the files both define and use.

    Format 1 refused a name that nothing used, so one that is only defined is meant as an override.
    """
    defined = (name for each in files for section in each.named_sections().values() for name in section)
    candidates = [name for name in defined if name in newer]
    text = _WORDING.sub("", "".join(map(_as_text, files))) if candidates else ""
    return [name for name in candidates if len(re.findall(_word(name), text)) > 1]


def with_own_names(content: F, names: Sequence[str]) -> F:
    """A copy in which each of the names begins with `own_`."""
    if not names:
        return content
    text = _as_text(content)
    for name in names:
        text = re.sub(
            f"({_WORDING.pattern})|{_word(name)}", lambda found: found[1] or f"own_{found[0]}", text
        )
    return type(content).model_validate(json.loads(text))


def _as_text(content: RuleFile) -> str:
    return content.model_dump_json(by_alias=True, exclude_unset=True)


def _word(name: str) -> str:
    return rf"(?<![\w.-]){name}(?![\w-])"
