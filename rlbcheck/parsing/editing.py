"""Makes edited copies of a document, and writes them as YAML."""

import io
import json
from collections.abc import Mapping
from typing import Any

import yaml

from rlbcheck.parsing.documents import with_dashes_quoted
from rlbcheck.parsing.tree import Address, step_into

Edits = Mapping[Address, Any]
"""New values by address. A position past the end of a list adds to it.

A function in place of a value is given what is at its address, and returns what to put there.
"""


def edited(root: Any, edits: Edits) -> Any:
    """A copy with the edits made. Only what they touch is copied, so an alias changes in one place."""
    if () in edits:
        return edits[()](root) if callable(edits[()]) else edits[()]
    by_step: dict[str | int, dict[Address, Any]] = {}
    for address, value in edits.items():
        by_step.setdefault(address[0], {})[address[1:]] = value
    copy = list(root) if isinstance(root, list) else dict(root) if isinstance(root, dict) else {}
    for step, inner in by_step.items():
        _put(copy, step, edited(step_into(root, step), inner))
    return copy


def _put(node: Any, step: str | int, value: Any) -> None:
    if isinstance(node, list) and isinstance(step, int) and step >= len(node):
        node.append(value)
    else:
        node[step] = value


def yaml_text(content: Any) -> str:
    plain = json.loads(json.dumps(content))
    return yaml.safe_dump(plain, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)


def with_comments_kept(text: str, old: Any, new: Any) -> str | None:
    """Edits YAML `text`, whose content is `old`, to hold `new` and keep its comments. None if that fails."""
    from ruamel.yaml import YAML
    from ruamel.yaml.error import YAMLError

    editor = YAML()
    editor.preserve_quotes, editor.width = True, 200
    editor.indent(mapping=2, sequence=4, offset=2)
    sink = io.StringIO()
    try:
        editor.dump(_updated(editor.load(with_dashes_quoted(text)), old, new), sink)
    except (YAMLError, LookupError, TypeError, ValueError):
        return None
    return sink.getvalue()


def _updated(written: Any, old: Any, new: Any) -> Any:
    if not isinstance(new, dict | list) or not isinstance(old, dict | list):
        return new
    spelling: dict[object, Any] = (
        {str(key).strip().lower(): key for key in written} if isinstance(new, dict) else {}
    )
    for step in new if isinstance(new, dict) else range(len(new)):
        before = step_into(old, step)
        if before != new[step]:
            key: Any = spelling.get(step, step)
            _put(written, key, _updated(step_into(written, key), before, new[step]))
    return written
