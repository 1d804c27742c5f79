"""The moves that raise or lower one field."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from rlbcheck.building.expansion import defining_storey
from rlbcheck.building.layout import LaidWall
from rlbcheck.engine.results import Finding
from rlbcheck.engine.rules import Move
from rlbcheck.masonry_vocabulary import MASONRY
from rlbcheck.mends import parts
from rlbcheck.mends.changes import Candidates, Change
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
    ("lower", "opening.height"): "lower the head of {}, for a height of",
}
_NAMES = {
    "horizontal": "bed-joint steel",
    "vertical": "vertical steel",
    "ring_beams": "ring beams",
    "tie_beams": "tie-beams",
    "tie_columns": "tie-columns",
}


class Slot(NamedTuple):
    """A field to change: its address, its present value, and its name in messages."""

    address: Address
    value: float | None
    name: str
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
    return [
        value for value in steps if _is_past(value, start, sign) and not _is_past(value, move.until, sign)
    ]


def _change(move: Move, slot: Slot, value: float, sign: int) -> Change:
    text = show_exactly(value, MASONRY.facts[move.field].type.unit)
    action = f"{_PHRASES.get((move.name, move.field), _VERBS[move.name])} {text}"
    if move.field.endswith(".diameter") and getattr(slot.owner, "bars", None):
        action = f"use {slot.owner.bars} x {text} bars in {{}}"
    elif move.field.endswith(".bars") and slot.owner.diameter:
        action = f"use {text} x {slot.owner.diameter * 1000:g} mm bars in {{}}"
    name = slot.name.partition(" of ")[2] if action.startswith("use") else slot.name
    return Change(slot.address, sign * value, _edits(slot, text), action, name)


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
            yield Slot((*wall.address, "thickness"), wall.thickness, parts.wall_name(measured, wall))
    elif group == "opening":
        for opening, wall in parts.openings_of(element):
            # A door is as high as people need it to be.
            if opening.given.kind == "window":
                name = parts.opening_name(measured, opening, wall)
                yield Slot((*opening.address, "height"), opening.given.height, name)
    elif group in ("storey", "slab"):
        if storey := element.context.get("storey"):
            laid, path = storey.item.plan.laid, field.removeprefix("storey.").split(".")
            address: Address = (
                "storeys",
                defining_storey(measured.building, laid.address[1], path[0]),
                *path,
            )
            name = f"the {' '.join(path)} of {parts.storeys_sharing(measured, address)}"
            yield Slot(address, _read(laid, path), name)
    elif group == "building":
        yield Slot(tuple(keys), _read(measured.building, keys) or 0.0, f"the {keys[0]}")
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
    name = f"the {path[-1].replace('_', ' ')} of the {_NAMES.get(path[-2], path[-2].replace('_', ' '))}"
    owners: Sequence[LaidWall | None] = walls if walls else (None,)
    for wall in owners:
        if wall and any(source.gives(path) for source in wall.sources):
            owner = _read(wall.specification, path[:-1])
            yield Slot(
                (*wall.address, *path),
                _read(owner, path[-1:]),
                f"{name} of {parts.wall_name(measured, wall, path)}",
                owner,
            )
        else:
            owner = _read(measured.building, path[:-1])
            if owner is not None:
                yield Slot(tuple(path), _read(owner, path[-1:]), name, owner)


def _read(node: Any, path: list[Any]) -> Any:
    for step in path:
        node = node[step] if isinstance(step, int) else getattr(node, step, None)
    return node
