"""The footprint of a storey whose walls do not form a closed loop."""

from collections.abc import Sequence

import shapely
from shapely import Polygon

from rlbcheck.geometry.slabs.floor import Floor, joined
from rlbcheck.geometry.slabs.outline import grown, outer_loops
from rlbcheck.geometry.tolerances import TOUCHING


def footprints(enclosed: Sequence[Polygon], floor: Floor) -> list[Polygon]:
    """What the walls enclose, with the slab that spans onto any wall outside that; largest first.

    Slab that only bridges a recess between enclosed parts is left out, as it would hide the recess.
    """
    loops = outer_loops(enclosed)
    walled = grown(shapely.MultiPolygon(loops), 2 * TOUCHING)
    spans = (
        span for region in floor.regions if not region.is_enclosed for way in region.spans for span in way
    )
    carried = [
        span.shape
        for span in spans
        if not all(walled.covers(shapely.LineString(edge)) for edge in span.edges)
    ]
    parts = outer_loops(list(shapely.get_parts(joined([*loops, *carried]))))
    return sorted(parts, key=lambda part: -part.area)
