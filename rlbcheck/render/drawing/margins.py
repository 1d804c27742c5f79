"""The limits of one topic and the building's values, on one scale."""

from collections.abc import Sequence

from rlbcheck.engine.comparison import TopicEntry
from rlbcheck.render.content.comparison import cells as words
from rlbcheck.render.drawing.canvas import FAINT, INK, TONES, Canvas, Drawing

WIDTH, _HEIGHT = 62.0, 5.0
_ENDS = 2.0


def full_scale(entries: Sequence[TopicEntry], like: TopicEntry) -> float:
    """The end of the scale that an entry shares with all others in its unit."""
    same_unit = [entry for entry in entries if entry.check.unit == like.check.unit]
    return 1.15 * max((n for entry in same_unit for n in (*entry.limits, entry.value or 0.0)), default=0.0)


def draw_margin(entry: TopicEntry, scale: float, anchor: str) -> Drawing | None:
    """The side of the limit that fails is hatched.

    The value is a disc where it passes, and a cross where not.
    """
    if not entry.limits or scale <= 0:
        return None

    def x(number: float) -> float:
        return _ENDS + max(0.0, number) / scale * (WIDTH - 2 * _ENDS)

    canvas, middle = Canvas(anchor, " ".join(words.cell(entry)), WIDTH, _HEIGHT), _HEIGHT / 2
    low, high = x(entry.limits[0]), x(entry.limits[-1])
    failing = (x(0), low) if entry.is_minimum else (high, x(scale))
    canvas.box((x(0), 1.3), (x(scale), 3.7), "#e3f1e7", FAINT, stroke_width=0.1)
    canvas.box((low, 1.3), (high, 3.7), "#e6e9ed")
    canvas.box((failing[0], 1.3), (failing[1], 3.7), "#ffffff")
    canvas.box((failing[0], 1.3), (failing[1], 3.7), canvas.hatch("fail"), opacity=0.4)
    for limit in (low, high):
        canvas.line((limit, 0.2), (limit, _HEIGHT - 0.2), stroke_width=0.5)
    if entry.value is not None and entry.status != "missing":
        at = x(entry.value)
        if entry.status == "pass":
            canvas.disc((at, middle), 1.2, TONES["pass"], "#ffffff")
        else:
            for rise in (1.5, -1.5):
                canvas.line(
                    (at - 1.5, middle - rise), (at + 1.5, middle + rise), stroke=INK, stroke_width=0.7
                )
    return canvas.drawing()
