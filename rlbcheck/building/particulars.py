"""What a plan cannot show: the site, the use, and what the applicant declares."""

from typing import Annotated

from pydantic import Field

from rlbcheck.building.quantities import Distance, LineForce, MemberSize, Share, SmallLength
from rlbcheck.documents.fields import Flag, Model, OneOf, Quantity, Whole

LINTELS = ("reinforced_concrete", "masonry", "steel", "timber")
Lintel = Annotated[str, OneOf(*LINTELS)]
_USES = OneOf(
    "dwelling", "office", "shop", "school", "assembly", "hospital", "prison", "care_home", "infrastructure"
)


class Site(Model):
    pga: Annotated[float, Quantity("g", 0, 1, needs_unit=True)] | None = Field(
        None, description="Reference peak ground acceleration on rock, with its unit: g or m/s2."
    )
    ground_type: Annotated[str, OneOf("A", "B", "C", "D", "E", "S1", "S2")] | None = Field(
        None, description="Ground type to Eurocode 8."
    )
    spectrum_type: Annotated[int, Whole(1, 2)] | None = Field(
        None, description="Type of response spectrum to Eurocode 8."
    )
    importance_class: Annotated[str, OneOf("I", "II", "III", "IV")] | None = Field(
        None, description="Importance class to Eurocode 8; ordinary buildings are II."
    )
    ebcs_zone: Annotated[int, Whole(1, 4)] | None = Field(
        None, description="Seismic zone of EBCS-8:1995; not that of ES EN 1998:2015."
    )
    ebcs_site_coefficient: Annotated[float, Quantity("", 0.5, 3)] | None = Field(
        None, description="Site coefficient S of EBCS-8:1995, from the code's own table."
    )
    terrain: Annotated[str, OneOf("sea_front", "country", "outskirts", "town_centre")] | None = Field(
        None, description="How exposed the site is to wind."
    )


class Use(Model):
    kind: Annotated[str, _USES] | None = Field(
        None, description="What the building is for; a care_home houses people with impairments."
    )
    largest_assembly: Annotated[int, Whole(0, 100_000)] | None = Field(
        None, description="The most people that the building is meant to hold at once."
    )


class Footing(Model):
    continuous: Flag | None = Field(None, description="Whether one footing ties all the walls together.")
    depth: MemberSize | None = Field(None, description="Height of the footing itself, from base to top.")


class MovementJoints(Model):
    spacing: Distance | None = Field(None, description="Greatest length of building between joints.")
    width: SmallLength | None = Field(None, description="Width of each joint.")


class Declarations(Model):
    level_founding: Flag | None = Field(
        None, description="Whether the site is flat and all walls are founded at one level."
    )
    diaphragms: Flag | None = Field(None, description="Whether every floor and the roof act as diaphragms.")
    floors_tied: Flag | None = Field(
        None, description="Whether floors are joined to the walls by steel ties or concrete ring beams."
    )
    parapets_bonded: Flag | None = Field(
        None, description="Whether parapets and lintels are bonded to the walls and tied by horizontal steel."
    )
    columns: Flag | None = Field(None, description="Whether any columns carry the floors or the roof.")
    shear_wall_load_share: Share | None = Field(
        None, description="Share of the vertical load on shear walls, if columns or other walls take some."
    )
    collar_beams: Flag | None = Field(
        None, description="Whether reinforced concrete collar beams top the walls at every level."
    )
    lintels: Lintel | None = Field(None, description="What lintels are made of, unless an opening differs.")
    filled_jambs: Flag | None = Field(
        None, description="Whether the jambs under long lintels are filled with concrete."
    )
    free_standing: Flag | None = Field(None, description="Whether the building stands free of others.")
    accidental_damage_option: Annotated[int, Whole(1, 3)] | None = Field(
        None, description="The option of BS 5628-1 Table 12 that the design against accidents follows."
    )


class Ties(Model):
    internal: LineForce | None = Field(
        None, description="Design resistance of the ties across floors, each way."
    )
    peripheral: Annotated[float, Quantity("kN", 0, 5000)] | None = Field(
        None, description="Design resistance of the tie round the edge of each floor."
    )
    wall: LineForce | None = Field(
        None, description="Design resistance of the ties from floors to external walls."
    )
    vertical: LineForce | None = Field(
        None, description="Design resistance of the vertical ties in the walls."
    )


class Survey(Model):
    storey_out_of_plumb: SmallLength | None = Field(None, description="Greatest lean over one storey.")
    overall_out_of_plumb: SmallLength | None = Field(None, description="Greatest lean over the full height.")
    bow_in_1m: SmallLength | None = Field(None, description="Greatest departure from straight in 1 m.")
    bow_in_10m: SmallLength | None = Field(None, description="Greatest departure from straight in 10 m.")
    cubes_per_pour: Annotated[int, Whole(0, 100)] | None = Field(
        None, description="Fewest test cubes crushed for any one pour of concrete."
    )
