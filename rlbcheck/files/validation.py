"""Lets a document in as a building, or refuses it with every fault that can be found."""

import copy
from collections.abc import Iterable
from dataclasses import replace

from pydantic import ValidationError

from rlbcheck.building import consistency
from rlbcheck.building.contradictions import contradictions
from rlbcheck.building.description import Building
from rlbcheck.building.expansion import lay_out
from rlbcheck.building.layout import Fault
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.geometry.clashes import clashes
from rlbcheck.geometry.plan import Plan
from rlbcheck.parsing.problems import InputError, Problem
from rlbcheck.parsing.tree import Address, Document, Listing, value_at
from rlbcheck.parsing.validation import problems_in
from rlbcheck.structure.model import Structure


def validated_building(document: Document) -> MeasuredBuilding:
    try:
        building = Building.model_validate(document.root)
    except ValidationError as error:
        found = [*document.problems, *problems_in(error, Building, document)]
        raise InputError([*found, *_problems_in_the_rest(document, error)]) from None
    _refuse(document, consistency.size_faults(building))
    storeys = lay_out(building)
    _refuse(
        document,
        [
            *consistency.storey_faults(building, storeys),
            *consistency.wall_faults(building, storeys),
            *consistency.listed_faults(building),
            *contradictions(building, storeys),
        ],
    )
    plan = Plan(storeys)
    _refuse(document, clashes(plan))
    if document.problems:
        raise InputError(document.problems)
    return MeasuredBuilding(building, plan, Structure(plan, building.parapet or 0.0))


def _located(document: Document, faults: Iterable[Fault]) -> list[Problem]:
    return [document.problem(fault.address, fault.message, fault.mend) for fault in faults]


def _refuse(document: Document, faults: Iterable[Fault]) -> None:
    if problems := _located(document, faults):
        raise InputError([*document.problems, *problems])


def _problems_in_the_rest(document: Document, error: ValidationError) -> list[Problem]:
    """The faults in the walls that could be read, so that one correction of the file is enough."""
    root = copy.deepcopy(document.root)
    addresses = {_removable(detail["loc"]) for detail in error.errors()}
    # Last first, so that taking out a wall does not move one that is still to be taken out.
    for address in sorted(
        filter(None, addresses), key=lambda a: [(str(type(s)), s) for s in a], reverse=True
    ):
        _remove(root, address)
    try:
        building = Building.model_validate(root)
    except ValidationError:
        return []
    if any(consistency.size_faults(building)):
        return []
    return _located(replace(document, root=root), consistency.wall_faults(building, lay_out(building)))


def _removable(address: Address) -> Address:
    """The part to leave out for a fault: a wall, a side's openings, or a field of a storey or building."""
    match address:
        case ("storeys", _, "walls" | "openings", *_):
            return address[:4]
        case ("storeys", *_):
            return address[:3]
    return address[:1]


def _remove(root: object, address: Address) -> None:
    parent, last = value_at(root, address[:-1]), address[-1]
    if isinstance(parent, dict):
        parent.pop(last, None)
    elif isinstance(parent, Listing) and isinstance(last, int) and last < len(parent):
        del parent[last]
        parent.lines = dict(enumerate(line for index, line in parent.lines.items() if index != last))
