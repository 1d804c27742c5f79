"""Reads the walls, openings, slabs and levels of an IFC file."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from rlbcheck.importers.drafting.storey import Omitted
from rlbcheck.importers.ifc.bodies import Body, Triangles, measure, projection
from rlbcheck.importers.ifc.entities import Entities, Entity, clean_text, openings_of, parts_of
from rlbcheck.importers.ifc.holes import hole_for_filling, holes_in, holes_through, is_covered, is_studwork
from rlbcheck.importers.ifc.layers import Layer, WallLayers, wall_layers
from rlbcheck.importers.ifc.materials import layers_of
from rlbcheck.importers.ifc.model import IfcLevel, IfcModel, ModelSlab, ModelWall
from rlbcheck.importers.ifc.step_file import step_file, unreadable
from rlbcheck.importers.words import meanings
from rlbcheck.parsing.problems import require_extra

_KINDS = {"IfcDoor": "door", "IfcWindow": "window", "IfcCurtainWall": "window"}
_PARTITIONING_TYPES = ("PARTITION", "MOVABLE", "PLUMBINGWALL")
_THICKEST_LEVEL_SLAB = 0.7


def read_model(content: bytes, file: str) -> IfcModel:
    require_extra("ifc", "ifcopenshell")
    step = step_file(content, file)
    try:
        model = _Reader(Entities(step.text)).model()
    except Exception:  # A damaged model can make IfcOpenShell raise nearly anything.
        raise unreadable(step, file) from None
    if step.is_old:
        if not model.walls:
            raise unreadable(step, file)
        model.remarks.append(f"The model's schema is {step.schema}, and it is read as IFC2X3.")
    return model


class _Reader:
    def __init__(self, entities: Entities) -> None:
        self._entities = entities
        self._levels = {each.id(): self._level(each) for each in entities.of_type("IfcBuildingStorey")}
        self._remarks: list[str] = []
        self._placed: set[int] = set()
        """The doors and windows that have a hole in a wall."""

    def model(self) -> IfcModel:
        entities = self._entities
        found = [self._wall(wall) for wall in self._whole_walls()]
        walls = [wall for wall in found if isinstance(wall, ModelWall)]
        self._add_loose_fillings(walls)
        buildings = entities.of_type("IfcBuilding")
        if len(buildings) > 1:
            self._remarks.append(f"{len(buildings)} buildings are in the model, and are drafted as one.")
        if curtain_walls := entities.of_type("IfcCurtainWall"):
            self._remarks.append(f"Curtain walls are left out: {len(curtain_walls)}.")
        names = (clean_text(each.Name) for each in (*buildings, *entities.of_type("IfcProject")))
        return IfcModel(
            name=next(filter(None, names), ""),
            levels=sorted(self._levels.values(), key=lambda level: level.height),
            walls=walls,
            slabs=[slab for each in entities.of_type("IfcSlab", "IfcRoof") if (slab := self._slab(each))],
            omitted=[wall for wall in found if isinstance(wall, Omitted)],
            columns=len(entities.of_type("IfcColumn")),
            remarks=self._remarks,
        )

    def _whole_walls(self) -> Iterator[Entity]:
        """Every wall, but for one that only groups other walls."""
        for wall in self._entities.of_type("IfcWall"):
            if wall.Representation or not any(part.is_a("IfcWall") for part in parts_of(wall)):
                yield wall

    def _level(self, storey: Entity) -> IfcLevel:
        stated = (storey.Elevation or 0.0) * self._entities.metres
        height = self._entities.matrix(storey)[2, 3] if storey.ObjectPlacement else stated
        return IfcLevel(clean_text(storey.Name), float(height))

    def _level_of(self, element: Entity) -> IfcLevel | None:
        container = self._entities.container(element)
        return self._levels.get(container.id()) if container else None

    def _slab(self, slab: Entity) -> ModelSlab | None:
        if not slab.Representation or getattr(slab, "PredefinedType", None) == "LANDING":
            return None
        if (mesh := self._entities.mesh(slab)) is None or _is_removed(self._entities.property_sets(slab)):
            return None
        cutters = (self._entities.mesh(opening) for opening in openings_of(slab))
        holes = shapely.union_all([projection(cutter[..., :2]) for cutter in cutters if cutter is not None])
        bottom, top = float(mesh[..., 2].min()), float(mesh[..., 2].max())
        plan = projection(mesh[..., :2]).difference(holes)
        return ModelSlab(plan, bottom, top, top - bottom < _THICKEST_LEVEL_SLAB) if plan.area else None

    def _wall(self, wall: Entity) -> ModelWall | Omitted:
        entities = self._entities
        source, name = clean_text(wall.GlobalId), clean_text(wall.Name)
        properties = entities.property_sets(wall)
        if _is_removed(properties):
            return Omitted(source, name, "it is to be demolished, or is temporary")
        items = entities.item_meshes(wall)
        if (mesh := np.concatenate(items) if items else entities.mesh(wall)) is None:
            return Omitted(source, name, "its shape cannot be read")
        axis = entities.matrix(wall)[:2, 0]
        if (body := measure(mesh, (float(axis[0]), float(axis[1])))) is None:
            return Omitted(source, name, "it is curved or bent; draw it as straight walls")
        layers, core = self._layers(wall, body, items)
        common = properties.get("Pset_WallCommon", {})
        found = ModelWall(
            source=source,
            name=name,
            body=body,
            layers=layers,
            core=core,
            holes=[] if layers.material == "framed" and is_studwork(body) else list(holes_in(body)),
            has_unread_openings=False,
            level=self._level_of(wall),
            is_load_bearing=_flag(common.get("LoadBearing")),
            is_external=_flag(common.get("IsExternal")) is True,
            is_partitioning=self._is_partitioning(wall),
        )
        # An opening in a wall that groups others is in each of them.
        groups = [link.RelatingObject for link in wall.Decomposes if link.RelatingObject.is_a("IfcWall")]
        for opening in dict.fromkeys(each for holder in (wall, *groups) for each in openings_of(holder)):
            self._add_opening(found, opening, is_own=not groups)
        return found

    def _layers(
        self, wall: Entity, body: Body, items: Sequence[Triangles]
    ) -> tuple[WallLayers, tuple[float, float]]:
        """What counts of the wall, and its extent to the left of the body's centre line."""
        listed, sense = layers_of(self._entities, wall, body, items)
        if not listed and meanings("material", clean_text(wall.Name)):
            listed = [Layer(clean_text(wall.Name), None)]
        layers, half = wall_layers(listed, body.thickness), body.thickness / 2
        if layers.material == "unknown" and is_studwork(body):
            layers = WallLayers("framed", body.thickness, counted="its body is a row of studs")
        if not (sense and layers.core):
            return layers, (-half, half)
        near, far = sorted(sense * (edge - half) for edge in layers.core)
        return layers, (near, far)

    def _is_partitioning(self, wall: Entity) -> bool:
        holders = (wall, self._entities.type_of(wall))
        stated = (
            getattr(each, key, None)
            for each in holders
            for key in ("PredefinedType", "ObjectType", "ElementType")
        )
        return any(word in str(text).upper() for text in stated for word in _PARTITIONING_TYPES)

    def _add_opening(self, wall: ModelWall, opening: Entity, is_own: bool) -> None:
        fillings = [link.RelatedBuildingElement for link in getattr(opening, "HasFillings", ())]
        kind = next(filter(None, map(_kind, fillings)), "")
        if (cutter := self._entities.mesh(opening)) is None:
            meshes = (mesh for each in fillings if (mesh := self._filling_mesh(each)) is not None)
            holes = [hole for mesh in meshes if (hole := hole_for_filling(wall.body, mesh, kind))]
            wall.has_unread_openings |= not holes
        else:
            holes = holes_through(wall.body, wall.core, cutter, kind)
            if is_own and not holes:
                self._remarks.append(
                    f"An opening in wall {wall.source} is a recess, or misses it, and is left out."
                )
        wall.holes += holes
        self._placed |= {each.id() for each in fillings if holes}

    def _filling_mesh(self, filling: Entity) -> Triangles | None:
        """Its body or, failing that, a rectangle of its stated size at its placement."""
        if (mesh := self._entities.mesh(filling)) is not None:
            return mesh
        sizes = [getattr(filling, key, None) for key in ("OverallWidth", "OverallHeight")]
        if not (all(sizes) and filling.ObjectPlacement):
            return None
        width, height = (size * self._entities.metres for size in sizes if size)
        corners = (
            np.array([(0, 0, 0, 1), (width, 0, 0, 1), (width, 0, height, 1)])
            @ self._entities.matrix(filling).T
        )
        return np.array([corners[:, :3]])

    def _add_loose_fillings(self, walls: Sequence[ModelWall]) -> None:
        """Makes a hole for each door, window and curtain wall that stands in a wall and has none."""
        tree = shapely.STRtree([_plan(wall.body) for wall in walls])
        for filling in self._entities.of_type(*_KINDS):
            is_part = any(_kind(link.RelatingObject) for link in filling.Decomposes)
            if filling.id() in self._placed or is_part or _is_removed(self._entities.property_sets(filling)):
                continue
            name = f"{_kind(filling)} {clean_text(filling.GlobalId)}"
            if (mesh := self._filling_mesh(filling)) is None:
                self._doubt_walls_near(filling, walls, tree)
                continue
            plan = shapely.MultiPoint(mesh.reshape(-1, 3)[:, :2]).convex_hull
            for wall in (walls[index] for index in tree.query(plan, "dwithin", 0.1)):
                hole = hole_for_filling(wall.body, mesh, _kind(filling))
                if hole and not is_covered(hole, wall.holes):
                    wall.holes.append(hole)
                    self._remarks.append(
                        f"The {name} has no opening in wall {wall.source}; one is made to its size."
                    )

    def _doubt_walls_near(self, filling: Entity, walls: Sequence[ModelWall], tree: shapely.STRtree) -> None:
        """Marks the walls that could hold a door or window of unknown size: all on its level, if need be."""
        if getattr(filling, "FillsVoids", None) or filling.is_a("IfcCurtainWall"):
            return  # Its opening element has marked its wall, if it is in one.
        x, y, z = self._entities.matrix(filling)[:3, 3]
        at_place = tree.query(shapely.Point(x, y), "dwithin", 0.3) if filling.ObjectPlacement else ()
        near = [walls[at] for at in at_place if walls[at].body.bottom - 0.3 <= z < walls[at].body.top - 0.3]
        level = self._level_of(filling)
        for wall in near or [wall for wall in walls if level in (None, wall.level)]:
            wall.has_unread_openings = True


def _kind(filling: Entity) -> str:
    return next((kind for name, kind in _KINDS.items() if filling.is_a(name)), "")


def _plan(body: Body) -> shapely.Polygon:
    return shapely.LineString([body.point(0), body.point(body.length)]).buffer(
        body.thickness / 2, cap_style="flat"
    )


def _flag(value: object) -> bool | None:
    """Some programs write a boolean property as text or as a number."""
    return {"true": True, "t": True, "1": True, "false": False, "f": False, "0": False}.get(
        str(value).lower()
    )


def _is_removed(property_sets: dict[str, dict[str, Any]]) -> bool:
    for properties in property_sets.values():
        for name, value in properties.items():
            if not (value and meanings("property", name)):
                continue
            # Revit names the phase in which a wall is demolished.
            is_dated = meanings("status", name) and str(value).casefold() not in ("none", "keine", "aucun")
            if is_dated or meanings("status", str(value)):
                return True
    return False
