"""A draft of a building file, with all that a person must review in it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations, count
from typing import Any

from rlbcheck.building.consistency import MOST_WALLS
from rlbcheck.building.description import Building
from rlbcheck.files.submission import plain_data, submission_from_data
from rlbcheck.importers.ifc.bodies import Hole
from rlbcheck.importers.ifc.joining import WallRun, gaps, join, separate
from rlbcheck.importers.ifc.model import IfcModel, ModelWall, Omitted
from rlbcheck.importers.ifc.storeys import LevelGroup, ModelStoreys, model_storeys
from rlbcheck.parsing.problems import InputError, refusal

_THINNEST, _THICKEST = 0.04, 2.0
_THINNEST_STRUCTURAL = 0.14
_FEWEST_COLUMNS_OF_A_FRAME = 12
_REASONS = {
    ("masonry", "shear"): "they are of masonry",
    ("concrete", "shear"): "they are of concrete, which the masonry rules do not cover",
    ("unknown", "shear"): "they are thick, though their material is not known",
    (
        "framed",
        "bearing",
    ): "they are framed, and external or load-bearing; the masonry rules do not cover them",
}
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
class Draft:
    content: dict[str, Any]
    guesses: list[str] = field(default_factory=list)
    omitted: list[Omitted] = field(default_factory=list)
    imported: int = 0


def draft_of(model: IfcModel, file: str, earlier: Building | None = None) -> Draft:
    """`earlier` supplies what a model lacks: the site, the materials, and the slabs by storey name."""
    _require_walls(model, file)
    stack = model_storeys(model)
    if not stack.groups:
        raise refusal(file, "No wall in the model is as tall as a storey.", "Check the model's length unit.")
    inherited = plain_data(earlier) if earlier else {}
    draft = Draft(
        {"format": 1, "draft": True, "name": inherited.get("name") or model.name or "Imported model"}
    )
    draft.content |= {key: inherited[key] for key in _KEPT_FROM_EARLIER if key in inherited}
    draft.guesses, draft.omitted = [*stack.guesses, *model.remarks], [*model.omitted, *stack.omitted]
    if stack.parapet:
        draft.content["parapet"] = round(stack.parapet, 3)
    if model.columns:
        draft.content["declared"] = {"columns": True}
        draft.guesses.append(f"{model.columns} columns are left out, and declared.")
    slabs = {
        storey.get("name"): storey["slab"] for storey in inherited.get("storeys", ()) if "slab" in storey
    }
    storeys = draft.content["storeys"] = []
    ids: dict[ModelWall, str] = {}
    numbers = count(1)
    for number, group in enumerate(stack.groups, 1):
        taken = {storey["name"].casefold() for storey in storeys}
        name = (
            group.main.name
            if group.main.name and group.main.name.casefold() not in taken
            else f"Storey {number}"
        )
        ids |= {wall: f"W{next(numbers)}" for wall in group.walls if wall not in ids}
        storeys.append(_DraftStorey(stack, group, name, ids, draft).content(slabs.get(name)))
    sources = {wall.get("source") for storey in storeys for wall in storey["walls"]} - {None}
    draft.imported, draft.omitted = (
        len(sources),
        [each for each in dict.fromkeys(draft.omitted) if each.source not in sources],
    )
    try:
        submission_from_data(draft.content)
    except InputError as error:
        draft.guesses += [f"Mend before checking: {p.field}: {p.message}" for p in error.problems]
    return draft


def _require_walls(model: IfcModel, file: str) -> None:
    if model.columns >= _FEWEST_COLUMNS_OF_A_FRAME and model.columns > len(model.walls):
        message = f"With {model.columns} columns to {len(model.walls)} walls, this is a framed building."
        raise refusal(file, message, "rlbcheck covers only buildings that stand on masonry walls.")
    if not model.walls:
        reasons = "".join(f" Wall {each.source}: {each.reason}." for each in model.omitted[:5])
        raise refusal(
            file,
            f"The model has no straight wall that can be read.{reasons}",
            "Export walls as IfcWall, with their bodies.",
        )
    if len(model.walls) > MOST_WALLS:
        raise refusal(file, f"The model has over {MOST_WALLS} walls.", "Export one building.")


def _role(wall: ModelWall, group: LevelGroup) -> str:
    sort, thickness, _ = wall.wall_layers
    if wall.body.top - group.floor_of(wall) < 0.7 * group.height and not group.is_attic:
        return "partition"
    if sort == "framed":
        return "bearing" if wall.is_load_bearing or wall.is_external else "partition"
    return (
        "shear"
        if thickness >= _THINNEST_STRUCTURAL or wall.is_load_bearing or wall.is_external
        else "partition"
    )


class _DraftStorey:
    def __init__(
        self, stack: ModelStoreys, group: LevelGroup, name: str, ids: dict[ModelWall, str], draft: Draft
    ) -> None:
        self._group, self._name, self._ids, self._draft = group, name, ids, draft
        self._runs: dict[WallRun, ModelWall] = {}
        for wall in group.walls:
            thickness = round(wall.wall_layers.thickness, 3)
            if _THINNEST <= thickness <= _THICKEST:
                holes = stack.holes_in(group, wall)
                self._runs[
                    WallRun(wall.body, thickness, _role(wall, group), 0.0, wall.body.length, holes)
                ] = wall
            else:
                draft.omitted.append(Omitted(wall.source, wall.name, f"it is {thickness * 1000:g} mm thick"))
        heads = [hole.top - group.floor_of(wall) for run, wall in self._runs.items() for hole in run.holes]
        self._height = round(
            max([group.height, *heads]) if group is stack.groups[-1] else group.height,
            3,
        )
        if self._height > group.height + 0.01:
            draft.guesses.append(f"{name} is raised to {self._height:g} m, to hold its highest opening.")

    def content(self, slab: object) -> dict[str, Any]:
        runs = list(self._runs)
        if not self._group.is_attic and all(run.role == "partition" for run in runs):
            for run in runs:
                run.role = "bearing"
        join(runs)
        for lesser, greater in separate(runs):
            wall = self._runs.pop(lesser)
            reason = f"it lies within wall {self._ids[self._runs[greater]]}"
            self._draft.omitted.append(Omitted(wall.source, wall.name, reason))
        walls = [*(self._wall(run, wall) for run, wall in self._runs.items()), *self._doorways()]
        self._list_roles()
        optional = {"attic": self._group.is_attic, "slab": slab}
        return {
            "name": self._name,
            "height": self._height,
            **{k: v for k, v in optional.items() if v},
            "walls": walls,
        }

    def _list_roles(self) -> None:
        by_guess: dict[tuple[str, str], list[str]] = {}
        for run, wall in self._runs.items():
            usual = (
                "they are thin, low or framed"
                if run.role == "partition"
                else "no other wall could carry the floor"
            )
            by_guess.setdefault(
                (run.role, _REASONS.get((wall.wall_layers.sort, run.role), usual)), []
            ).append(self._ids[wall])
        for (role, reason), names in by_guess.items():
            self._draft.guesses.append(
                f"{self._name}: role {role} is guessed for {', '.join(names)}, as {reason}."
            )

    def _wall(self, run: WallRun, wall: ModelWall) -> dict[str, Any]:
        content = {"id": self._ids[wall], "source": wall.source, **_line(run, run.start, run.end)}
        if wall.wall_layers.has_cavity:
            content["masonry"] = {"bond": "cavity"}
        if openings := list(self._openings(run, self._group.floor_of(wall))):
            content["openings"] = openings
        return content

    def _openings(self, run: WallRun, floor: float) -> Iterator[dict[str, Any]]:
        where = f"{self._name}: an opening in {self._ids[self._runs[run]]}"
        placed = []
        for hole in run.holes:
            height = min(hole.top - hole.bottom, self._height)
            sill = min(max(hole.bottom - floor, 0.0), self._height - height)
            if abs(sill - (hole.bottom - floor)) > 0.1:
                self._draft.guesses.append(f"{where} reaches out of the storey, and is moved into it.")
            placed.append(
                Hole(max(hole.start, run.start), min(hole.end, run.end), sill, sill + height, hole.kind)
            )
        for hole in _merge_overlapping(placed):
            if hole.end - hole.start < 0.05:
                self._draft.guesses.append(f"{where} lies within a junction, and is left out.")
                continue
            start, end = (round(edge - run.start, 4) for edge in hole[:2])
            sill, head = round(hole.bottom, 3), round(hole.top, 3)
            kind = hole.kind or ("door" if sill < 0.15 else "window")
            yield {
                "kind": kind,
                "at": start,
                "width": round(end - start, 4),
                "height": round(head - sill, 3),
                "sill": sill + 0.0,
            }

    def _doorways(self) -> Iterator[dict[str, Any]]:
        found = list(gaps(list(self._runs)))
        if found:
            self._draft.guesses.append(
                f"{self._name}: gaps between walls in line are taken as storey-high doorways (gap-N)."
            )
        for number, (run, start, end) in enumerate(found, 1):
            doorway = {"kind": "door", "at": 0, "width": round(end - start, 4), "height": self._height}
            yield {"id": f"gap-{number}", **_line(run, start, end), "openings": [doorway]}


def _merge_overlapping(holes: list[Hole]) -> list[Hole]:
    """The holes, with any that overlap merged into one."""
    for a, b in combinations(holes, 2):
        if (
            min(a.end, b.end) - max(a.start, b.start) > 0.0005
            and min(a.top, b.top) - max(a.bottom, b.bottom) > 0.0005
        ):
            both = Hole(
                min(a.start, b.start),
                max(a.end, b.end),
                min(a.bottom, b.bottom),
                max(a.top, b.top),
                a.kind or b.kind,
            )
            return _merge_overlapping([both, *(hole for hole in holes if hole is not a and hole is not b)])
    return sorted(holes)


def _line(run: WallRun, start: float, end: float) -> dict[str, Any]:
    ends = ([round(coordinate, 4) + 0.0 for coordinate in run.body.point(along)] for along in (start, end))
    return {
        **dict(zip(("from", "to"), ends, strict=True)),
        "thickness": round(run.thickness * 1000),
        "role": run.role,
    }
