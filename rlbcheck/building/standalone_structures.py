"""Structures that are listed separately from the plan. They use the building's masonry."""

from typing import Annotated

from pydantic import Field

from rlbcheck.building.quantities import AreaLoad, BarSpacing, Height, LineForce, MemberSize, Slope, Thickness
from rlbcheck.building.reinforcement import Bars
from rlbcheck.parsing.fields import Flag, Model, Name, Quantity, WholeNumber

_Span = Annotated[float, Quantity("m", 0.1, 50)]
_Force = Annotated[float, Quantity("kN", 0, 20_000)]


class StandaloneStructure(Model):
    id: Name | None = Field(None, description="Its mark on the drawings. Left out, its place in the list.")


class FreeStandingWall(StandaloneStructure):
    height: Height = Field(description="Height from its foot to its top.")
    thickness: Thickness = Field(description="Thickness without plaster.")
    foot_level: Annotated[float, Quantity("m", 0, 100)] | None = Field(
        None, description="Height of its foot above the ground: 0, unless it stands on a roof or a terrace."
    )
    unbonded_dpc: Flag | None = Field(
        None, description="Whether it has a damp-proof course that the mortar cannot bond to."
    )


class WindPanel(StandaloneStructure):
    width: _Span = Field(description="Width between its supports.")
    height: Height = Field(description="Height between its supports.")
    thickness: Thickness = Field(description="Thickness without plaster.")
    supported_sides: Annotated[int, WholeNumber(1, 4)] | None = Field(
        None, description="How many of its four edges are held against the wind."
    )
    fixed: Flag | None = Field(None, description="Whether every supported edge is fixed, and none pinned.")


class RetainingWall(StandaloneStructure):
    height: Height = Field(description="Height from its foot to its top.")
    thickness: Thickness = Field(description="Least thickness.")
    retained_height: Height = Field(description="Height of the earth that it holds back.")
    surcharge: AreaLoad | None = Field(None, description="Load on the ground behind it.")
    slope: Slope | None = Field(None, description="Slope of the ground behind it.")
    french_drain: Flag | None = Field(None, description="Whether a drain in crushed stone runs behind it.")
    weep_hole_diameter: Annotated[float, Quantity("mm", 0, 300)] | None = Field(
        None, description="Diameter of its weep holes; 0 if it has none."
    )
    weep_hole_spacing: _Span | None = Field(None, description="Distance between its weep holes.")
    lined: Flag | None = Field(None, description="Whether its back has an impervious lining.")


class Arch(StandaloneStructure):
    span: _Span = Field(description="Distance between its springings.")
    rise: Height = Field(description="Height of the line of thrust at the crown, above the springings.")
    breadth: Thickness = Field(description="Breadth of the arch ring, through the wall.")
    depth: Thickness = Field(description="Depth of the arch ring.")
    dead: LineForce | None = Field(None, description="Permanent load along its span, with its own weight.")
    live: LineForce | None = Field(None, description="Imposed load along its span.")
    abutment_width: _Span | None = Field(None, description="Length of wall beyond the springing; the lesser.")
    abutment_thickness: Thickness | None = Field(None, description="Thickness of that wall.")


class Links(Bars):
    spacing: BarSpacing | None = Field(None, description="Distance between links.")


class ReinforcedMember(StandaloneStructure):
    width: MemberSize = Field(description="Width of its section; of a wall, the length that is considered.")
    depth: MemberSize = Field(description="Overall depth of its section, in the plane of bending.")
    effective_depth: MemberSize = Field(description="From the compressed face to the tension bars.")
    tension_steel: Bars | None = Field(None, description="The fully anchored bars on its tension side.")
    bar_spacing: Annotated[float, Quantity("mm", 0, 30_000)] | None = Field(
        None, description="Greatest distance between those bars."
    )
    links: Links | None = Field(
        None, description="Its links, with a bar for each leg; 0 bars if it has none."
    )
    moment: Annotated[float, Quantity("kNm", 0, 20_000)] | None = Field(None, description="Design moment.")
    shear: _Force | None = Field(None, description="Design shear; of a wall, that across its plane.")
    tension: _Force | None = Field(None, description="Design axial tension.")
    compression: _Force | None = Field(None, description="Design axial compression.")


STANDALONE_LISTS: dict[str, tuple[str, type[StandaloneStructure]]] = {
    "free_standing_walls": ("free_standing_wall", FreeStandingWall),
    "wind_panels": ("wind_panel", WindPanel),
    "retaining_walls": ("retaining_wall", RetainingWall),
    "arches": ("arch", Arch),
    "reinforced_members": ("reinforced_member", ReinforcedMember),
}
"""By the key of each list in the building file: what one item is called, and its model."""
