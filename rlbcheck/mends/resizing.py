"""The moves that raise or lower one field."""

import math
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

from rlbcheck.building.expansion import defining_storey
from rlbcheck.building.layout import LaidWall
from rlbcheck.engine.results import Finding
from rlbcheck.engine.rules import Move
from rlbcheck.masonry_vocabulary import MASONRY
from rlbcheck.mends import parts
from rlbcheck.mends.changes import Candidates, Change, Target
from rlbcheck.parsing.editing import Edits
from rlbcheck.parsing.shorthand import ShorthandModel
from rlbcheck.parsing.tree import Address
from rlbcheck.values.numbers import COMPARISONS, show_exactly
from rlbcheck.values.vocabulary import Element

_MOST_STEPS = 1000
_VERBS = {"raise": "raise {} to", "lower": "reduce {} to"}
_PHRASES = {
    ("raise", "wall.thickness"): "thicken {} to",
    ("lower", "building.parapet"): "lower {} to",
    ("raise", "building.parapet"): "raise {} to a height of",
    ("raise", "reinforcement.lap_diameters"): "lengthen {} to",
    ("lower", "opening.height"): "lower the head of {}, for a height of",
}
_NAMES = {
    "horizontal": "bed-joint steel",
    "vertical": "vertical steel",
    "ring_beams": "ring beams",
    "tie_beams": "tie-beams",
    "tie_columns": "tie-columns",
    "corner": "corner columns",
    "junction": "junction columns",
    "column": "columns between openings",
    "spandrel": "spandrel beams",
}
# A field that is not here is named as `the spacing of the posts` is.
_FIELD_NAMES = {
    "masonry.unit_strength": "the strength of the bricks or blocks",
    "masonry.unit_strength_along_bed": "the strength of the bricks or blocks along the bed",
    "masonry.declared_strength": "the declared strength of the bricks or blocks",
    "masonry.holes": "the share of holes in the bricks or blocks",
    "masonry.largest_hole": "the largest hole in the bricks or blocks",
    "masonry.shell_thickness": "the shell thickness of the bricks or blocks",
    "masonry.mortar_strength": "the mortar strength",
    "masonry.joint_thickness": "the thickness of the mortar joints",
    "masonry.flexural_strength_parallel": "the flexural strength parallel to the bed joints",
    "masonry.flexural_strength_perpendicular": "the flexural strength across the bed joints",
    "masonry.cavity.outer_leaf": "the thickness of the outer leaf",
    "masonry.cavity.tie_spacing_along": "the spacing of the wall ties along the wall",
    "masonry.cavity.tie_spacing_up": "the spacing of the rows of wall ties",
    "reinforcement.yield_strength": "the yield strength of the steel",
    "reinforcement.lap_diameters": "the laps of the bars",
    "reinforcement.grout.cement": "the cement content of the grout",
    "ties.internal": "the resistance of the internal ties",
    "ties.peripheral": "the resistance of the peripheral tie",
    "ties.wall": "the resistance of the ties from floors to walls",
    "ties.vertical": "the resistance of the vertical ties",
    "ties.strap_spacing": "the spacing of the straps",
    "ties.strap_strength": "the strength of the straps",
}
_KEY_NAMES = {"bars": "number of bars", "along": "length", "across": "width"}


class Slot(NamedTuple):
    """A field to change: its address, its present value, and what messages call it."""

    address: Address
    value: float | None
    target: Target
    owner: Any = None


def resize(move: Move, finding: Finding) -> Iterator[Candidates]:
    slots = list({slot.address: slot for slot in _slots(move.field, finding.element)}.values())
    sign = 1 if move.name == "raise" else -1
    # A spacing that is left out starts from the distance that was found.
    known = [finding.value if slot.value is None else slot.value for slot in slots]
    starts = [value for value in known if isinstance(value, int | float)]
    if not starts or len(starts) < len(slots):
        return
    values = _values(move, min(starts, key=lambda start: sign * start), sign)

    def changes_at(index: int) -> list[Change]:
        moved = (
            slot for slot, start in zip(slots, starts, strict=True) if _is_past(values[index], start, sign)
        )
        return [_change(move, slot, values[index], sign) for slot in moved]

    yield Candidates(frozenset(slot.address for slot in slots), len(values), changes_at)


def _is_past(value: float, start: float, sign: int) -> bool:
    return COMPARISONS[">"](sign * value, sign * start)


def _values(move: Move, start: float, sign: int) -> list[float]:
    if move.sizes:
        return [size for size in move.sizes[::sign] if _is_past(size, start, sign)]
    first = math.floor(start / move.step) if sign > 0 else math.ceil(start / move.step)
    steps = (move.step * (first + sign * count) for count in range(_MOST_STEPS))
    within = takewhile(lambda value: not _is_past(value, move.until, sign), steps)
    return [value for value in within if _is_past(value, start, sign)]


def _change(move: Move, slot: Slot, value: float, sign: int) -> Change:
    text = show_exactly(value, MASONRY.facts[move.field].type.unit)
    amount = f"{text} bar diameters" if move.field.endswith(".lap_diameters") else text.replace("m3", "m³")
    action, target = f"{_PHRASES.get((move.name, move.field), _VERBS[move.name])} {amount}", slot.target
    builds_on: tuple[Address, ...] = ()
    # A wall may inherit the number or the diameter, and another mend may change that.
    if slot.address[0] != "storeys" and (bars := _bars(move.field, slot.owner, value)):
        action = f"use {bars} in {{}}"
        builds_on = ((*slot.address[:-1], "bars" if slot.address[-1] == "diameter" else "diameter"),)
        target = target._replace(words=target.words[target.words.index(" of the ") + len(" of ") :])
    return Change(
        slot.address, sign * value, _edits(slot, text), action, target, restated=action, builds_on=builds_on
    )


def _bars(field: str, owner: Any, value: float) -> str:
    """The bars of a group in words, if the field is their number or their diameter and both are known."""
    key = field.rpartition(".")[2]
    count = value if key == "bars" else getattr(owner, "bars", None)
    diameter = value if key == "diameter" else getattr(owner, "diameter", None)
    if key not in ("bars", "diameter") or not (count and diameter):
        return ""
    return f"{count:g} {'bar' if count == 1 else 'bars'} of {diameter * 1000:g} mm"


def _edits(slot: Slot, text: str) -> Edits:
    """Shorthand in the field's group is written out, so that a new diameter keeps the count of `4T12`."""
    owner, key = slot.owner, slot.address[-1]
    if not isinstance(owner, ShorthandModel):
        return {slot.address: text}
    return {slot.address[:-1]: lambda group: {**owner.written_out(group or {}), key: text}}


def _slots(field: str, element: Element) -> Iterator[Slot]:
    measured = parts.measured_of(element)
    group, *keys = field.split(".")
    if group == "wall":
        for wall in parts.walls_of(element):
            yield Slot((*wall.address, "thickness"), wall.thickness, parts.wall_target(measured, wall, keys))
    elif group == "opening":
        for opening, wall in parts.openings_of(element):
            # A door is as high as people need it to be.
            if opening.given.kind == "window":
                target = parts.opening_target(measured, opening, wall, "height")
                yield Slot((*opening.address, "height"), opening.given.height, target)
    elif group in ("storey", "slab"):
        if storey := element.context.get("storey"):
            laid, path = storey.item.plan.laid, field.removeprefix("storey.").split(".")
            address: Address = (
                "storeys",
                defining_storey(measured.building, laid.address[1], path[0]),
                *path,
            )
            target = Target(f"the {field.replace('.', ' ')}", "", parts.storeys_sharing(measured, address))
            yield Slot(address, _read(laid, path), target)
    elif group == "building":
        yield Slot(tuple(keys), _read(measured.building, keys) or 0.0, Target(f"the {keys[0]}"))
    else:
        yield from _specification_slots(element, [group, *keys])


def _specification_slots(element: Element, path: list[str]) -> Iterator[Slot]:
    """A field is changed on a wall that overrides it, and otherwise for the building."""
    measured = parts.measured_of(element)
    walls = parts.walls_of(element) or [
        wall.item.laid
        for wall in element.context["building"].members["wall"]
        if wall.context["specification"] is element.context.get("specification")
    ]
    name = field_name(path)
    owners: Sequence[LaidWall | None] = walls if walls else (None,)
    for wall in owners:
        if wall and any(source.gives(path) for source in wall.sources):
            owner = _read(wall.specification, path[:-1])
            yield Slot(
                (*wall.address, *path),
                _read(owner, path[-1:]),
                parts.wall_target(measured, wall, path, f"{name} of"),
                owner,
            )
        else:
            owner = _read(measured.building, path[:-1])
            if owner is not None:
                yield Slot(tuple(path), _read(owner, path[-1:]), Target(name), owner)


def field_name(path: Sequence[str]) -> str:
    group, key = _NAMES.get(path[-2], path[-2]), _KEY_NAMES.get(path[-1], path[-1])
    return _FIELD_NAMES.get(".".join(path), f"the {key} of the {group}".replace("_", " "))


def _read(node: Any, path: list[Any]) -> Any:
    for step in path:
        node = node[step] if isinstance(step, int) else getattr(node, step, None)
    return node
