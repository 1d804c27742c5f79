"""Splits an expression into tokens, and refuses any other text."""

import re
from typing import NamedTuple

from rlbcheck.values.errors import FieldError
from rlbcheck.values.units import UNITS

MOST_TOKENS = 200
KEYWORDS = frozenset({"and", "or", "not", "if", "else", "for", "in", "true", "false"})

_UNIT = "|".join(re.escape(symbol) for symbol in sorted(UNITS, key=len, reverse=True) if symbol)
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>(?:[0-9]{{1,12}}(?:\.[0-9]+)?|\.[0-9]+)(?![0-9.]))(?:\s*(?P<unit>{_UNIT})(?!\w))?
      | (?P<name>[a-z][a-z0-9_]*(?:\.[a-z][a-z0-9_]*)*)(?![\w.])
      | (?P<word>"[^"]*"|'[^']*')
      | (?P<symbol><=|>=|==|!=|\*(?!\*)|[-+/^<>()\[\],])
    )""",
    re.VERBOSE,
)


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int
    unit: str = ""


def tokens_of(source: str) -> list[Token]:
    tokens: list[Token] = []
    position, length = 0, len(source.rstrip())
    while position < length:
        match = _TOKEN.match(source, position)
        if match is None:
            raise FieldError(
                f"'{source[position:].strip()[:30]}' is not part of the rule language.",
                "Use facts, numbers with units, + - * / ^, comparisons (== for equal), and, or, not.",
            )
        kind = "number" if match["number"] else str(match.lastgroup)
        text = match[kind]
        tokens.append(
            Token(
                "symbol" if text in KEYWORDS else kind,
                text,
                match.start(kind),
                match.end(),
                match["unit"] or "",
            )
        )
        if len(tokens) > MOST_TOKENS:
            raise FieldError("The expression is too long.", "Name its parts under `definitions`.")
        position = match.end()
    return [*tokens, Token("end", "", length, length)]
