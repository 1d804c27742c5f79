"""The members of a moment frame, for a Rowlock Bond wall that has no shear panel."""

from typing import Annotated

from pydantic import Field

from rlbcheck.building.quantities import BarDiameter, MemberSize
from rlbcheck.parsing.fields import Model, Quantity, WholeNumber

_Offset = Annotated[float, Quantity("m", -3, 3)]


class Pocket(Model):
    along: _Offset = Field(
        description="Along the front: from a junction's centre, inwards at a corner; "
        "from the left of a column; or down from the top of a spandrel."
    )
    across: _Offset | None = Field(None, description="In a junction: from its centre along the cross wall.")
    bars: Annotated[int, WholeNumber(1, 12)] = Field(description="Number of bars in it.")


class FrameMember(Model):
    along: MemberSize | None = Field(
        None, description="Overall size along the front; of a spandrel, its depth."
    )
    across: MemberSize | None = Field(None, description="Overall size of a junction along the cross wall.")
    pockets: tuple[Pocket, ...] | None = Field(None, description="Where its bars are.")
    diameter: BarDiameter | None = Field(None, description="Diameter of its bars.")


class Frame(Model):
    corner: FrameMember | None = Field(None, description="The L-shaped column at a corner.")
    junction: FrameMember | None = Field(
        None, description="The T-shaped column where one wall meets another."
    )
    column: FrameMember | None = Field(
        None, description="The column in a pier between openings. Left out, such piers are not counted."
    )
    spandrel: FrameMember | None = Field(None, description="The beam over the openings.")
