"""Measures defects: unsupported parts, disconnected masonry, and partitions on the outside."""

from collections.abc import Iterator

import shapely

from rlbcheck.geometry.graphs import connected
from rlbcheck.geometry.plan import DIRECTIONS, StoreyPlan
from rlbcheck.geometry.slabs.outline import grown
from rlbcheck.geometry.slabs.sides import sides
from rlbcheck.geometry.tolerances import SEARCH_RADIUS, TOUCHING, WIDEST_DOORWAY, rounded
from rlbcheck.geometry.walls.apertures import clear_spans, is_open_bay
from rlbcheck.geometry.walls.lines import Aperture, WallLine
from rlbcheck.geometry.walls.piers import Extent, unbroken
from rlbcheck.structure.storey import StoreyStructure


def count_blocks(storey: StoreyPlan) -> int:
    """The number of separate pieces of masonry. One inside the largest is tied to it by the slab."""
    parts = [
        part for line in storey.lines for part in unbroken(line, WIDEST_DOORWAY) if _has_pier(storey, part)
    ]
    pieces = [[parts[index] for index in group] for group in connected(len(parts), _joints(storey, parts))]
    if len(pieces) < 2:
        return max(1, len(storey.footprints))
    shapes = [shapely.MultiLineString([part.ends for part in piece]) for piece in pieces]
    main, *others = sorted(shapes, key=lambda shape: (-shape.convex_hull.area, -shape.length))
    inside = main.convex_hull.buffer(-TOUCHING)
    return max(1 + sum(not inside.covers(other) for other in others), len(storey.footprints))


def _has_pier(storey: StoreyPlan, part: Extent) -> bool:
    return any(part.overlap(pier.start, pier.end) for pier in storey.piers[part.line])


def _joints(storey: StoreyPlan, parts: list[Extent]) -> Iterator[tuple[int, int]]:
    by_line: dict[WallLine, list[int]] = {}
    for index, part in enumerate(parts):
        by_line.setdefault(part.line, []).append(index)
    masonry = {line: list(unbroken(line)) for line in storey.lines}

    def parts_at(line: WallLine, at: float) -> list[int]:
        is_masonry = any(_touches(each, at) for each in masonry[line])
        return [index for index in by_line.get(line, ()) if is_masonry and _touches(parts[index], at)]

    for line, met in storey.meetings.items():
        for here, there, other in met:
            yield from ((i, j) for i in parts_at(line, here) for j in parts_at(other, there))


def _touches(extent: Extent, at: float) -> bool:
    return extent.start - TOUCHING <= at <= extent.end + TOUCHING


def overhang(storey: StoreyPlan, span: str | None) -> float:
    """How far the slab cantilevers from a wall: along `span`, or else where it spans neither way."""
    floor = storey.floor
    if floor is None:
        return 0.0
    open_regions = (region for region in floor.regions if not region.is_enclosed)
    shapes = (
        region.unspanned[DIRECTIONS.index(span)] if span else region.overhang for region in open_regions
    )
    return max((floor.projection(shape) for shape in shapes if not shape.is_empty), default=0.0)


def lintel_overhang(storey: StoreyStructure, line: WallLine, aperture: Aperture) -> float:
    """The span of the lintel over an opening, if an end of it rests on nothing."""
    if is_open_bay(line, aperture):
        return 0.0
    span = _span_of(line, aperture)
    is_between_piers = line.start + TOUCHING < span.start and span.end < line.end - TOUCHING
    return 0.0 if is_between_piers or all(storey.paths.lintel_piers(line, span)) else span.width


def _span_of(line: WallLine, aperture: Aperture) -> Aperture:
    return next(span for span in clear_spans(line.apertures) if span.start <= aperture.start < span.end)


def pier_areas(storey: StoreyStructure, line: WallLine, aperture: Aperture) -> Iterator[float]:
    """The plan area under each end of a lintel: its pier, with the piers of other lines that meet it."""
    plan = storey.plan
    for piers in filter(None, storey.paths.lintel_piers(line, _span_of(line, aperture))):
        met = (each for pier in piers for each in plan.meetings[pier.line] if _touches(pier, each.here))
        bonded = (other for each in met for other in plan.piers[each.other] if _touches(other, each.there))
        yield sum(pier.area for pier in {*piers, *bonded})


def carries_wall(storey: StoreyStructure, line: WallLine, aperture: Aperture) -> bool:
    above, span = storey.above, _span_of(line, aperture)
    if above is None or above.support is None:
        return False
    standing = (extent for extent, _ in above.support.standing_on(Extent(line, span.start, span.end)))
    return any(
        extent.overlap(pier.start, pier.end) > pier.thickness
        for extent in standing
        for pier in above.plan.piers[extent.line]
    )


def is_outer(attic: StoreyPlan, wall: Extent) -> bool:
    """Whether a wall of an attic runs near the edge of the storey below, or has no other wall outside it."""
    walls = shapely.MultiLineString([line.ends for line in (*attic.lines, *attic.partitions)])
    below = attic.below.footprint if attic.below else None
    inside = walls.convex_hull if below is None else walls.convex_hull.intersection(below)
    return not inside.buffer(-SEARCH_RADIUS / 2).intersects(shapely.LineString(wall.ends))


def length_off_slab(storey: StoreyStructure) -> float:
    """The length of partitions and attic walls above that stand on neither this slab nor its walls."""
    above, slab = storey.above, storey.plan.slab
    if above is None or slab is None:
        return 0.0
    lines = [*above.plan.partitions, *(above.plan.lines if above.plan.laid.is_attic else ())]
    if not lines:
        return 0.0
    half = max(wall.overall_thickness for wall in storey.plan.laid.walls) / 2
    walls = shapely.MultiLineString(
        [bearer.ends for bearers in storey.plan.bearers.values() for bearer in bearers]
    )
    under = grown(slab, half).union(walls.buffer(half + TOUCHING, cap_style="square"))
    return rounded(shapely.MultiLineString([line.ends for line in lines]).difference(under).length)


def outer_partition_length(storey: StoreyPlan) -> float:
    """The length of partition exposed to wind: on the outside, or not enclosed by structural walls."""
    if not storey.partitions or storey.outline is None:
        return 0.0
    edges = [storey.outline, *storey.footprints, *storey.courtyards]
    lengths = [
        sum(extent.length for side in sides(edge, storey.partitions) for extent in side.extents)
        for edge in edges
    ]
    half = max(wall.overall_thickness for wall in storey.laid.walls) / 2
    indoors = shapely.union_all(storey.enclosed).difference(shapely.union_all(storey.courtyards))
    drawn = shapely.MultiLineString([line.ends for line in storey.partitions])
    return rounded(max(*lengths, drawn.difference(grown(indoors, half)).length))
