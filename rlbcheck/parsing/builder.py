"""Builds a tree from a parser's events, without recursion, and limits its depth and size."""

from dataclasses import dataclass
from typing import Any

from rlbcheck.parsing.problems import InputError, Problem, printable, refusal
from rlbcheck.parsing.tree import Document, ListNode, MappingNode

MOST_DEPTH = 30
MOST_VALUES = 1_000_000
_MERGE_KEY = "<<"


@dataclass(slots=True)
class _OpenNode:
    """A mapping or list whose end has not been reached yet."""

    node: MappingNode | ListNode
    line: int
    anchor: str | None
    values_before: int
    key: str | None = None
    key_line: int = 0


class TreeBuilder:
    def __init__(self, file: str) -> None:
        self._file = file
        self._root = ListNode()
        self._open = [_OpenNode(self._root, 1, None, 0)]
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0
        self._problems: list[Problem] = []

    def open(self, node: MappingNode | ListNode, line: int, anchor: str | None = None) -> None:
        if len(self._open) > MOST_DEPTH:
            raise self._error(line, f"Nested more than {MOST_DEPTH} deep.", "Check the brackets and indents.")
        self._open.append(_OpenNode(node, line, anchor, self._values))

    def close(self) -> None:
        closed = self._open.pop()
        if isinstance(closed.node, MappingNode) and _MERGE_KEY in closed.node:
            self._merge(closed.node)
        if closed.anchor:
            self._anchors[closed.anchor] = (closed.node, self._values - closed.values_before)
        self._add(closed.node, closed.line)

    def scalar(self, text: str | None, line: int, anchor: str | None = None) -> None:
        value = text and printable(text)
        if anchor:
            self._anchors[anchor] = (value, 0)
        self._add(value, line)

    def alias(self, anchor: str, line: int) -> None:
        if anchor not in self._anchors:
            raise self._error(line, f"*{anchor} refers to nothing above it.", "Put quotes round plain text.")
        value, size = self._anchors[anchor]
        self._values += size
        self._add(value, line)

    def document(self) -> Document:
        content = [node for node in self._root if node is not None]
        if not content:
            raise refusal(self._file, "The file is empty.", "Check that it is the right file, and saved.")
        if len(content) > 1:
            line = self._root.lines[len(self._root) - 1]
            raise self._error(line, "The file holds more than one document.", "Keep one to a file.")
        return Document(self._file, content[0], tuple(self._problems))

    def _add(self, value: Any, line: int) -> None:
        self._values += 1
        if self._values > MOST_VALUES:
            message = f"Over {MOST_VALUES} values, counting those that aliases repeat."
            raise self._error(line, message, "Check that it is the right file, and use fewer aliases.")
        top = self._open[-1]
        if isinstance(top.node, ListNode):
            top.node.lines[len(top.node)] = line
            top.node.append(value)
        elif top.key is not None:
            self._set(top.node, top.key, value, top.key_line)
            top.key = None
        elif isinstance(value, str):
            top.key, top.key_line = value.strip().lower(), line
        else:
            raise self._error(line, "A field name is missing here.", "Write each field as `name: value`.")

    def _set(self, block: MappingNode, key: str, value: Any, line: int) -> None:
        if value is None and key[:1].isdigit() and block:
            before = next(reversed(block))
            message = f"The comma in '{block[before]},{key}' splits the number in two inside {{...}}."
            mend = "Use a decimal point, and no thousands separator."
            self._problems.append(Problem(self._file, line, before, message, mend))
        elif key in block:
            message = f"Given twice, here and on line {block.lines[key]}."
            self._problems.append(Problem(self._file, line, key, message, "Remove one of them."))
        else:
            block[key] = value
            block.lines[key] = line

    def _merge(self, block: MappingNode) -> None:
        merged = block.pop(_MERGE_KEY)
        for source in merged if isinstance(merged, ListNode) else [merged]:
            if not isinstance(source, MappingNode):
                raise self._error(block.lines[_MERGE_KEY], "<< can only copy fields.", "Write `<<: *name`.")
            for key in source:
                block.setdefault(key, source[key])
                block.lines.setdefault(key, source.lines[key])

    def _error(self, line: int, message: str, mend: str) -> InputError:
        return refusal(self._file, message, mend, line)
