"""What the walls are made of."""

from typing import Annotated

from pydantic import Field

from rlbcheck.building.quantities import BarSpacing, MortarStrength, Share, Strength, Thickness, ThinLayer
from rlbcheck.parsing.fields import Flag, Model, OneOf, Quantity

_UNITS = OneOf(
    "clay",
    "stone",
    "concrete_solid",
    "concrete_hollow",
    "concrete_infilled",
    "calcium_silicate",
    "aerated_concrete",
    "ecobrix",
)
_BONDS = OneOf(
    "solid", "cavity", "rowlock", other_names=dict.fromkeys(("rlb", "rowlock_bond", "row_lock"), "rowlock")
)
_SmallStrength = Annotated[float, Quantity("MPa", 0, 3)]


class Cavity(Model):
    outer_leaf: Thickness | None = Field(
        None, description="Thickness of the outer leaf. The rest of the wall's thickness is the inner leaf."
    )
    width: Annotated[float, Quantity("mm", 5, 500)] | None = Field(None, description="Width of the cavity.")
    tie_spacing_along: BarSpacing | None = Field(None, description="Distance along the wall between ties.")
    tie_spacing_up: BarSpacing | None = Field(None, description="Height between rows of ties.")


class Masonry(Model):
    system: Annotated[str, OneOf("unreinforced", "confined", "reinforced")] | None = Field(
        None, description="The structural system of the masonry."
    )
    bond: Annotated[str, _BONDS] | None = Field(
        None, description="How the wall is built: solid, two leaves with a cavity, or Rowlock Bond."
    )
    unit: Annotated[str, _UNITS] | None = Field(None, description="What the bricks or blocks are made of.")
    unit_strength: Strength | None = Field(
        None, description="Normalised compressive strength of the bricks or blocks, across the bed face."
    )
    unit_strength_along_bed: Strength | None = Field(
        None, description="Compressive strength of the bricks or blocks along the bed, in the wall's plane."
    )
    unit_category: Annotated[str, OneOf("I", "II")] | None = Field(
        None, description="The maker's category of the bricks or blocks."
    )
    holes: Share | None = Field(None, description="All the holes in a brick or block, by volume.")
    largest_hole: Share | None = Field(None, description="The largest hole in a brick or block, by volume.")
    shell_thickness: ThinLayer | None = Field(
        None, description="Thickness of the outer shell of a brick or block with holes."
    )
    continuous_webs: Flag | None = Field(
        None, description="Whether the webs of a hollow brick or block run its whole length."
    )
    mortar_strength: MortarStrength | None = Field(None, description="Compressive strength of the mortar.")
    mortar_designation: Annotated[str, OneOf("i", "ii", "iii", "iv")] | None = Field(
        None, description="The mortar's designation to BS 5628."
    )
    joint_thickness: ThinLayer | None = Field(None, description="Thickness of the mortar joints.")
    effective_thickness: Thickness | None = Field(
        None, description="Effective thickness of a cavity wall, as its designer has calculated it."
    )
    density: Annotated[float, Quantity("kN/m3", 2, 35)] | None = Field(
        None, description="Weight of the masonry by volume."
    )
    wall_weight: Annotated[float, Quantity("kPa", 0.1, 50, trade_symbol="kg/m2")] | None = Field(
        None, description="Weight of a wall per square metre of its face; used in place of density."
    )
    cavity: Cavity | None = Field(None, description="The cavity of a cavity wall.")
    unit_form: Annotated[str, OneOf("brick", "block", "uncoursed")] | None = Field(
        None, description="Bricks, blocks, or uncoursed stone or flint."
    )
    declared_strength: Strength | None = Field(
        None, description="The compressive strength that the maker declares for the bricks or blocks."
    )
    strength_condition: Annotated[str, OneOf("A", "B", "C")] | None = Field(
        None,
        description="The wall's condition in Diagram 9 of Approved Document A; for all walls, the worst.",
    )
    characteristic_strength: Annotated[float, Quantity("MPa", 0.1, 50)] | None = Field(
        None, description="Characteristic compressive strength of the masonry as built."
    )
    flexural_strength_parallel: _SmallStrength | None = Field(
        None, description="Characteristic flexural strength for failure parallel to the bed joints, fxk1."
    )
    flexural_strength_perpendicular: _SmallStrength | None = Field(
        None, description="Characteristic flexural strength for failure across the bed joints, fxk2."
    )
    initial_shear_strength: _SmallStrength | None = Field(
        None, description="Characteristic shear strength under no load, fvko."
    )
