"""Works out a spreadsheet formula of plain arithmetic, in order to test the value saved with it."""

import math
import operator
from collections import deque
from collections.abc import Callable

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError

_OPERATORS: tuple[dict[str, Callable[[float, float], float]], ...] = (
    {"+": operator.add, "-": operator.sub},
    {"*": operator.mul, "/": operator.truediv},
    {"^": math.pow},
)
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {"SUM(": math.fsum, "MIN(": min, "MAX(": max}

NumbersIn = Callable[[str], list[float]]
"""The numbers in the filled cells of a reference. It raises `ValueError` if they are not known."""


def result_of(formula: str, numbers_in: NumbersIn) -> float | None:
    """None if it needs more than numbers, references, + - * / ^ %, SUM, MIN and MAX."""
    try:
        return _Formula(formula, numbers_in).result()
    except (ArithmeticError, IndexError, RecursionError, TokenizerError, ValueError):
        return None


class _Formula:
    def __init__(self, formula: str, numbers_in: NumbersIn) -> None:
        self._tokens = deque(token for token in Tokenizer(formula).items if token.type != Token.WSPACE)
        self._numbers_in = numbers_in

    def result(self) -> float:
        result = self._expression()
        if self._tokens:
            raise ValueError(self._tokens[0].value)
        return result

    def _take(self, *signs: str) -> str:
        return self._tokens.popleft().value if self._tokens and self._tokens[0].value in signs else ""

    def _close(self) -> None:
        if not self._take(")"):
            raise ValueError("unclosed bracket")

    def _expression(self, level: int = 0) -> float:
        if level == len(_OPERATORS):
            operand = self._operand()
            return operand / 100 if self._take("%") else operand
        result = self._expression(level + 1)
        while sign := self._take(*_OPERATORS[level]):
            result = _OPERATORS[level][sign](result, self._expression(level + 1))
        return result

    def _operand(self) -> float:
        token = self._tokens.popleft()
        if token.type == Token.OP_PRE:
            return -self._operand() if token.value == "-" else self._operand()
        if token.subtype == Token.RANGE and ":" not in token.value:
            return sum(self._numbers_in(token.value))
        if token.value == "(":
            result = self._expression()
            self._close()
            return result
        if function := _FUNCTIONS.get(token.value.upper()):
            arguments = self._argument()
            while self._take(","):
                arguments += self._argument()
            self._close()
            return function(arguments or [0.0])
        return float(token.value)

    def _argument(self) -> list[float]:
        if self._tokens[0].subtype == Token.RANGE and self._tokens[1].value in (",", ")"):
            return self._numbers_in(self._tokens.popleft().value)
        return [self._expression()]
