"""Describes a model's fields, for the code that generates facts, help and messages from them."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple, get_args

from pydantic.fields import FieldInfo

from rlbcheck.parsing.fields import Model, Reader
from rlbcheck.parsing.tree import Address


class FieldEntry(NamedTuple):
    """One field of a model. It holds either single values or another model."""

    attribute: str
    meaning: str
    reader: Reader | None
    model: type[Model] | None
    is_list: bool


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


def _entry(attribute: str, field: FieldInfo) -> FieldEntry:
    parts = [*field.metadata, *_parts(field.annotation)]
    reader = next((part for part in parts if isinstance(part, Reader)), None)
    model = next((part for part in parts if isinstance(part, type) and issubclass(part, Model)), None)
    is_list = Ellipsis in parts
    return FieldEntry(attribute, field.description or "", reader, model, is_list)


@cache
def entries(model: type[Model]) -> dict[str, FieldEntry]:
    """A model's fields, by the key that a file uses."""
    return {field.alias or name: _entry(name, field) for name, field in model.model_fields.items()}


def model_at(model: type[Model], address: Address) -> type[Model]:
    """The innermost model along an address. List positions and free keys leave it as it is."""
    for step in address:
        entry = entries(model).get(str(step))
        model = (entry and entry.model) or model
    return model


def leaves(model: type[Model]) -> Iterator[tuple[tuple[str, ...], FieldEntry]]:
    """Every single-valued field of a model and of the models inside it, but not in lists."""
    for key, entry in entries(model).items():
        if entry.model is None:
            yield (key,), entry
        elif not entry.is_list:
            yield from (((key, *keys), leaf) for keys, leaf in leaves(entry.model))


def meaning_of(model: type[Model], groups: Address, key: str) -> str:
    """A field's help. Its group's help comes first if a sibling group has a field of the same name."""
    own = entries(model_at(model, groups))[key].meaning
    beside = entries(model_at(model, groups[:-1]))
    if not groups or beside[str(groups[-1])].is_list:
        return own
    if sum(bool(entry.model and key in entries(entry.model)) for entry in beside.values()) < 2:
        return own
    return f"{beside[str(groups[-1])].meaning} {own}"
