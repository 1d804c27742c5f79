"""What the chosen codes still ask of a building, as the fields to fill in."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rlbcheck.building.description import Building
from rlbcheck.building.expansion import copied_storey
from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.requests import Request, requests
from rlbcheck.parsing.introspection import entries, leaves, model_at
from rlbcheck.parsing.tree import Address, address_of

_DRAWN = ("walls", "outline", "voids", "openings", "storeys")


class Question(NamedTuple):
    """`remark` says what to do about one that is not a single value, and so has no `addresses`."""

    request: Request
    addresses: list[Address]
    remark: str


def questions(assessment: Assessment) -> Iterator[Question]:
    """Those that most rules wait on come first, as they often make later ones unnecessary."""
    root, building = assessment.submission.document.root, assessment.submission.measured.building
    asked: set[tuple[Address, ...]] = set()
    ordered = sorted(requests(assessment), key=lambda r: (r.is_for_advice_only, -len(r.needed_by)))
    for request in (each for whole in ordered for each in _for_each_wall(whole) or [whole]):
        places = (_where_written(building, address_of(root, name)) for name in request.fields)
        addresses = [each for address in places for each in _single_values(address)]
        if not addresses or tuple(addresses) not in asked:
            asked.add(tuple(addresses))
            yield Question(request, addresses, "" if addresses else _remark(request))


def _for_each_wall(request: Request) -> list[Request]:
    """One for each entry in the file that gives a wall masonry of its own, which lacks the value."""
    sources = (
        [each for each in wall.sources if each.gives(["masonry"]) or each.gives(["existing"])]
        for wall in request.walls
    )
    return [
        replace(request, fields=tuple(f"{entry}.{field}" for field in request.fields))
        for entry in dict.fromkeys(own[-1].field for own in sources if own)
    ]


def _remark(request: Request) -> str:
    if request.fields[0].rpartition(".")[2] in _DRAWN:
        return "Draw it on the plan."
    if request.field.endswith(".pockets"):
        return "Give them under All values, in Frames."
    return f"Download the building file, and add or correct {request.field} in it."


def _where_written(building: Building, address: Address) -> Address:
    """Redirects a field of a copied slab to the storey that defines it, as a new slab would replace it."""
    match address:
        case ("storeys", int(index), "slab", *rest):
            # If none has a slab yet, the lowest is asked, and its copies then need nothing.
            while (
                building.storeys[index].slab is None and (lower := copied_storey(building, index)) is not None
            ):
                index = lower
            return ("storeys", index, "slab", *rest)
    return address


def _single_values(address: Address) -> list[Address]:
    entry = entries(model_at(Building, address[:-1])).get(str(address[-1])) if address else None
    if entry is None or entry.is_list:
        return []
    return [(*address, *keys) for keys, _ in leaves(entry.model)] if entry.model else [address]
