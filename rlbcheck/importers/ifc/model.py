"""Reads an IFC file in metres and world coordinates. Only this module uses IfcOpenShell."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from rlbcheck.importers.ifc.bodies import Body, Hole, Triangles, hole_through, holes_in, measure
from rlbcheck.importers.ifc.layers import Layer, WallLayers, wall_layers
from rlbcheck.parsing.files import read_bytes
from rlbcheck.parsing.problems import InputError, printable, refusal, require_extra

MOST_IFC_BYTES = 300_000_000
_KINDS = {"IfcDoor": "door", "IfcWindow": "window"}


class IfcLevel(NamedTuple):
    name: str
    height: float


class Omitted(NamedTuple):
    source: str
    name: str
    reason: str


@dataclass(frozen=True, eq=False)
class ModelWall:
    source: str
    name: str
    body: Body
    wall_layers: WallLayers
    holes: list[Hole]
    level: IfcLevel | None
    is_load_bearing: bool
    is_external: bool


@dataclass(frozen=True)
class IfcModel:
    name: str
    levels: list[IfcLevel]
    walls: list[ModelWall]
    omitted: list[Omitted]
    columns: int
    remarks: list[str]


def read_model(path: Path) -> IfcModel:
    return model_from(read_bytes(path, MOST_IFC_BYTES), str(path))


def model_from(content: bytes, file: str) -> IfcModel:
    require_extra("ifc", "ifcopenshell")
    if b"ISO-10303-21" not in content[:200]:
        raise refusal(
            file,
            "This is not an IFC file.",
            "Export the model as IFC2X3 or IFC4, and unzip it if it is zipped.",
        )
    if b"END-ISO-10303-21" not in content[-1000:]:
        raise refusal(file, "The file is cut short.", "Export or copy it again.")
    try:
        return _Reader(content).model()
    except InputError:
        raise
    except Exception:  # A damaged model can make IfcOpenShell raise nearly anything.
        raise refusal(file, "The model cannot be read.", "Export it again, as IFC2X3 or IFC4.") from None


def _clean_text(text: object) -> str:
    return printable(" ".join(str(text or "").split()))[:80]


class _Reader:
    def __init__(self, content: bytes) -> None:
        import ifcopenshell.geom
        import ifcopenshell.util.element
        import ifcopenshell.util.placement
        import ifcopenshell.util.unit

        self._library: Any = ifcopenshell
        self._file = self._library.file.from_string(content.decode("utf-8-sig", "replace"))
        self._metres = self._library.util.unit.calculate_unit_scale(self._file)
        self._settings = self._library.geom.settings()
        self._settings.set("use-world-coords", True)
        self._settings.set("disable-opening-subtractions", True)
        self._levels = {each.id(): self._level(each) for each in self._file.by_type("IfcBuildingStorey")}
        self._remarks: list[str] = []

    def model(self) -> IfcModel:
        found = [self._wall(wall) for wall in self._file.by_type("IfcWall")]
        buildings = self._file.by_type("IfcBuilding")
        loose = [each for kind in _KINDS for each in self._file.by_type(kind) if not each.FillsVoids]
        counts = {
            "buildings are in the model, and are drafted as one": len(buildings) * (len(buildings) > 1),
            "curtain walls are left out": len(self._file.by_type("IfcCurtainWall")),
            "doors and windows fill no opening; check that each has one in the draft": len(loose),
        }
        return IfcModel(
            name=next(
                (
                    name
                    for each in (*buildings, *self._file.by_type("IfcProject"))
                    if (name := _clean_text(each.Name))
                ),
                "",
            ),
            levels=sorted(self._levels.values(), key=lambda level: level.height),
            walls=[wall for wall in found if isinstance(wall, ModelWall)],
            omitted=[wall for wall in found if isinstance(wall, Omitted)],
            columns=len(self._file.by_type("IfcColumn")),
            remarks=[*(f"{count} {words}." for words, count in counts.items() if count), *self._remarks],
        )

    def _matrix(self, element: Any) -> Any:
        placement = element.ObjectPlacement
        return self._library.util.placement.get_local_placement(placement) if placement else np.eye(4)

    def _level(self, storey: Any) -> IfcLevel:
        height = self._matrix(storey)[2, 3] if storey.ObjectPlacement else storey.Elevation or 0.0
        return IfcLevel(_clean_text(storey.Name), float(height * self._metres))

    def _triangles(self, element: Any) -> Triangles | None:
        """The mesh of its body or, if it has none, of its parts."""
        try:
            shape = self._library.geom.create_shape(self._settings, element)
            points = np.array(shape.geometry.verts).reshape(-1, 3)
            meshes = [points[np.array(shape.geometry.faces, dtype=int).reshape(-1, 3)]]
        except RuntimeError:
            parts = (part for link in element.IsDecomposedBy or () for part in link.RelatedObjects)
            meshes = [mesh for part in parts if (mesh := self._triangles(part)) is not None]
        return np.concatenate(meshes) if any(len(mesh) for mesh in meshes) else None

    def _wall(self, wall: Any) -> ModelWall | Omitted:
        source, name = _clean_text(wall.GlobalId), _clean_text(wall.Name)
        if (triangles := self._triangles(wall)) is None:
            return Omitted(source, name, "its shape cannot be read")
        axis = self._matrix(wall)[:2, 0]
        if (body := measure(triangles, (float(axis[0]), float(axis[1])))) is None:
            return Omitted(source, name, "it is curved or bent; draw it as straight walls")
        properties = self._library.util.element.get_psets(wall).get("Pset_WallCommon", {})
        container = self._library.util.element.get_container(wall)
        return ModelWall(
            source=source,
            name=name,
            body=body,
            wall_layers=wall_layers(list(self._layers(wall)), body.thickness),
            holes=[*self._openings(wall, body), *holes_in(body)],
            level=self._levels.get(container.id()) if container else None,
            is_load_bearing=properties.get("LoadBearing") is True,
            is_external=properties.get("IsExternal") is True,
        )

    def _layers(self, wall: Any) -> Iterator[Layer]:
        material = self._library.util.element.get_material(wall, should_skip_usage=True)
        if material and material.is_a("IfcMaterialLayerSet"):
            for layer in material.MaterialLayers:
                yield Layer(
                    _clean_text(layer.Material.Name) if layer.Material else "air",
                    layer.LayerThickness * self._metres,
                )
        elif material:
            yield from (
                Layer(_clean_text(each.Name), None) for each in self._library.util.element.get_materials(wall)
            )

    def _openings(self, wall: Any, body: Body) -> Iterator[Hole]:
        for opening in (link.RelatedOpeningElement for link in wall.HasOpenings):
            fillings = [link.RelatedBuildingElement for link in getattr(opening, "HasFillings", ())]
            kind = next(
                (kind for each in fillings for class_, kind in _KINDS.items() if each.is_a(class_)), ""
            )
            if (cutter := self._triangles(opening)) is None:
                self._remarks.append(f"An opening in wall {wall.GlobalId} cannot be read. Add it by hand.")
            elif hole := hole_through(body, cutter, kind):
                yield hole
            else:
                self._remarks.append(
                    f"An opening in wall {wall.GlobalId} is a recess, or misses it, and is left out."
                )
