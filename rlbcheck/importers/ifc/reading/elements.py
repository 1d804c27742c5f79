"""Reads the walls, slabs and levels of an IFC file."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from rlbcheck.building.quantities import Point
from rlbcheck.importers.drafting.storey import Omitted
from rlbcheck.importers.ifc.bodies import Triangles, measure, projection
from rlbcheck.importers.ifc.holes import holes_in, is_studwork
from rlbcheck.importers.ifc.layers import Layer, WallLayers, wall_layers
from rlbcheck.importers.ifc.model import IfcLevel, IfcModel, ModelSlab, ModelWall
from rlbcheck.importers.ifc.reading.entities import Entities, Entity, clean_text, openings_of, parts_of
from rlbcheck.importers.ifc.reading.materials import layers_of, masonry_parts
from rlbcheck.importers.ifc.reading.openings import OpeningReader
from rlbcheck.importers.ifc.reading.properties import flag, is_load_bearing, is_partitioning, is_removed
from rlbcheck.importers.ifc.reading.step_file import step_file, unreadable
from rlbcheck.importers.ifc.sections import least_section
from rlbcheck.importers.words import meanings
from rlbcheck.parsing.problems import require_extra

_THICKEST_LEVEL_SLAB = 0.7
_SAME_THICKNESS = 0.005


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

    def model(self) -> IfcModel:
        entities = self._entities
        found = {entity: self._wall(entity) for entity in self._whole_walls()}
        walls = {entity: wall for entity, wall in found.items() if isinstance(wall, ModelWall)}
        openings = OpeningReader(entities, walls, self._levels)
        openings.add_openings()
        names = (clean_text(each.Name) for each in entities.of_type("IfcBuilding", "IfcProject"))
        return IfcModel(
            name=next(filter(None, names), ""),
            levels=sorted(self._levels.values(), key=lambda level: level.height),
            walls=list(walls.values()),
            slabs=[slab for each in entities.of_type("IfcSlab", "IfcRoof") if (slab := self._slab(each))],
            omitted=[wall for wall in found.values() if isinstance(wall, Omitted)],
            columns=[self._centre(column) for column in entities.of_type("IfcColumn")],
            remarks=[*self._unread(), *openings.remarks],
        )

    def _unread(self) -> Iterator[str]:
        if (count := len(self._entities.of_type("IfcBuilding"))) > 1:
            yield f"{count} buildings are in the model, and are drafted as one."
        if count := len(self._entities.of_type("IfcCurtainWall")):
            yield f"Curtain walls are left out: {count}."
        if count := len(self._entities.of_type("IfcBuildingElementProxy")):
            yield f"Proxies, which are of no stated kind, are left out: {count}. Check that none is a wall."

    def _centre(self, column: Entity) -> Point | None:
        if (mesh := self._entities.mesh(column)) is None:
            return None
        return float(mesh[..., 0].mean()), float(mesh[..., 1].mean())

    def _whole_walls(self) -> Iterator[Entity]:
        """Every wall, but for one that only groups other walls."""
        for wall in self._entities.of_type("IfcWall"):
            if wall.Representation or not any(part.is_a("IfcWall") for part in parts_of(wall)):
                yield wall

    def _level(self, storey: Entity) -> IfcLevel:
        stated = (storey.Elevation or 0.0) * self._entities.metres
        height = self._entities.matrix(storey)[2, 3] if storey.ObjectPlacement else stated
        return IfcLevel(clean_text(storey.Name), float(height))

    def _slab(self, slab: Entity) -> ModelSlab | None:
        if not slab.Representation or getattr(slab, "PredefinedType", None) == "LANDING":
            return None
        if (mesh := self._entities.mesh(slab)) is None or is_removed(
            slab, self._entities.property_sets(slab)
        ):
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
        if is_removed(wall, properties):
            return Omitted(source, name, "it is to be demolished, or is temporary")
        items = entities.item_meshes(wall)
        if (mesh := np.concatenate(items) if items else entities.mesh(wall)) is None:
            return Omitted(source, name, "its shape cannot be read")
        axis = entities.matrix(wall)[:2, 0]
        if (body := measure(mesh, (float(axis[0]), float(axis[1])))) is None:
            return Omitted(source, name, "it is curved or bent; draw it as straight walls")
        is_bearing, container = is_load_bearing(properties), entities.container(wall)
        found = ModelWall(
            source=source,
            name=name,
            body=body,
            layers=WallLayers("unknown", body.thickness),
            core=(-body.thickness / 2, body.thickness / 2),
            holes=[],
            has_unread_openings=False,
            level=self._levels.get(container.id()) if container else None,
            is_load_bearing=is_bearing,
            is_external=flag(properties.get("Pset_WallCommon", {}).get("IsExternal")) is True,
            is_partitioning=is_partitioning(entities, wall, is_bearing is True),
        )
        self._read_layers(found, wall, items)
        if found.layers.material not in ("framed", "lining"):
            _measure_masonry(found, items or masonry_parts(entities, wall, body))
        elif not is_studwork(body):
            found.holes += holes_in(body)
        return found

    def _read_layers(self, found: ModelWall, wall: Entity, items: Sequence[Triangles]) -> None:
        body = found.body
        listed, sense = layers_of(self._entities, wall, body, items)
        if not listed and meanings("material", found.name):
            listed = [Layer(found.name, None)]
        found.layers = wall_layers(listed, body.thickness)
        if found.layers.material == "unknown" and is_studwork(body):
            found.layers = WallLayers("framed", body.thickness, counted="its body is a row of studs")
        if sense and found.layers.core:
            near, far = sorted(sense * (edge - body.thickness / 2) for edge in found.layers.core)
            found.core = near, far


def _measure_masonry(wall: ModelWall, meshes: Sequence[Triangles]) -> None:
    """Takes the wall's face, its voids and its least thickness from the meshes of its masonry."""
    wall.body = replace(wall.body, face=projection(wall.body.local(np.concatenate(meshes))[..., ::2]))
    wall.holes += holes_in(wall.body)
    if (section := least_section(wall.body, meshes)) is None:
        return
    wall.holes += section.niches
    if section.thickness < wall.layers.thickness - _SAME_THICKNESS:
        wall.layers = wall.layers._replace(
            thickness=section.thickness,
            cavity=section.cavity if section.cavity > _SAME_THICKNESS else wall.layers.cavity,
            counted=f"{wall.layers.counted}. It varies, and is taken at {section.thickness * 1000:.0f} mm",
        )
        half = (section.thickness + section.cavity) / 2
        wall.core = section.middle - half, section.middle + half
