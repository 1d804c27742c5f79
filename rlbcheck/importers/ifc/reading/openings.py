"""Gives each wall of a model its openings, from opening elements and from doors and windows."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import shapely

from rlbcheck.importers.drafting.walls import Hole
from rlbcheck.importers.ifc.bodies import Triangles
from rlbcheck.importers.ifc.holes import hole_for_filling, holes_through, is_covered
from rlbcheck.importers.ifc.model import IfcLevel, ModelWall
from rlbcheck.importers.ifc.reading.entities import Entities, Entity, clean_text, openings_of
from rlbcheck.importers.ifc.reading.properties import is_removed

_KINDS = {"IfcDoor": "door", "IfcWindow": "window", "IfcCurtainWall": "window"}
_LEAST_OVERRUN = 0.25


class OpeningReader:
    """`walls` has the walls that were read, by their entities. `remarks` gathers what must be said."""

    def __init__(
        self, entities: Entities, walls: Mapping[Entity, ModelWall], levels: Mapping[int, IfcLevel]
    ) -> None:
        self._entities, self._by_entity, self._levels = entities, walls, levels
        self._walls = list(walls.values())
        self._tree = shapely.STRtree([wall.body.plan for wall in self._walls])
        self._placed: set[int] = set()
        """The doors and windows that have a hole in a wall."""
        self.remarks: list[str] = []

    def add_openings(self) -> None:
        hosts: dict[Entity, list[ModelWall]] = {}
        for entity, wall in self._by_entity.items():
            # An opening in a wall that groups others is in each of them.
            groups = (
                link.RelatingObject for link in entity.Decomposes if link.RelatingObject.is_a("IfcWall")
            )
            for opening in dict.fromkeys(
                each for holder in (entity, *groups) for each in openings_of(holder)
            ):
                hosts.setdefault(opening, []).append(wall)
        orphans = [each for each in self._entities.of_type("IfcOpeningElement") if not each.VoidsElements]
        cutters = {opening: self._entities.mesh(opening) for opening in (*hosts, *orphans)}
        for opening, walls in hosts.items():
            self._cut(opening, cutters[opening], walls)
        for opening, cutter in cutters.items():
            if cutter is not None:
                self._cut_others(opening, cutter, hosts.get(opening, []))
        for filling in self._entities.of_type(*_KINDS):
            self._add_if_loose(filling)

    def _cut(self, opening: Entity, cutter: Triangles | None, hosts: Sequence[ModelWall]) -> None:
        fillings, kind = _fillings(opening), _kind_of_opening(opening)
        is_whole = cutter is not None and self._entities.is_read_whole(opening)
        meshes = [] if cutter is not None else [self._filling_mesh(each) for each in fillings]
        is_cut = False
        for wall in hosts:
            holes = [] if cutter is None else holes_through(wall.body, wall.core, cutter, kind)
            holes += filter(
                None, (hole_for_filling(wall.body, mesh, kind) for mesh in meshes if mesh is not None)
            )
            wall.has_unread_openings |= not (is_whole or (holes and cutter is None))
            wall.holes += holes
            is_cut |= bool(holes)
        if is_cut:
            self._placed |= {each.id() for each in fillings}
        elif cutter is not None:
            self.remarks.append(
                f"An opening in wall {hosts[0].source} is a recess, or misses it, and is left out."
            )

    def _cut_others(self, opening: Entity, cutter: Triangles, hosts: Sequence[ModelWall]) -> None:
        """An opening is often related to one wall, or to none, though it runs on through the next in line."""
        for wall in self._near(cutter):
            if wall not in hosts and (not hosts or wall.body.is_in_plane_of(hosts[0].body)):
                holes = holes_through(wall.body, wall.core, cutter, _kind_of_opening(opening))
                wide = [
                    hole
                    for hole in holes
                    if min(hole.end - hole.start, hole.top - hole.bottom) >= _LEAST_OVERRUN
                ]
                self._add(wall, wide, f"Opening {clean_text(opening.GlobalId)} is not related to")

    def _add_if_loose(self, filling: Entity) -> None:
        """Makes a hole for a door, window or curtain wall that stands in a wall and has none."""
        is_part = any(_kind(link.RelatingObject) for link in filling.Decomposes)
        if (
            filling.id() in self._placed
            or is_part
            or is_removed(filling, self._entities.property_sets(filling))
        ):
            return
        if (mesh := self._filling_mesh(filling)) is None:
            self._doubt_walls_near(filling)
            return
        for wall in self._near(mesh):
            if hole := hole_for_filling(wall.body, mesh, _kind(filling)):
                self._add(
                    wall, [hole], f"The {_kind(filling)} {clean_text(filling.GlobalId)} has no opening in"
                )

    def _add(self, wall: ModelWall, holes: Sequence[Hole], cause: str) -> None:
        if new := [hole for hole in holes if not is_covered(hole, wall.holes)]:
            wall.holes += new
            self.remarks.append(f"{cause} wall {wall.source}, and is cut through it all the same.")

    def _near(self, mesh: Triangles) -> Iterator[ModelWall]:
        plan = shapely.MultiPoint(mesh.reshape(-1, 3)[:, :2]).convex_hull
        return (self._walls[index] for index in sorted(self._tree.query(plan, "dwithin", 0.1)))

    def _filling_mesh(self, filling: Entity) -> Triangles | None:
        """Its body or, failing that, a rectangle of its stated size at its placement."""
        if (mesh := self._entities.mesh(filling)) is not None:
            return mesh
        sizes = [getattr(filling, key, None) for key in ("OverallWidth", "OverallHeight")]
        if not (all(sizes) and filling.ObjectPlacement):
            return None
        width, height = (size * self._entities.metres for size in sizes if size)
        corners = np.array([(0, 0, 0, 1), (width, 0, 0, 1), (width, 0, height, 1)])
        return np.array([(corners @ self._entities.matrix(filling).T)[:, :3]])

    def _doubt_walls_near(self, filling: Entity) -> None:
        """Marks the walls that could hold a door or window of unknown size: all on its level, if need be."""
        if getattr(filling, "FillsVoids", None) or filling.is_a("IfcCurtainWall"):
            return  # Its opening element has marked its wall, if it is in one.
        x, y, z = self._entities.matrix(filling)[:3, 3]
        at_place = self._tree.query(shapely.Point(x, y), "dwithin", 0.3) if filling.ObjectPlacement else ()
        near = [wall for at in at_place if (wall := self._walls[at]).body.bottom <= z + 0.3 < wall.body.top]
        container = self._entities.container(filling)
        level = self._levels.get(container.id()) if container else None
        for wall in near or [wall for wall in self._walls if level in (None, wall.level)]:
            wall.has_unread_openings = True


def _fillings(opening: Entity) -> list[Entity]:
    return [link.RelatedBuildingElement for link in getattr(opening, "HasFillings", ())]


def _kind_of_opening(opening: Entity) -> str:
    return next(filter(None, map(_kind, _fillings(opening))), "")


def _kind(filling: Entity) -> str:
    return next((kind for name, kind in _KINDS.items() if filling.is_a(name)), "")
