"""The entities of an IFC file: their meshes, properties and relations. Only this module uses IfcOpenShell."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rlbcheck.importers.ifc.bodies import Triangles
from rlbcheck.parsing.problems import printable

Entity = Any


def clean_text(text: object) -> str:
    return printable(" ".join(str(text or "").split()))[:80]


def parts_of(element: Entity) -> list[Entity]:
    return [part for link in element.IsDecomposedBy or () for part in link.RelatedObjects]


class Entities:
    def __init__(self, text: str) -> None:
        import ifcopenshell.geom
        import ifcopenshell.util.element
        import ifcopenshell.util.placement
        import ifcopenshell.util.unit

        self._library: Any = ifcopenshell
        self._file = self._library.file.from_string(text)
        self.metres: float = self._library.util.unit.calculate_unit_scale(self._file)
        """The file's unit of length."""
        self._settings = self._library.geom.settings()
        self._settings.set("use-world-coords", True)
        self._settings.set("disable-opening-subtractions", True)
        self._settings.set("weld-vertices", False)

    def of_type(self, *types: str) -> list[Entity]:
        return [entity for name in types for entity in self._file.by_type(name)]

    def matrix(self, element: Entity) -> NDArray[np.float64]:
        """Its placement in the world, in metres."""
        if not element.ObjectPlacement:
            return np.eye(4)
        matrix = np.array(self._library.util.placement.get_local_placement(element.ObjectPlacement))
        matrix[:3, 3] *= self.metres
        return matrix

    def mesh(self, element: Entity) -> Triangles | None:
        """The mesh of its body or, if it has none, of its parts."""
        meshes = self.item_meshes(element) or [
            mesh for part in parts_of(element) if (mesh := self.mesh(part)) is not None
        ]
        return np.concatenate(meshes) if meshes else None

    def item_meshes(self, element: Entity) -> list[Triangles]:
        """A mesh for each item of its own body, in the file's order."""
        try:
            shape = self._library.geom.create_shape(self._settings, element)
        except RuntimeError:
            return []
        geometry = shape.geometry
        triangles = np.array(geometry.verts).reshape(-1, 3)[
            np.array(geometry.faces, dtype=int).reshape(-1, 3)
        ]
        items = np.array(geometry.item_ids)
        return [triangles[items == item] for item in dict.fromkeys(items.tolist())]

    def is_read_whole(self, element: Entity) -> bool:
        """Whether every item of its body has a mesh. One that is faulty is dropped without an error."""
        shapes = element.Representation.Representations if element.Representation else ()
        listed = max(
            (len(each.Items) for each in shapes if each.RepresentationIdentifier == "Body"), default=0
        )
        return listed < 2 or len(self.item_meshes(element)) >= listed

    def property_sets(self, element: Entity) -> dict[str, dict[str, Any]]:
        """Its own and its type's."""
        found: dict[str, dict[str, Any]] = self._library.util.element.get_psets(element)
        return found

    def container(self, element: Entity) -> Entity | None:
        return self._library.util.element.get_container(element)

    def material(self, element: Entity) -> Entity | None:
        """Its material, set of materials, or use of a set of layers."""
        return self._library.util.element.get_material(element)

    def type_of(self, element: Entity) -> Entity | None:
        return self._library.util.element.get_type(element)


def openings_of(element: Entity) -> Iterator[Entity]:
    """The opening elements that void it or any of its parts."""
    yield from (link.RelatedOpeningElement for link in getattr(element, "HasOpenings", None) or ())
    for part in parts_of(element):
        yield from openings_of(part)
