"""Parses YAML or JSON text into a `Document`."""

import json
import re
from pathlib import Path
from typing import Any

import yaml

from rlbcheck.parsing.builder import TreeBuilder
from rlbcheck.parsing.files import decode, read_bytes
from rlbcheck.parsing.problems import InputError, refusal
from rlbcheck.parsing.tree import Document, ListNode, MappingNode

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_COMMENT_OR_LONE_DASH = re.compile(r"(?<!\S)#.*|(?<=\w:)( +)-(?= +[,}#]| *\r?$)", re.MULTILINE)
_JSON_TOKEN = re.compile(r'"(?:[^"\\\n]++|\\.)*+"?|[\[\]{}\n]|[^\s\[\]{},:"]+')


def read_document(path: Path) -> Document:
    text, _ = decode(read_bytes(path), str(path))
    return parse(text, str(path))


def is_json(file: str) -> bool:
    return file.lower().endswith(".json")


def parse(text: str, file: str) -> Document:
    return _parse_json(text, file) if is_json(file) else _parse_yaml(text, file)


def with_dashes_quoted(text: str) -> str:
    """YAML takes the dash in `holes: -` for the start of a list, and refuses it."""
    return _COMMENT_OR_LONE_DASH.sub(lambda match: f'{match[1]}"-"' if match[1] else match[0], text)


def _parse_yaml(text: str, file: str) -> Document:
    builder = TreeBuilder(file)
    event: Any
    try:
        # Text pasted from a page or a word processor brings no-break spaces, which YAML takes for letters.
        for event in yaml.parse(text.replace("\N{NO-BREAK SPACE}", " "), Loader=_LOADER):
            kind, line = type(event), event.start_mark.line + 1
            if getattr(event, "tag", None):
                raise refusal(file, f"The tag {event.tag} is not allowed.", "Put quotes round text.", line)
            if kind is yaml.ScalarEvent:
                is_null = not event.style and event.value in _NULLS
                builder.scalar(None if is_null else event.value, line, event.anchor)
            elif kind is yaml.MappingStartEvent:
                builder.open(MappingNode(), line, event.anchor)
            elif kind is yaml.SequenceStartEvent:
                builder.open(ListNode(), line, event.anchor)
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                builder.close()
            elif kind is yaml.AliasEvent:
                builder.alias(event.anchor, line)
    except yaml.YAMLError as error:
        if (quoted := with_dashes_quoted(text)) != text:
            return _parse_yaml(quoted, file)
        raise _yaml_refusal(error, text, file) from None
    return builder.document()


def _yaml_refusal(error: yaml.YAMLError, text: str, file: str) -> InputError:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        lines = enumerate(text.split("\n"), 1)
        first = next((number for number, line in lines if not line.expandtabs().isprintable()), None)
        return refusal(file, "The file holds a control character.", "Remove it, or retype the line.", first)
    line = error.problem_mark.line + 1
    if "\t" in "".join(text.split("\n")[line - 1 : line]):
        return refusal(file, "YAML does not allow a tab here.", "Indent with spaces.", line)
    opened = error.context_mark and error.context_mark.line + 1
    since = f" in the part that starts on line {opened}" if opened and opened != line else ""
    mend = "Check the indents and brackets, and put quotes round text that holds a colon."
    return refusal(file, f"Not valid YAML: {error.problem}{since}.", mend, line)


def _parse_json(text: str, file: str) -> Document:
    builder = TreeBuilder(file)
    try:
        json.loads(text if text.strip() else "null", parse_int=str)
    except json.JSONDecodeError as error:
        mend = "Check the commas, quotes and brackets; a number takes a decimal point, not a comma."
        raise refusal(file, f"Not valid JSON: {error.msg}.", mend, error.lineno) from None
    except RecursionError:
        raise refusal(file, "Nested too deep.", "Check the brackets.") from None
    # The json module keeps neither lines nor repeated keys, so walk the text that it has approved.
    line = 1
    for token in _JSON_TOKEN.findall(text):
        if token == "\n":
            line += 1
        elif token in "[{":
            builder.open(MappingNode() if token == "{" else ListNode(), line)
        elif token in "]}":
            builder.close()
        else:
            builder.scalar(json.loads(token) if token[0] == '"' or token == "null" else token, line)
    return builder.document()
