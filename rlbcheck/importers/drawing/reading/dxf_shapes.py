"""The lines and the filled area of one DXF entity, in plan."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point
from rlbcheck.importers.drawing.sheet import Label, area_within
from rlbcheck.parsing.problems import printable

_DEGREES_OF_A_PIECE = 15
_PIECES_OF_A_CURVE = 6


def decoded(name: str) -> str:
    from ezdxf.lldxf.encoding import decode_dxf_unicode

    return printable(decode_dxf_unicode(name))


def labels(entities: Iterable[Any]) -> Iterator[Label]:
    """Each short text, such as a room's name or a title, at the point where it is inserted."""
    for entity in entities:
        if entity.dxftype() in ("TEXT", "MTEXT") and len(words := " ".join(entity.plain_text().split())) < 60:
            yield Label(decoded(words), (entity.dxf.insert.x, entity.dxf.insert.y))


def paths(entity: Any) -> list[list[Point]]:
    """Its lines, as runs of points. Text, dimensions and solids in three dimensions have none."""
    kind = entity.dxftype()
    if kind == "LINE":
        return [_flat([entity.dxf.start, entity.dxf.end])]
    if kind in ("ARC", "CIRCLE"):
        start = entity.dxf.start_angle if kind == "ARC" else 0.0
        sweep = ((entity.dxf.end_angle - start) % 360 if kind == "ARC" else 0.0) or 360.0
        count = max(3, math.ceil(sweep / _DEGREES_OF_A_PIECE - 0.01))
        return [_flat(entity.vertices([start + sweep * step / count for step in range(count + 1)]))]
    if kind == "MLINE":
        return [path for part in entity.virtual_entities() for path in paths(part)]
    if _is_polyline(entity):
        return [_polyline(entity)]
    return [_curve(entity)] if kind in ("SPLINE", "ELLIPSE") else []


def filled_area(entity: Any) -> BaseGeometry | None:
    kind = entity.dxftype()
    if kind in ("HATCH", "MPOLYGON"):
        from ezdxf.path import from_hatch

        return area_within([_straightened(ring) for path in from_hatch(entity) for ring in path.sub_paths()])
    if kind in ("SOLID", "TRACE"):
        return area_within([_flat(entity.wcs_vertices())])
    if _is_polyline(entity) and (width := _width(entity)) and len(points := _polyline(entity)) > 1:
        return shapely.LineString(points).buffer(width / 2, cap_style="flat", join_style="mitre")
    return None


def _is_polyline(entity: Any) -> bool:
    kind = entity.dxftype()
    return bool(
        kind == "LWPOLYLINE" or (kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline))
    )


def _width(entity: Any) -> float:
    """The width of a polyline that is drawn as a band."""
    if entity.dxftype() == "POLYLINE":
        return float(min(entity.dxf.default_start_width, entity.dxf.default_end_width))
    widths = (min(point[2], point[3]) for point in entity.lwpoints)
    return float(entity.dxf.const_width or min(widths, default=0.0))


def _polyline(entity: Any) -> list[Point]:
    if entity.dxftype() == "POLYLINE" or entity.has_arc:
        return _curve(entity)
    points = _flat(entity.vertices_in_wcs())
    return points + points[:1] if entity.closed else points


def _curve(entity: Any) -> list[Point]:
    from ezdxf.path import make_path

    return _straightened(make_path(entity))


def _straightened(path: Any) -> list[Point]:
    # With no limit on the error, each curve gets the same number of pieces whatever the drawing's unit.
    return _flat(path.flattening(math.inf, _PIECES_OF_A_CURVE))


def _flat(points: Iterable[Any]) -> list[Point]:
    return [(point.x, point.y) for point in points]
