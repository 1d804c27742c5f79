"""Reads the model space of a DXF file. Only this module and dxf_shapes use ezdxf."""

import io
import logging
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from rlbcheck.importers.drawing.reading import dxf_shapes
from rlbcheck.importers.drawing.reading.limits import (
    DEEPEST_NESTING,
    FURTHEST_COORDINATE,
    MOST_ENTITIES,
    MOST_LINES,
    too_complex,
)
from rlbcheck.importers.drawing.sheet import DrawingSheet, Fill, Numbers, Style
from rlbcheck.importers.words import meanings
from rlbcheck.parsing.problems import InputError, printable, refusal, require_extra

BINARY_DXF = b"AutoCAD Binary DXF"
_UNITS = {1: "inch", 2: "foot", 4: "mm", 5: "cm", 6: "m"}
_STYLES = {"door": Style.DOOR, "window": Style.WINDOW}
_ENTITY_START = re.compile(rb"\n *0\r?\n[A-Z]")
# A block's entities on layer 0 take the layer of each reference to it.
_LAYER_0 = 0


def read_dxf(content: bytes, file: str) -> DrawingSheet:
    require_extra("cad", "ezdxf")
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    if _ENTITY_START.subn(b"", content, count=MOST_ENTITIES + 1)[1] > MOST_ENTITIES:
        raise too_complex(file, f"it has over {MOST_ENTITIES:,} entities")
    try:
        return _DxfReader(_document(content), file).sheet()
    except InputError:
        raise
    except Exception:  # A damaged file can make ezdxf raise nearly anything.
        raise refusal(file, "The DXF file is damaged or cut short.", "Export or copy it again.") from None


def _document(content: bytes) -> Any:
    from ezdxf import recover
    from ezdxf.document import Drawing
    from ezdxf.filemanagement import dxf_stream_info
    from ezdxf.lldxf.const import DXFError
    from ezdxf.lldxf.tagger import binary_tags_loader

    if content.startswith(BINARY_DXF):
        return Drawing.load(binary_tags_loader(content))
    content = content.removeprefix(b"\xef\xbb\xbf")
    if re.search(rb"SECTION[ \t]", content[:1000]):
        content = re.sub(rb"[ \t]+(?=\r?\n)", b"", content)
    if b"EOF" not in content[-200:]:
        raise EOFError  # What is missing may be a door.
    try:
        encoding = dxf_stream_info(io.TextIOWrapper(io.BytesIO(content), "utf-8", "ignore")).encoding
        return Drawing.read(io.TextIOWrapper(io.BytesIO(content), encoding, "replace"))
    except DXFError:
        return recover.read(io.BytesIO(content))[0]


@dataclass
class _Block:
    """Each row of `lines` is x1, y1, x2, y2, layer and style."""

    lines: Numbers
    fills: list[Fill] = field(default_factory=list)


class _DxfReader:
    def __init__(self, document: Any, file: str) -> None:
        self._document, self._file = document, file
        self._layers = {"0": _LAYER_0}
        self._names = ["0"]
        self._counts: dict[str, int] = {}
        self._blocks: dict[str, _Block] = {}
        self._dashed = {
            each.dxf.name.casefold() for each in document.linetypes if len(each.simplified_line_pattern())
        }
        self._linetypes = {each.dxf.name.casefold(): each.dxf.linetype.casefold() for each in document.layers}

    def sheet(self) -> DrawingSheet:
        model = self._document.modelspace()
        if self._count(model, ()) > MOST_ENTITIES:
            raise too_complex(self._file, f"with its blocks in place, it has over {MOST_ENTITIES:,} entities")
        whole = self._contents(model)
        rows = whole.lines[(np.abs(whole.lines) < FURTHEST_COORDINATE).all(axis=1)]
        rows = rows[(rows[:, :2] != rows[:, 2:4]).any(axis=1)]
        off = (each for each in self._document.layers if each.is_off() or each.is_frozen())
        return DrawingSheet(
            layers=self._names,
            lines=rows[:, :4].reshape(-1, 2, 2),
            line_layers=rows[:, 4].astype(np.intp),
            styles=rows[:, 5].astype(np.intp),
            fills=[each for each in whole.fills if each.shape.area > 0],
            labels=list(dxf_shapes.labels(model)),
            hidden={self._layers[name] for each in off if (name := each.dxf.name.casefold()) in self._layers},
            stated_unit=_UNITS.get(self._document.header.get("$INSUNITS")),
            has_images=any(entity.dxftype() in ("IMAGE", "PDFUNDERLAY", "OLE2FRAME") for entity in model),
        )

    def _count(self, entities: Iterable[Any], within: tuple[str, ...]) -> int:
        """The entities, with those of each block counted for every use, before any is made."""
        total = 0
        for entity in entities:
            total += 1
            if entity.dxftype() == "INSERT":
                name = entity.dxf.name.casefold()
                if name in within or len(within) >= DEEPEST_NESTING:
                    what = f"its blocks are nested over {DEEPEST_NESTING} deep, or without end"
                    raise too_complex(self._file, f"{what}, as {printable(entity.dxf.name)} is")
                if name not in self._counts:
                    self._counts[name] = self._count(entity.block() or (), (*within, name))
                total += (
                    (self._counts[name] + 1) * max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1)
                )
        return total

    def _layer(self, name: str) -> int:
        if name.casefold() not in self._layers:
            self._layers[name.casefold()] = len(self._names)
            self._names.append(dxf_shapes.decoded(name))
        return self._layers[name.casefold()]

    def _style(self, entity: Any) -> Style:
        linetype = entity.dxf.linetype.casefold()
        if linetype == "bylayer":
            linetype = self._linetypes.get(entity.dxf.layer.casefold(), "")
        return Style.DASHED if linetype in self._dashed else Style.PLAIN

    def _contents(self, entities: Iterable[Any]) -> _Block:
        rows: list[tuple[float, ...]] = []
        placed: list[Numbers] = []
        fills: list[Fill] = []
        count = 0
        for entity in entities:
            if not entity.dxf.is_supported("layer") or entity.dxf.invisible:
                continue
            layer = self._layer(entity.dxf.layer)
            for block in self._references(entity, layer) if entity.dxftype() == "INSERT" else ():
                placed.append(block.lines)
                fills += block.fills
                count += len(block.lines) + sum(
                    int(shapely.get_num_coordinates(each.shape)) for each in block.fills
                )
                self._require_few_lines(count)
            if paths := dxf_shapes.paths(entity):
                style = self._style(entity)
                rows += [(*a, *b, layer, style) for path in paths for a, b in pairwise(path)]
                self._require_few_lines(count + len(rows))
            if (shape := dxf_shapes.filled_area(entity)) is not None:
                fills.append(Fill(layer, shape, is_band=bool(paths)))
        return _Block(np.concatenate([np.array(rows, dtype=float).reshape(-1, 6), *placed]), fills)

    def _require_few_lines(self, count: int) -> None:
        if count > MOST_LINES:
            raise too_complex(self._file, f"it has over {MOST_LINES:,} lines")

    def _references(self, insert: Any, layer: int) -> Iterator[_Block]:
        """The block as it is placed: once, or at each place of a grid."""
        name = insert.dxf.name.casefold()
        if name not in self._blocks:
            self._blocks[name] = block = self._contents(insert.block() or ())
            # A block that holds a whole plan may have a door or a window in its name too.
            said = set(meanings("layer", name))
            if len(said) == 1 and (style := _STYLES.get(said.pop())):
                block.lines[block.lines[:, 5] == Style.PLAIN, 5] = style
        block = self._blocks[name]
        for each in insert.multi_insert() if insert.mcount > 1 else [insert]:
            yield _placed(block, np.array(list(each.matrix44().rows())), layer)


def _placed(block: _Block, matrix: Numbers, layer: int) -> _Block:
    def moved(points: Numbers) -> Numbers:
        return points @ matrix[:2, :2] + matrix[3, :2]

    lines = block.lines.copy()
    lines[:, :4] = moved(lines[:, :4].reshape(-1, 2)).reshape(-1, 4)
    lines[lines[:, 4] == _LAYER_0, 4] = layer
    fills = [
        Fill(
            layer if fill.layer == _LAYER_0 else fill.layer,
            shapely.transform(fill.shape, moved),
            fill.is_band,
        )
        for fill in block.fills
    ]
    return _Block(lines, fills)
