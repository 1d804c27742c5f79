"""Guesses which walls are structure."""

from collections.abc import Sequence

import numpy as np
import shapely

from rlbcheck.geometry.slabs.outline import polygons
from rlbcheck.importers.drafting.walls import WallRun

_THINNEST_EXTERNAL = 0.085
_LEAST_SHARE_ENCLOSED = 0.5
_SMALLEST_BUILDING = 4.0
_STEP = 0.3

_WHY_SHEAR = {
    "masonry": "they are of masonry",
    "concrete": "they are of concrete, which the masonry rules do not cover",
    "unknown": "they are thick or external, though their material is not known",
}


def assign_roles(runs: Sequence[WallRun], is_attic: bool, thinnest: float) -> dict[str, str]:
    """Sets each wall's role, and returns the reasons by id. An inner wall under `thinnest` is a partition."""
    # Some programs mark every wall as not load-bearing until told otherwise.
    marks_count = any(run.is_load_bearing for run in runs)
    reasons = {}
    for run in runs:
        run.role, reasons[run.id] = _role(run, marks_count, thinnest)
    if not is_attic and not any(run.is_structural for run in runs):
        for run in runs:
            run.role, reasons[run.id] = "bearing", "no other wall could carry the floor"
    return reasons


def mark_external(runs: Sequence[WallRun]) -> None:
    """Marks the walls that lie along the edge of the building, if they enclose it."""
    walls = [run for run in runs if run.thickness >= _THINNEST_EXTERNAL and not run.why_partition]
    plans = shapely.union_all([run.footprint(run.reach) for run in walls], grid_size=0.001)
    filled = polygons(shapely.union_all([shapely.Polygon(part.exterior) for part in polygons(plans)]))
    closed = (
        part
        for part in filled
        if part.area > max(_LEAST_SHARE_ENCLOSED * part.convex_hull.area, _SMALLEST_BUILDING)
    )
    edge = shapely.MultiLineString([part.exterior for part in closed])
    shapely.prepare(edge)
    for run in walls:
        steps = np.linspace(run.start, run.end, 2 * max(2, round(run.length / _STEP)) + 1)[1::2]
        on_edge = shapely.dwithin(
            edge, shapely.points(run.origin + np.outer(steps, run.heading)), run.reach + 0.01
        )
        # An inner wall that goes on as an outer one is structure throughout.
        run.is_external |= bool(on_edge.sum() >= min(3, len(steps)))


def _role(run: WallRun, marks_count: bool, thinnest: float) -> tuple[str, str]:
    if run.given_role:
        return run.given_role, "the earlier file says so"
    if run.why_partition:
        return "partition", run.why_partition
    if run.material == "lining":
        return "partition", "they are only insulation, cladding or finishes"
    if run.is_load_bearing is False and marks_count:
        return "partition", "they are marked as not load-bearing, and other walls here as load-bearing"
    is_declared = run.is_load_bearing or run.is_external
    if run.material == "framed":
        why = "they are framed, and external or load-bearing; the masonry rules do not cover them"
        return ("bearing", why) if is_declared else ("partition", "they are framed")
    if is_declared or run.thickness >= thinnest:
        return "shear", _WHY_SHEAR[run.material]
    return "partition", f"they are under {thinnest * 1000:g} mm thick"
