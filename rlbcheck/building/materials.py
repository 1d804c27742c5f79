"""What the walls are made of."""

from typing import Annotated, Any

from pydantic import Field

from rlbcheck.building.quantities import BarSpacing, MortarStrength, Share, Strength, Thickness, ThinLayer
from rlbcheck.parsing.fields import Flag, Model, OneOf, Quantity, WholeNumber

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
_Category = Annotated[str, OneOf("I", "II")]
_Group = Annotated[int, WholeNumber(1, 4)]
_Form = Annotated[str, OneOf("brick", "block", "uncoursed")]
_Density = Annotated[float, Quantity("kN/m3", 2, 35)]
_Designation = Annotated[str, OneOf("i", "ii", "iii", "iv")]
_MortarKind = Annotated[str, OneOf("general_purpose", "thin_layer", "lightweight")]
_BuiltStrength = Annotated[float, Quantity("MPa", 0.1, 50)]


class Cavity(Model):
    outer_leaf: Thickness | None = Field(
        None, description="Thickness of the outer leaf. The rest of the wall's thickness is the inner leaf."
    )
    width: Annotated[float, Quantity("mm", 5, 500)] | None = Field(None, description="Width of the cavity.")
    tie_spacing_along: BarSpacing | None = Field(None, description="Distance along the wall between ties.")
    tie_spacing_up: BarSpacing | None = Field(None, description="Height between rows of ties.")


class _AnyMasonry(Model):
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
    unit_category: _Category | None = Field(None, description="The maker's category of the bricks or blocks.")
    holes: Share | None = Field(None, description="All the holes in a brick or block, by volume.")
    largest_hole: Share | None = Field(None, description="The largest hole in a brick or block, by volume.")
    shell_thickness: ThinLayer | None = Field(
        None, description="Thickness of the outer shell of a brick or block with holes."
    )
    continuous_webs: Flag | None = Field(
        None, description="Whether the webs of a hollow brick or block run its whole length."
    )
    mortar_strength: MortarStrength | None = Field(None, description="Compressive strength of the mortar.")
    mortar_designation: _Designation | None = Field(None, description="The mortar's designation to BS 5628.")
    joint_thickness: ThinLayer | None = Field(None, description="Thickness of the mortar joints.")
    effective_thickness: Thickness | None = Field(
        None, description="Effective thickness of a cavity wall, as its designer has calculated it."
    )
    density: _Density | None = Field(None, description="Weight of the masonry by volume.")
    wall_weight: Annotated[float, Quantity("kPa", 0.1, 50, trade_symbol="kg/m2")] | None = Field(
        None, description="Weight of a wall per square metre of its face; used in place of density."
    )
    cavity: Cavity | None = Field(None, description="The cavity of a cavity wall.")
    unit_form: _Form | None = Field(None, description="Bricks, blocks, or uncoursed stone or flint.")
    declared_strength: Strength | None = Field(
        None, description="The compressive strength that the maker declares for the bricks or blocks."
    )
    strength_condition: Annotated[str, OneOf("A", "B", "C")] | None = Field(
        None,
        description="The wall's condition in Diagram 9 of Approved Document A; for all walls, the worst.",
    )
    characteristic_strength: _BuiltStrength | None = Field(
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
    unit_group: _Group | None = Field(
        None,
        description="The maker's group of the units, to Eurocode 6. With it, ec6 finds fk.",
    )
    mortar_kind: _MortarKind | None = Field(
        None, description="The kind of mortar. Left out, it is general purpose."
    )
    longitudinal_joint: Flag | None = Field(
        None,
        description="Whether a mortar joint runs within a leaf, parallel to its face, as in English bond.",
    )


def _of_leaf(attribute: str) -> Any:
    return Field(None, description=_AnyMasonry.model_fields[attribute].description)


class OuterMasonry(Model):
    unit: Annotated[str, _UNITS] | None = _of_leaf("unit")
    unit_strength: Strength | None = _of_leaf("unit_strength")
    unit_strength_along_bed: Strength | None = _of_leaf("unit_strength_along_bed")
    unit_category: _Category | None = _of_leaf("unit_category")
    unit_group: _Group | None = _of_leaf("unit_group")
    unit_form: _Form | None = _of_leaf("unit_form")
    declared_strength: Strength | None = _of_leaf("declared_strength")
    holes: Share | None = _of_leaf("holes")
    largest_hole: Share | None = _of_leaf("largest_hole")
    shell_thickness: ThinLayer | None = _of_leaf("shell_thickness")
    continuous_webs: Flag | None = _of_leaf("continuous_webs")
    longitudinal_joint: Flag | None = _of_leaf("longitudinal_joint")
    density: _Density | None = _of_leaf("density")
    mortar_strength: MortarStrength | None = _of_leaf("mortar_strength")
    mortar_designation: _Designation | None = _of_leaf("mortar_designation")
    mortar_kind: _MortarKind | None = _of_leaf("mortar_kind")
    characteristic_strength: _BuiltStrength | None = _of_leaf("characteristic_strength")
    flexural_strength_parallel: _SmallStrength | None = _of_leaf("flexural_strength_parallel")
    flexural_strength_perpendicular: _SmallStrength | None = _of_leaf("flexural_strength_perpendicular")
    initial_shear_strength: _SmallStrength | None = _of_leaf("initial_shear_strength")


MORTAR_FIELDS = ("mortar_strength", "mortar_designation", "mortar_kind")


class Masonry(_AnyMasonry):
    perpends: Annotated[str, OneOf("filled", "unfilled")] | None = Field(
        None, description="Whether the upright joints are filled with mortar."
    )
    execution_class: Annotated[int, WholeNumber(1, 2)] | None = Field(
        None,
        description="Class of execution control of the UK annex to Eurocode 6. Left out, it is 2, the lower.",
    )
    special_category: Flag | None = Field(
        None,
        description="Whether the mortar is tested before and during the work, and at most 2.5 % of the units "
        "fall below their strength, as in 16.03 of the Maltese handbook. Left out, the category is normal.",
    )
    outer: OuterMasonry | None = Field(
        None,
        description="The outer leaf of a cavity wall, if it differs. The rest is then of the inner leaf.",
    )

    def of_outer_leaf(self) -> "Masonry | None":
        """None if both leaves are alike. It shares no units, and the mortar only if it gives none."""
        if self.bond != "cavity" or self.outer is None or self.outer.is_blank():
            return None
        has_own_mortar = any(getattr(self.outer, key) is not None for key in MORTAR_FIELDS)
        own = {key: value for key, value in self.outer if has_own_mortar or key not in MORTAR_FIELDS}
        return self.without_thin_joints().model_copy(update={**own, "outer": None})

    def without_thin_joints(self) -> "Masonry":
        """Thin-layer mortar raises the strength, and suits only the units that it is specified with."""
        return (
            self.model_copy(update=dict.fromkeys(MORTAR_FIELDS)) if self.mortar_kind == "thin_layer" else self
        )
