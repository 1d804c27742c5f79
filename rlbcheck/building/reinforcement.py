"""The steel and concrete in the walls."""

import math
from typing import Annotated, Any

from pydantic import Field

from rlbcheck.building.quantities import BarCount, BarDiameter, BarSpacing, MemberSize, SmallLength, Strength
from rlbcheck.parsing.fields import Flag, Model, OneOf, Quantity
from rlbcheck.parsing.shorthand import ShorthandModel
from rlbcheck.values.designations import BAR_PATTERN, STEEL_PATTERN, read_bars, read_steel_grade

CONCRETE_GRADES = (
    "C8/10", "C12/15", "C16/20", "C20/25", "C25/30", "C28/35",
    "C30/37", "C32/40", "C35/45", "C40/50", "C45/55", "C50/60",
)  # fmt: skip


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


class _YieldStrength(Quantity):
    text_pattern = rf"{Quantity.text_pattern}|{STEEL_PATTERN}"


class _SteelClass(OneOf):
    def json_schema(self) -> dict[str, Any]:
        return {"oneOf": [super().json_schema(), {"type": "string", "pattern": STEEL_PATTERN}]}


class _BarGroup(ShorthandModel):
    group_pattern = BAR_PATTERN

    @staticmethod
    def read_shorthand(text: str) -> dict[str, str]:
        return read_bars(text)


class Bars(_BarGroup):
    shorthand_fields = ("bars", "diameter", "spacing")

    bars: BarCount | None = Field(None, description="Number of bars in each.")
    diameter: BarDiameter | None = Field(None, description="Diameter of the bars.")


class HorizontalSteel(Bars):
    spacing: BarSpacing | None = Field(None, description="Height from one reinforced joint to the next.")
    bent_round_posts: Flag | None = Field(
        None, description="Whether the bed-joint bars are bent round the vertical bars at the edges of walls."
    )


class VerticalSteel(Bars):
    spacing: BarSpacing | None = Field(None, description="Distance along the wall between groups of bars.")


class EdgeBars(Bars):
    at_edges: Flag | None = Field(None, description="Whether one stands at every free edge of a wall.")
    at_junctions: Flag | None = Field(None, description="Whether one stands at every junction of walls.")


class Posts(EdgeBars):
    spacing: BarSpacing | None = Field(
        None, description="Greatest distance between posts. Left out, there are none within a panel."
    )
    inset: SmallLength | None = Field(
        None,
        description="Distance from a jamb to the bars of its post. Left out, the bars are taken at the jamb.",
    )


class Stirrups(_BarGroup):
    shorthand_fields = ("diameter", "spacing")

    diameter: BarDiameter | None = Field(None, description="Diameter of the bars.")
    spacing: BarSpacing | None = Field(None, description="Distance between stirrups.")


class RingBeams(Bars):
    at_every_floor: Flag | None = Field(
        None, description="Whether one runs unbroken in the walls at every floor and the roof."
    )
    spacing: BarSpacing | None = Field(
        None, description="Greatest height between them. Left out, there are none between floors."
    )


class Section(Model):
    width: MemberSize | None = Field(None, description="One side of the concrete section.")
    depth: MemberSize | None = Field(None, description="The other side of the concrete section.")


class TieBeams(Section, RingBeams):
    pass


class TieColumns(Section, EdgeBars):
    at_openings: Flag | None = Field(
        None, description="Whether a tie-column stands each side of large openings."
    )
    spacing: BarSpacing | None = Field(None, description="Greatest distance between them along a wall.")
    cast_after_masonry: Flag | None = Field(
        None, description="Whether tie-columns are cast after the masonry, and joined to the tie-beams."
    )


class Grout(Model):
    strength: Strength | None = Field(None, description="Characteristic compressive strength of the grout.")
    cement: Annotated[float, Quantity("kg/m3", 50, 1500)] | None = Field(
        None, description="Cement content of the grout."
    )


class Reinforcement(ShorthandModel):
    shorthand_fields = ("yield_strength", "steel_class")

    yield_strength: Annotated[float, _YieldStrength("MPa", 100, 1000, trade_symbol="kg/cm2")] | None = Field(
        None, description="Characteristic yield strength of the steel."
    )
    steel_class: Annotated[str, _SteelClass("A", "B", "C")] | None = Field(
        None, description="Ductility class of the steel."
    )
    lap_diameters: Annotated[float, Quantity("", 5, 150)] | None = Field(
        None, description="Length of the shortest lap, in bar diameters."
    )
    concrete_grade: Annotated[str, OneOf(*CONCRETE_GRADES)] | None = Field(
        None, description="Grade of the concrete round the bars."
    )
    grout: Grout | None = Field(None, description="The grout round the bars, or the infill of blocks.")
    horizontal: HorizontalSteel | None = Field(None, description="Steel in the bed joints.")
    vertical: VerticalSteel | None = Field(None, description="Vertical steel spread along the wall.")
    posts: Posts | None = Field(None, description="Posts: the vertical bars at edges, jambs and junctions.")
    stirrups: Stirrups | None = Field(None, description="Stirrups round the bars of posts and ties.")
    ring_beams: RingBeams | None = Field(None, description="Ring beams or ties of unreinforced masonry.")
    tie_columns: TieColumns | None = Field(None, description="Tie-columns of confined masonry.")
    tie_beams: TieBeams | None = Field(None, description="Tie-beams of confined masonry.")

    @staticmethod
    def read_shorthand(text: str) -> dict[str, str]:
        return read_steel_grade(text)
