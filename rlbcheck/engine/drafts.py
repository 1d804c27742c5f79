"""Gathers the files of a rule set, with all that it extends and includes, into one draft."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rlbcheck.documents.fields import Model
from rlbcheck.documents.parsing import read_document
from rlbcheck.documents.problems import InputError, Problem, refusal
from rlbcheck.documents.validation import validate
from rlbcheck.engine.rule_files import (
    REQUIREMENTS,
    Heading,
    InformationEntry,
    NamedEntry,
    Omission,
    RuleFile,
)
from rlbcheck.engine.rules import Place
from rlbcheck.values.slips import suggest

HEADING = "ruleset.yaml"
SHARED = "shared"
CONDITIONS = "conditions"
_LONGEST_LINEAGE = 8
_OLDER_SETS = "format-1.yaml"
_MOST_FILES = 200


@dataclass
class Fields:
    """The fields of an entry, each with the place that last set it."""

    place: Place
    values: dict[str, Any] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    is_inherited: bool = False

    def update(self, entry: Model, place: Place) -> None:
        given = {key: value for key, value in entry if value is not None}
        if given.keys() & {*REQUIREMENTS, "checks"}:
            self.is_inherited = False
            # A new requirement replaces the old one, whichever way that was bounded.
            self.values = {key: value for key, value in self.values.items() if key not in REQUIREMENTS}
        self.values |= given
        self.places |= {key: place.at(key) for key in given}

    def place_of(self, key: str) -> Place:
        return self.places.get(key, self.place)


@dataclass
class Draft:
    heading: Fields
    names: dict[str, tuple[NamedEntry, Place]] = field(default_factory=dict)
    rules: dict[str, Fields] = field(default_factory=dict)
    information: dict[str, tuple[InformationEntry, Place]] = field(default_factory=dict)
    not_checked: list[Omission] = field(default_factory=list)
    own_names: set[str] = field(default_factory=set)
    problems: list[Problem] = field(default_factory=list)

    def refuse(self, place: Place, message: str, mend: str) -> None:
        self.problems.append(place.document.problem(place.address, message, mend))


def built_in_ids(library: Path) -> list[str]:
    """The sets that can be chosen or extended."""
    return sorted({path.parent.name for path in library.glob(f"*/{HEADING}")} - {CONDITIONS})


def gather(path: Path, library: Path, descendants: int = 0) -> Draft:
    """`path` is a set's folder, or a set written in one file. `library` holds the built-in sets."""
    heading_path, others = _files(path)
    document = read_document(heading_path)
    heading, place = validate(Heading, document), Place(document, ())
    draft = _inherited(heading, place, heading_path.parent, library, descendants)
    draft.heading.update(heading, place)
    for index, group in enumerate(heading.include or ()):
        shared = library / SHARED / f"{group}.yaml"
        if shared.is_file():
            _read_into(draft, shared)
        else:
            mend = suggest(group, sorted(file.stem for file in shared.parent.glob("*.yaml")))
            draft.refuse(place.at("include", index), f"No shared rules are called '{group}'.", mend)
    draft.own_names.clear()
    _merge(draft, heading, place)
    for other in others:
        _read_into(draft, other)
    return draft


def _files(path: Path) -> tuple[Path, list[Path]]:
    if path.name == HEADING:
        path = path.parent
    if not path.is_dir():
        return path, []
    if not (path / HEADING).is_file():
        raise refusal(path, f"This folder has no {HEADING}.", "Add one that gives the set's id and title.")
    # Every YAML file counts, however it is spelt or filed: a rule that is passed over is a silent pass.
    others = sorted(file for file in path.rglob("*") if file.suffix.lower() in (".yaml", ".yml"))
    if len(others) > _MOST_FILES:
        raise refusal(path, f"This folder has over {_MOST_FILES} YAML files.", "Keep one rule set in it.")
    return path / HEADING, [file for file in others if file != path / HEADING]


def _inherited(heading: Heading, place: Place, folder: Path, library: Path, descendants: int) -> Draft:
    if heading.extends is None:
        draft = Draft(Fields(place))
        if folder.parent != library and (library / SHARED / _OLDER_SETS).is_file():
            _read_into(draft, library / SHARED / _OLDER_SETS)
            draft.own_names.clear()
        return draft
    known = built_in_ids(library)
    parent = library / heading.extends if heading.extends in known else folder / heading.extends
    if descendants >= _LONGEST_LINEAGE:
        slip = ("The sets extend each other in a circle, or too many deep.", "Make one of them stand alone.")
    elif Path(heading.extends).anchor or not parent.exists():
        slip = (f"There is no rule set '{heading.extends}'.", suggest(heading.extends, known))
    else:
        draft = gather(parent, library, descendants + 1)
        for rule in draft.rules.values():
            rule.values.pop("examples", None)
            rule.is_inherited = True
        return draft
    raise InputError([place.document.problem(("extends",), *slip)])


def _read_into(draft: Draft, path: Path) -> None:
    try:
        document = read_document(path)
        _merge(draft, validate(RuleFile, document), Place(document, ()))
    except InputError as error:
        draft.problems += error.problems


def _named_entries(content: RuleFile, place: Place) -> Iterator[tuple[str, Any, Place]]:
    for section in ("parameters", "series", "definitions", "tables"):
        for name, entry in (getattr(content, section) or {}).items():
            yield name, entry, place.at(section, name)


def _rename_inherited(draft: Draft, name: str) -> None:
    """A later release may give a parent a rule with the id of one of its child's. Both must then run."""
    rule = draft.rules.pop(name)
    while name in draft.rules or name == rule.values["id"]:
        name = f"inherited-{name}"
    rule.values["id"] = name
    draft.rules[name] = rule


def _merge(draft: Draft, content: RuleFile, place: Place) -> None:
    for name, entry, where in _named_entries(content, place):
        if name in draft.own_names:
            draft.refuse(where, f"'{name}' is defined twice in this set.", "Remove or rename one.")
        draft.own_names.add(name)
        draft.names[name] = (entry, where)
    for index, rule in enumerate(content.rules or ()):
        where = place.at("rules", index)
        if rule.id in draft.rules and draft.rules[rule.id].is_inherited:
            _rename_inherited(draft, rule.id)
        elif rule.id in draft.rules:
            draft.refuse(
                where, f"There is already a rule '{rule.id}'.", "Rename it, or list it under `amend`."
            )
        draft.rules[rule.id] = Fields(where)
        draft.rules[rule.id].update(rule, where)
    for index, rule in enumerate(content.amend or ()):
        where = place.at("amend", index)
        if rule.id in draft.rules:
            draft.rules[rule.id].update(rule, where)
        else:
            mend = suggest(rule.id, draft.rules, "List a new rule under `rules`.")
            draft.refuse(where, f"There is no rule '{rule.id}' to amend.", mend)
    for index, item in enumerate(content.information or ()):
        draft.information[item.id] = (item, place.at("information", index))
    draft.not_checked += content.not_checked or ()
