"""The file that `rlbcheck init` writes.

It holds a small plan, and the other fields left blank, so that nothing can pass on a value
which the user never gave.
"""

import textwrap
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from string import Template
from typing import Any

from rlbcheck.building.description import Building
from rlbcheck.building.standalone_structures import STANDALONE_LISTS
from rlbcheck.building.storeys import Slab, Wall
from rlbcheck.files.submission import plain_data, submission_from_bytes
from rlbcheck.files.writing import YAML_ENDINGS, building_file
from rlbcheck.parsing.editing import edited
from rlbcheck.parsing.fields import Model
from rlbcheck.parsing.files import json_text
from rlbcheck.parsing.introspection import FieldEntry, entries, leaves
from rlbcheck.parsing.tree import Address
from rlbcheck.resources import REPORTS

GROUPS = ("site", "use", "masonry", "reinforcement", "footing", "declared")
_USUAL_SLAB_FIELDS = ("kind", "dead", "live", "span")
_COMMENT_COLUMN = 24


def starter(
    path: Path, terrace: bool, needed: Collection[str] | None = None, rules: Sequence[str] = ()
) -> bytes:
    """With `needed`, the blanks are those fields alone. `rules` are the ids of built-in sets."""
    plan, ending = _plan(terrace, needed, rules), path.suffix.lower()
    if ending in YAML_ENDINGS:
        lines = blank_fields(Building, GROUPS) if needed is None else _needed_lines(needed)
        return (plan + "\n".join([*lines, ""])).encode()
    building = submission_from_bytes(plan.encode(), "starter.yaml").measured.building
    if needed is None:
        return building_file(building, path)
    if ending == ".json":
        return json_text(edited(plain_data(building), _json_blanks(needed, terrace))).encode()
    from rlbcheck.files.form.writing import form

    return form(building, needed)


def blank_fields(model: type[Model], keys: tuple[str, ...] | None = None, indent: str = "") -> Iterator[str]:
    """Lines of YAML: each field with no value, under its help as a comment.

    `keys` chooses the fields. A group's key takes all of it, and a path such as `site.pga` only that field.
    """
    for key, entry in entries(model).items():
        inner = tuple(_within(keys or (), key))
        if keys is None or key in keys or inner:
            if not indent:
                yield ""
            yield from _comment(_help(entry), indent)
            yield f"{indent}{key}:"
            if entry.model and not entry.is_list:
                yield from blank_fields(entry.model, inner or None, f"{indent}  ")


def _within(fields: Collection[str], group: str) -> list[str]:
    return [field.removeprefix(f"{group}.") for field in fields if field.startswith(f"{group}.")]


def _help(entry: FieldEntry) -> str:
    if entry.model and entry.is_list:
        return f"{entry.meaning} (a list, each with: {', '.join(entries(entry.model))})"
    return entry.meaning + (f" ({entry.reader.hint()})" if entry.reader and entry.reader.hint() else "")


def _comment(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(text, 100, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")


def _plan(terrace: bool, needed: Collection[str] | None, rules: Sequence[str]) -> str:
    template = REPORTS / "starters" / ("terrace.yaml" if terrace else "walls.yaml")
    slab = _slab_keys(needed, terrace)
    return Template(template.read_text(encoding="utf-8")).substitute(
        rules=f"rules: [{', '.join(rules)}]\n" if rules else "",
        slab="".join(_blank_line(6, key, _hint(entries(Slab)[key])) for key in slab),
        wall="".join(
            _blank_line(8, key, f"{_hint(entries(Wall)[key])}, for each wall")
            for key in _wall_keys(needed or ())
        ),
    )


def _slab_keys(needed: Collection[str] | None, terrace: bool) -> list[str]:
    wanted = _USUAL_SLAB_FIELDS if needed is None else _within(needed, "storeys.slab")
    # A terrace's floors span along the row unless the file says otherwise.
    return [key for key in entries(Slab) if key in wanted and not (terrace and key == "span")]


def _wall_keys(needed: Collection[str]) -> list[str]:
    return [key for key in entries(Wall) if key in _within(needed, "storeys.walls")]


def _hint(entry: FieldEntry) -> str:
    return entry.reader.hint() if entry.reader else ""


def _blank_line(indent: int, key: str, hint: str) -> str:
    return f"{' ' * indent}{key}: ".ljust(_COMMENT_COLUMN) + f"# {hint}\n"


def _grouped_fields(needed: Collection[str]) -> list[str]:
    """The needed fields outside storeys and lists, in the order of the models but with frames last."""
    groups = [key for key, entry in entries(Building).items() if entry.model and not entry.is_list]
    groups.sort(key=lambda group: group == "frame")
    order = {".".join(keys): position for position, (keys, _) in enumerate(leaves(Building))}
    return [
        f"{group}.{key}"
        for group in groups
        for key in sorted(
            _within(needed, group), key=lambda key: (order.get(f"{group}.{key}", len(order)), key)
        )
    ]


def _needed_lines(needed: Collection[str]) -> Iterator[str]:
    fields = _grouped_fields(needed)
    for group in dict.fromkeys(field.partition(".")[0] for field in fields):
        yield from blank_fields(Building, tuple(field for field in fields if field.startswith(f"{group}.")))
    for key, (_, model) in STANDALONE_LISTS.items():
        if key in needed:
            meaning = entries(Building)[key].meaning
            yield ""
            yield from _comment(f"{meaning} To give one, take the first `# ` from each of these lines.")
            yield from (f"# {line}" for line in (f"{key}:", "  -", *blank_fields(model, indent="    ")))


def _json_blanks(needed: Collection[str], terrace: bool) -> dict[Address, Any]:
    addresses: list[Address] = [("storeys", 0, "slab", key) for key in _slab_keys(needed, terrace)]
    addresses += [] if terrace else [("storeys", 0, "walls", 0, key) for key in _wall_keys(needed)]
    addresses += [tuple(field.split(".")) for field in _grouped_fields(needed)]
    return dict.fromkeys(addresses) | {(key,): [] for key in STANDALONE_LISTS if key in needed}
