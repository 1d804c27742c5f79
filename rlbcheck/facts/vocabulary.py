"""All that a rule may say about a masonry building."""

from typing import Any

from rlbcheck.building.description import Building
from rlbcheck.documents.fields import Quantity, Whole
from rlbcheck.documents.introspection import leaves, model_at
from rlbcheck.facts import corners, defects
from rlbcheck.facts.directions import AXIS, DIRECTION, DIRECTION_PAIR, PIER
from rlbcheck.facts.leaves import LEAF
from rlbcheck.facts.listed import LISTED
from rlbcheck.facts.methods import (
    buttressing,
    cross_walls,
    lateral_forces,
    plan_torsion,
    rowlock,
    vertical_loads,
)
from rlbcheck.facts.openings import OPENING
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.facts.specification import SPECIFICATION
from rlbcheck.facts.storeys import ROOM, SIDE, STOREY, STOREY_PAIR
from rlbcheck.facts.units import UNIT_WALL, UNITS
from rlbcheck.facts.upstands import UPSTAND
from rlbcheck.facts.walls import BAY, PANEL, WALL
from rlbcheck.facts.whole import BUILDING
from rlbcheck.values.vocabulary import Vocabulary

_KINDS: tuple[FactSheet[Any], ...] = (
    BUILDING, SPECIFICATION, STOREY, STOREY_PAIR, DIRECTION, DIRECTION_PAIR, AXIS, PIER,
    WALL, OPENING, PANEL, LEAF, BAY, SIDE, ROOM, UPSTAND, UNIT_WALL,
    rowlock.SHEAR_BAY, rowlock.FRAME_MEMBER, *LISTED,
)  # fmt: skip
_MORE_FACTS: tuple[FactSheet[Any], ...] = (
    UNITS, rowlock.ON_BUILDING, rowlock.ON_UNIT_WALL, lateral_forces.ON_BUILDING, lateral_forces.ON_STOREY,
    plan_torsion.ON_DIRECTION, vertical_loads.ON_PANEL,
    buttressing.ON_WALL, buttressing.ON_PANEL, buttressing.ON_OPENING,
    cross_walls.ON_BAY, cross_walls.ON_WALL,
    defects.ON_BUILDING, defects.ON_STOREY, defects.ON_WALL, defects.ON_OPENING, corners.ON_OPENING,
)  # fmt: skip

_FACTS = {fact.name: fact for sheet in (*_KINDS, *_MORE_FACTS) for fact in sheet.facts}

# What a designer chooses. The site, a survey and a declaration are not theirs to adjust.
_ADJUSTABLE = (
    "wall.thickness",
    "opening.height",
    "storey.height",
    "building.parapet",
    "slab.bearing",
    *(
        ".".join((group, *keys))
        for group in ("masonry", "reinforcement", "footing", "movement_joints", "ties", "frame")
        for keys, entry in leaves(model_at(Building, (group,)))
        if isinstance(entry.reader, Quantity | Whole)
    ),
)

MASONRY = Vocabulary(
    root=BUILDING.kind.name,
    kinds={sheet.kind.name: sheet.kind for sheet in _KINDS},
    facts=_FACTS,
    usual_needs=(STOREY.kind.name,),
    moves={
        "raise": _ADJUSTABLE,
        "lower": _ADJUSTABLE,
        "narrow": (),
        "narrow_below": (),
        "shift": (),
        "add_wall": (),
    },
)
