"""A draft of a building file, with all that a person must review in it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from shapely import Polygon

from rlbcheck.building.description import Building
from rlbcheck.building.expansion import defining_storey, storey_names
from rlbcheck.building.quantities import Point
from rlbcheck.files.submission import plain_data, submission_from_data
from rlbcheck.geometry.axes import Axes
from rlbcheck.geometry.plan import Plan, StoreyPlan
from rlbcheck.geometry.slabs.closure import Closure
from rlbcheck.geometry.slabs.outline import corners
from rlbcheck.geometry.tolerances import WIDEST_LINTEL
from rlbcheck.importers.drafting.slabs import outline_from, overhangs, voids_in
from rlbcheck.importers.drafting.storey import (
    Doubt,
    DraftStorey,
    FoundStorey,
    Omitted,
    draft_storey,
    wall_content,
)
from rlbcheck.parsing.problems import InputError

_KEPT_FROM_EARLIER = (
    "site",
    "use",
    "masonry",
    "reinforcement",
    "frame",
    "ties",
    "footing",
    "rules",
    "reference",
)


@dataclass
class FoundBuilding:
    """What an importer found. `origin` says what in: "an IFC model"."""

    origin: str
    name: str
    storeys: list[FoundStorey]
    guesses: list[str] = field(default_factory=list)
    omitted: list[Omitted] = field(default_factory=list)
    fields: dict[str, Any] = field(default_factory=dict)
    """Other fields of the building file, such as `parapet`."""
    thinnest_structural: float = 0.14
    """An inner wall that is thinner than this, in metres, is a partition unless it is marked otherwise."""


@dataclass
class Draft:
    origin: str
    content: dict[str, Any]
    storeys: list[DraftStorey]
    guesses: list[str]
    omitted: list[Omitted]

    @property
    def imported(self) -> int:
        """The number of walls. One that runs through several storeys counts once."""
        walls = ((storey.found.name, wall) for storey in self.storeys for wall in storey.walls)
        return len({wall.source or (name, wall.id) for name, wall in walls if not wall.id.startswith("gap-")})


def draft_of(found: FoundBuilding, earlier: Building | None = None) -> Draft:
    """`earlier` supplies what was not found: the site, the materials, and the slabs by storey name."""
    inherited = plain_data(earlier) if earlier else {}
    storeys = [
        draft_storey(storey, found.thinnest_structural) for storey in _with_distinct_names(found.storeys)
    ]
    slabs = dict(_slabs(earlier, inherited)) if earlier else {}
    content = {
        "format": 1,
        "draft": True,
        "name": inherited.get("name") or found.name or "Imported building",
        **{key: inherited[key] for key in _KEPT_FROM_EARLIER if key in inherited},
        **found.fields,
        "storeys": [_storey_content(storey, slabs.get(storey.found.name)) for storey in storeys],
    }
    sources = {wall.source for storey in storeys for wall in storey.walls}
    omitted = [*found.omitted, *(each for storey in storeys for each in storey.omitted)]
    guesses = [*found.guesses, *(guess for storey in storeys for guess in storey.guesses)]
    try:
        guesses += _add_slab_edges(content, storeys, submission_from_data(content).measured.plan)
    except InputError as error:
        guesses += [f"Mend before checking: {each.field}: {each.message}" for each in error.problems]
    left_out = {each.source: each for each in omitted if each.source not in sources}
    return Draft(found.origin, content, storeys, list(dict.fromkeys(guesses)), list(left_out.values()))


def _slabs(earlier: Building, plain: dict[str, Any]) -> Iterator[tuple[str, object]]:
    for index, name in enumerate(storey_names(earlier)):
        yield name, plain["storeys"][defining_storey(earlier, index, "slab")].get("slab")


def _with_distinct_names(storeys: Sequence[FoundStorey]) -> Iterator[FoundStorey]:
    taken = {""}
    for number, storey in enumerate(storeys, 1):
        names = (storey.name, f"Storey {number}", f"{storey.name} {number}")
        name = next(name for name in names if name.casefold() not in taken)
        taken.add(name.casefold())
        yield replace(storey, name=name)


def _storey_content(storey: DraftStorey, slab: object) -> dict[str, Any]:
    optional = {"attic": storey.found.is_attic, "slab": slab}
    return {
        "name": storey.found.name,
        "height": round(storey.found.height, 3),
        **{key: value for key, value in optional.items() if value},
        "walls": [wall_content(wall) for wall in storey.walls],
    }


def _add_slab_edges(content: dict[str, Any], storeys: Sequence[DraftStorey], plan: Plan) -> Iterator[str]:
    """Adds the outlines that the walls do not give, and the voids. Yields a note of each."""
    for entry, storey, measured in zip(content["storeys"], storeys, plan.storeys, strict=False):
        found = storey.found
        storey.doubts += _open_bays(measured, plan.axes)
        ring = Polygon(map(plan.axes.as_drawn, corners(measured.outline)) if measured.outline else None)
        if ring.is_empty:
            for slab, where in ((found.slab, "over"), (found.floor, "under"), (found.roofs, "over")):
                if slab and _set_if_valid(content, entry, "outline", outline_from(slab, storey.walls)):
                    yield f"{found.name}: the walls do not close, so the slab {where} it gives its outline."
                    break
            else:
                yield f"{found.name}: the outer walls do not close. Join them, or give the slab's `outline`."
                storey.doubts += _breaks_in_ring(measured.closure)
        elif found.slab and overhangs(found.slab, ring):
            edge = outline_from(found.slab | ring, storey.walls)
            if _set_if_valid(content, entry, "outline", edge):
                yield f"{found.name}: the slab over it runs on past its walls, and gives its outline."
            else:
                yield f"{found.name}: a slab lies outside its walls, apart from them, and is left out."
        outline = Polygon(entry["outline"]) if "outline" in entry else ring
        if found.slab and outline:
            holes = voids_in(found.slab | (found.roofs or found.slab), outline, storey.walls)
            if _set_if_valid(content, entry, "voids", [{"kind": "floor", "corners": each} for each in holes]):
                yield f"{found.name}: what no slab covers is listed under `voids`. Mark any courtyard."


def _breaks_in_ring(closure: Closure) -> Iterator[Doubt]:
    for gap in closure.gaps:
        walls = " and ".join(gap.walls)
        if gap.is_between_wings:
            text = (
                f"Walls {walls} stand out from the house. If they are garden or balcony walls, delete them."
            )
        else:
            text = f"The outer walls do not close between {walls}. Move an end, or add a wall."
        yield Doubt(_middle(*gap.ends), text)
    for wall in closure.outside:
        text = f"Wall {wall.wall} stands out from the house. If it is a garden wall, shorten or delete it."
        yield Doubt(_middle(*wall.ends), text)


def _open_bays(measured: StoreyPlan, axes: Axes) -> Iterator[Doubt]:
    for line in measured.lines:
        for bay in (each for each in line.apertures if each.is_storey_high and each.width > WIDEST_LINTEL):
            text = f"The wall is open for {bay.width:.1f} m here. Add any piers that stand in it."
            yield Doubt(axes.as_drawn(line.point((bay.start + bay.end) / 2)), text)


def _middle(a: Point, b: Point) -> Point:
    return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2


def _set_if_valid(content: dict[str, Any], storey: dict[str, Any], key: str, value: object) -> bool:
    if not value:
        return False
    storey[key] = value
    try:
        submission_from_data(content)
    except InputError:
        del storey[key]
    return key in storey
