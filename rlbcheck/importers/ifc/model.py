"""What is read from an IFC file, in metres and world coordinates."""

from dataclasses import dataclass
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point
from rlbcheck.importers.drafting.storey import Omitted
from rlbcheck.importers.drafting.walls import Hole
from rlbcheck.importers.ifc.bodies import Body
from rlbcheck.importers.ifc.layers import WallLayers


class IfcLevel(NamedTuple):
    name: str
    height: float


class ModelSlab(NamedTuple):
    """A floor or a roof."""

    plan: BaseGeometry
    bottom: float
    top: float
    is_level: bool


@dataclass(eq=False)
class ModelWall:
    """The heights of its holes are world heights."""

    source: str
    name: str
    body: Body
    layers: WallLayers
    core: tuple[float, float]
    """The extent of its masonry to the left of its body's centre line; all of the body if not known."""
    holes: list[Hole]
    has_unread_openings: bool
    level: IfcLevel | None
    is_load_bearing: bool | None
    is_external: bool
    is_partitioning: bool


@dataclass(frozen=True)
class IfcModel:
    name: str
    levels: list[IfcLevel]
    walls: list[ModelWall]
    slabs: list[ModelSlab]
    omitted: list[Omitted]
    columns: list[Point | None]
    """Where each stands, if its shape can be read."""
    remarks: list[str]
