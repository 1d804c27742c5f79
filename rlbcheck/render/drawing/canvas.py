"""An SVG drawing, measured in millimetres of paper."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from html import escape

from rlbcheck.building.quantities import Point

INK, FAINT, PAPER = "#1c2430", "#66707d", "#ffffff"
TONES = {
    "fail": "#b3261e",
    "refer": "#9a5b00",
    "incomplete": "#9a5b00",
    "advice": "#3d5a80",
    "waived": "#5b4b9a",
    "pass": "#1e6b3a",
}
TEXT = 2.7
_FONTS = "Segoe UI, Helvetica, Arial, Libertinus Serif, Noto Sans Ethiopic, sans-serif"


@dataclass(frozen=True)
class Drawing:
    anchor: str
    title: str
    svg: str
    width: float
    height: float


def text_width(text: str, size: float = TEXT) -> float:
    return sum(0.56 if letter.isascii() else 0.8 for letter in text) * size


def _attributes(values: dict[str, object]) -> str:
    shown = {key: f"{value:.2f}" if isinstance(value, float) else str(value) for key, value in values.items()}
    return "".join(f' {key.strip("_").replace("_", "-")}="{escape(value)}"' for key, value in shown.items())


def _path(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in points)


class Canvas:
    def __init__(self, anchor: str, title: str, width: float, height: float) -> None:
        self.anchor, self.title = anchor, title
        self.width, self.height = width, height
        self._parts: list[str] = []
        self._taken: list[tuple[float, float, float, float]] = []
        self._hatched: dict[str, None] = {}

    def shape(
        self, points: Iterable[Point], fill: str = "none", stroke: str = "none", **more: object
    ) -> None:
        self._add("polygon", points=_path(points), fill=fill, stroke=stroke, **{"stroke_width": 0.2, **more})

    def box(
        self, corner: Point, opposite: Point, fill: str = "none", stroke: str = "none", **more: object
    ) -> None:
        (x1, y1), (x2, y2) = corner, opposite
        self.shape([(x1, y1), (x2, y1), (x2, y2), (x1, y2)], fill, stroke, **more)

    def line(self, *points: Point, stroke: str = INK, **more: object) -> None:
        self._add(
            "polyline", points=_path(points), fill="none", stroke=stroke, **{"stroke_width": 0.15, **more}
        )

    def segments(self, lines: Iterable[tuple[Point, Point]], stroke: str, width: float) -> None:
        """Many separate lines, as one element."""
        self._add("path", d="".join(f"M{_path(line)}" for line in lines), stroke=stroke, stroke_width=width)

    def disc(self, centre: Point, radius: float, fill: str = PAPER, stroke: str = INK) -> None:
        self._add("circle", cx=centre[0], cy=centre[1], r=radius, fill=fill, stroke=stroke, stroke_width=0.35)

    def text(
        self,
        at: Point,
        words: str,
        align: str = "middle",
        upright: bool = False,
        fill: str = INK,
        **more: object,
    ) -> None:
        """`at` is on the middle of the letters' height. Upright text reads from the bottom up."""
        place = f"translate({at[0]:.2f} {at[1]:.2f})" + (" rotate(-90)" if upright else "")
        values = {"transform": place, "y": 0.35 * TEXT, "text_anchor": align, "fill": fill, **more}
        self._parts.append(f"<text{_attributes(values)}>{escape(words)}</text>")

    def hatch(self, tone: str) -> str:
        """A fill that shows a tone by its pattern as well as by its colour."""
        self._hatched[tone] = None
        return f"url(#{self.anchor}-{tone})"

    @contextmanager
    def link(self, href: str, anchor: str, title: str) -> Iterator[None]:
        values: dict[str, object] = {"href": f"#{href}", "id": anchor, "class": "mark"}
        self._parts.append(f"<a{_attributes(values)}><title>{escape(title)}</title>")
        yield
        self._parts.append("</a>")

    def keep_clear(self, points: Sequence[Point]) -> None:
        xs, ys = zip(*points, strict=True)
        self._taken.append((min(xs), min(ys), max(xs), max(ys)))

    def claim(self, spots: Sequence[Point], width: float, height: float) -> Point:
        """Reserves the first spot where a label is clear of the edge and of other labels."""
        boxes = [(x - width / 2, y - height / 2, x + width / 2, y + height / 2) for x, y in spots]
        # Only recent labels are tested, to keep a very large plan fast.
        clear = (index for index, box in enumerate(boxes) if self._is_clear(box, self._taken[-300:]))
        index = next(clear, 0)
        self._taken.append(boxes[index])
        return spots[index]

    def _is_clear(self, box: tuple[float, ...], others: Iterable[tuple[float, ...]]) -> bool:
        left, top, right, bottom = box
        inside = left >= 0 and top >= 0 and right <= self.width and bottom <= self.height
        return inside and not any(
            left < o[2] and o[0] < right and top < o[3] and o[1] < bottom for o in others
        )

    def drawing(self) -> Drawing:
        width, height = math.ceil(self.width), math.ceil(self.height)
        values: dict[str, object] = {
            "xmlns": "http://www.w3.org/2000/svg",
            "viewBox": f"0 0 {width} {height}",
            "width": f"{width}mm",
            "height": f"{height}mm",
            "font_family": _FONTS,
            "font_size": TEXT,
            "role": "group",
            "aria_label": self.title,
        }
        patterns = "".join(self._pattern(tone) for tone in self._hatched)
        svg = f"<svg{_attributes(values)}><defs>{patterns}</defs>{''.join(self._parts)}</svg>"
        return Drawing(self.anchor, self.title, svg, width, height)

    def _pattern(self, tone: str) -> str:
        strokes = "M0,.6H1.2 M.6,0V1.2" if tone == "fail" else "M0,.6H1.2"
        return (
            f'<pattern id="{self.anchor}-{tone}" width="1.2" height="1.2" patternUnits="userSpaceOnUse" '
            'patternTransform="rotate(45)">'
            f'<path d="{strokes}" stroke="{TONES[tone]}" stroke-width=".28"/></pattern>'
        )

    def _add(self, tag: str, **values: object) -> None:
        self._parts.append(f"<{tag}{_attributes(values)}/>")
