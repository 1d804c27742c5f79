"""Chooses which size of a change to try next, so as to find the least that passes in few trials."""

import math

# Estimates close in slowly on a margin that curves sharply or jumps, so the range is then halved instead.
_MOST_ESTIMATES = 3
_STRIDE_GROWTH = 3
_TOLERANCE = 1e-6


class StepSearch:
    """Finds the least of `steps` steps that passes, by drawing a line through the margins found so far.

    Step -1 is the building as it is. If `may_overshoot`, a step can fail although a smaller one passes, so
    the search lengthens its stride by degrees while the margin is level.
    """

    def __init__(self, steps: int, margin: float, first: int = 0, may_overshoot: bool = False) -> None:
        self.passed: int | None = None
        self.next_step = first if steps > 0 else None
        self._may_overshoot = may_overshoot
        self._margins = {-1: margin}
        self._failed = self._failed_before = -1
        self._last = steps - 1
        self._estimates = 0

    def record(self, step: int, passes: bool, margin: float) -> None:
        self._margins[step] = margin
        if passes:
            self.passed, self._last = step, step - 1
        else:
            self._failed_before, self._failed = self._failed, step
        if self._failed >= self._last or self._is_least():
            self.next_step = None
        else:
            self.next_step = min(max(self._choose(), self._failed + 1), self._last)

    def rule_out(self, step: int) -> None:
        """Leaves out a step that cannot be built, and all larger ones."""
        self._last, self._estimates = step - 1, _MOST_ESTIMATES
        self.next_step = (self._failed + step) // 2 if self._failed < self._last else None

    def _choose(self) -> int:
        ends = (self._failed_before, self._failed) if self.passed is None else (self._failed, self.passed)
        zero = self._zero_of_line(*ends)
        if zero is not None and self._estimates < _MOST_ESTIMATES:
            self._estimates += 1
            return math.ceil(zero - _TOLERANCE)
        if self.passed is not None:
            return (self._failed + self.passed) // 2
        is_falling = self._margins[self._failed] < self._margins[self._failed_before] - _TOLERANCE
        return (
            (self._failed + 1) * _STRIDE_GROWTH - 1 if self._may_overshoot and not is_falling else self._last
        )

    def _zero_of_line(self, low: int, high: int) -> float | None:
        """The step at which the line through two margins reaches zero, if it rises."""
        rise = self._margins[high] - self._margins[low]
        if not math.isfinite(rise) or rise < _TOLERANCE:
            return None
        return low - self._margins[low] * (high - low) / rise

    def _is_least(self) -> bool:
        """Whether three margins lie on one line, which shows that the step before the pass would fail."""
        if self.passed is None or self._failed < 0:
            return False
        expected = self._zero_of_line(self._failed_before, self._failed)
        found = self._zero_of_line(self._failed, self.passed)
        if expected is None or found is None:
            return False
        return abs(expected - found) < _TOLERANCE and found > self.passed - 1 + _TOLERANCE
