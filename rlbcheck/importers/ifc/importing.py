"""Turns an IFC model into the walls and storeys that a draft is made from."""

from collections.abc import Iterator, Mapping, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.consistency import MOST_WALLS
from rlbcheck.importers.drafting.draft import FoundBuilding
from rlbcheck.importers.drafting.storey import FoundStorey
from rlbcheck.importers.drafting.walls import CavitySizes, WallRun
from rlbcheck.importers.ifc.levels import NEAR_LEVEL, TALL_WALL, LevelGroup, has_slab_at
from rlbcheck.importers.ifc.model import IfcModel, ModelWall
from rlbcheck.importers.ifc.reading.elements import read_model
from rlbcheck.importers.ifc.storeys import ModelStoreys, model_storeys
from rlbcheck.parsing.problems import refusal
from rlbcheck.values.numbers import format_number

_FEWEST_COLUMNS_OF_A_FRAME = 12
_NEAR_WALL = 0.25
# What a floor's depth can explain, at the top of a wall and at its foot.
_MOST_SHORT_OF_FLOOR, _HIGHEST_FOOT = 0.75, 0.6
_LEAST_EXCESS = 0.1
# Plaster alone does not move a wall from where its drawings show it.
_LEAST_OFFSET = 0.03


def building_in_model(content: bytes, file: str) -> FoundBuilding:
    model = read_model(content, file)
    _require_walls(model, file)
    stack = model_storeys(model)
    if not stack.groups:
        raise refusal(file, "No wall in the model is as tall as a storey.", "Check the model's length unit.")
    walls = dict.fromkeys(wall for group in stack.groups for wall in group.walls)
    ids = {wall: f"W{number}" for number, wall in enumerate(walls, 1)}
    found = FoundBuilding(
        origin="an IFC model",
        name=model.name,
        storeys=[_storey(model, stack, group, ids) for group in stack.groups],
        guesses=[*stack.guesses, *_height_notes(model, stack, ids), *_layer_notes(ids), *model.remarks],
        omitted=[*model.omitted, *stack.omitted],
    )
    found.guesses += _raise_to_hold_openings(found.storeys[-1])
    if stack.parapet > 0:
        found.fields["parapet"] = round(stack.parapet, 3)
    if model.columns:
        found.fields["declared"] = {"columns": True}
        found.guesses.append(
            f"Columns are left out, and declared: {len(model.columns)}. If all are tie-columns, set "
            "`declared.columns` to false."
        )
    return found


def _require_walls(model: IfcModel, file: str) -> None:
    # Those in the walls may be the tie-columns of confined masonry.
    walls = shapely.STRtree([wall.body.plan for wall in model.walls])
    free = sum(
        at is None or not len(walls.query(shapely.Point(at), "dwithin", _NEAR_WALL)) for at in model.columns
    )
    if free >= _FEWEST_COLUMNS_OF_A_FRAME and len(model.columns) > len(model.walls):
        message = f"With {len(model.columns)} columns to {len(model.walls)} walls, this is a framed building."
        raise refusal(file, message, "rlbcheck covers only buildings that stand on masonry walls.")
    if not model.walls:
        reasons = "".join(f" Wall {each.source}: {each.reason}." for each in model.omitted[:5])
        message = f"The model has no straight wall that can be read.{reasons}"
        raise refusal(file, message, "Export walls as IfcWall, with their bodies.")
    if len(model.walls) > MOST_WALLS:
        raise refusal(file, f"The model has over {MOST_WALLS} walls.", "Export one building.")


def _storey(
    model: IfcModel, stack: ModelStoreys, group: LevelGroup, ids: Mapping[ModelWall, str]
) -> FoundStorey:
    floor, ceiling = group.main.height, group.main.height + group.height
    # A lower or a pitched roof covers a part that the slab does not.
    roofs = [slab.plan for slab in model.slabs if slab.top > floor + TALL_WALL and slab.bottom < ceiling + 1]
    return FoundStorey(
        name=group.main.name,
        height=round(group.height, 3),
        walls=[_run(stack, group, wall, ids[wall]) for wall in group.walls],
        is_attic=group.is_attic,
        slab=_slabs_at(model, ceiling),
        roofs=shapely.union_all(roofs).difference(_plan_of_storeys_above(stack, group)),
        floor=_slabs_at(model, floor),
    )


def _plan_of_storeys_above(stack: ModelStoreys, group: LevelGroup) -> BaseGeometry:
    above = stack.groups[stack.groups.index(group) + 1 :]
    return shapely.MultiPolygon([wall.body.plan for each in above for wall in each.walls]).convex_hull


def _slabs_at(model: IfcModel, height: float) -> BaseGeometry:
    level = (slab for slab in model.slabs if slab.is_level)
    return shapely.union_all(
        [each.plan for each in level if each.bottom - NEAR_LEVEL < height < each.top + NEAR_LEVEL]
    )


def _run(stack: ModelStoreys, group: LevelGroup, wall: ModelWall, id_: str) -> WallRun:
    body, floor = wall.body, group.floor_of(wall)
    offset = sum(wall.core) / 2 if abs(sum(wall.core) / 2) > _LEAST_OFFSET else 0.0
    holes = stack.holes_in(group, wall)
    cavity = wall.layers.cavity
    return WallRun(
        id=id_,
        origin=(body.origin[0] - offset * body.heading[1], body.origin[1] + offset * body.heading[0]),
        heading=body.heading,
        start=0.0,
        end=body.length,
        thickness=round(wall.layers.thickness, 3),
        reach=body.thickness / 2 + abs(offset),
        holes=[hole._replace(bottom=hole.bottom - floor, top=hole.top - floor) for hole in holes],
        has_unread_openings=wall.has_unread_openings,
        material=wall.layers.material,
        cavity=CavitySizes(cavity if 0.005 <= cavity <= 0.5 else None) if cavity else None,
        is_external=wall.is_external,
        is_load_bearing=wall.is_load_bearing,
        why_partition=_why_partition(wall, group),
        source=wall.source,
    )


def _why_partition(wall: ModelWall, group: LevelGroup) -> str:
    floor = group.floor_of(wall)
    if wall.is_partitioning:
        return "their type in the model is a partition"
    if group.is_attic:
        return ""
    if wall.body.mean_top - floor < group.usual_height - _MOST_SHORT_OF_FLOOR:
        return "they stop well short of the floor above"
    return "they do not stand on the floor" if wall.body.bottom - floor > _HIGHEST_FOOT else ""


def _height_notes(model: IfcModel, stack: ModelStoreys, ids: Mapping[ModelWall, str]) -> Iterator[str]:
    """Names each wall whose height in the draft is not its height in the model."""
    notes: dict[str, list[str]] = {}
    for wall, id_ in ids.items():
        groups = stack.groups_of(wall)
        group, height = groups[-1], wall.body.top - groups[-1].floor_of(wall)
        named = f"{id_} ({format_number(round(height, 2))} m)"
        parapet = stack.parapet if group is stack.groups[-1] else 0.0
        if height > group.height + parapet + _LEAST_EXCESS and not group.is_attic:
            kind = "Gables" if wall.body.is_sloped else "Walls"
            notes.setdefault(f"{kind} that are taller than their storey are cut off at its top", []).append(
                named
            )
        elif height < group.height - NEAR_LEVEL and group.usual_height < group.height:
            notes.setdefault("Lower walls are taken at the height of the taller ones", []).append(named)
        if (depth := groups[0].floor_of(wall) - wall.body.bottom) > NEAR_LEVEL:
            text = "Walls start below their storey's level. If its floor is lower too, add that to its height"
            notes.setdefault(text, []).append(f"{id_} ({format_number(round(depth, 2))} m below)")
        for above in groups[1:]:
            if not (above.is_attic or has_slab_at(model, above.main.height)):
                text = (
                    f"The model has no slab at level {above.main.name}. If no floor is there, make the two "
                    "storeys one, as walls run through both"
                )
                notes.setdefault(text, []).append(id_)
    yield from (f"{text}: {', '.join(names)}." for text, names in notes.items())
    for group in stack.groups[1:] if model.slabs else ():
        if not (group.is_attic or has_slab_at(model, group.main.height)):
            yield f"The model has slabs, but none at level {group.main.name}. Check that a floor is there."


def _layer_notes(ids: Mapping[ModelWall, str]) -> Iterator[str]:
    """The layers that count, for each type of wall."""
    types: dict[str, list[str]] = {}
    for wall, id_ in ids.items():
        types.setdefault(wall.layers.counted, []).append(id_)
    return (f"Thickness of {', '.join(names)}: {counted}." for counted, names in types.items())


def _raise_to_hold_openings(top: FoundStorey) -> Sequence[str]:
    highest = round(max((hole.top for wall in top.walls for hole in wall.holes), default=0.0), 3)
    was, top.height = top.height, max(top.height, highest)
    if highest <= was + 0.01:
        return ()
    return [f"The top storey is raised to {highest:g} m, to hold its highest opening."]
