"""What a wall takes from the building's materials, when it gives some of its own."""

from collections.abc import Iterator
from typing import Any, TypeVar

from rlbcheck.building.layout import LaidWall, Specification
from rlbcheck.building.materials import MORTAR_FIELDS, Masonry, OuterMasonry
from rlbcheck.building.reinforcement import Reinforcement
from rlbcheck.building.storeys import Wall, WallChange
from rlbcheck.parsing.fields import Model

M = TypeVar("M", bound=Model)
_Leaf = TypeVar("_Leaf", Masonry, OuterMasonry)

_OF_THE_UNITS = (
    *("unit_category", "unit_group", "longitudinal_joint", "density", "wall_weight"),
    *("holes", "largest_hole", "shell_thickness", "continuous_webs"),
)
_UNIT_STRENGTHS = ("unit_strength", "unit_strength_along_bed", "declared_strength")
_STRENGTHS_AS_BUILT = (
    "characteristic_strength",
    "flexural_strength_parallel",
    "flexural_strength_perpendicular",
    "initial_shear_strength",
)
_OF_THIN_JOINTS = (*MORTAR_FIELDS, *_STRENGTHS_AS_BUILT)


def overridden(shared: Specification, wall: Wall | WallChange) -> Specification:
    """A wall inherits no strength that was stated for better masonry than its own."""
    is_blank = all(group is None or group.is_blank() for group in (wall.masonry, wall.reinforcement))
    inherited = _without_site_control(shared.masonry) if wall.existing else shared.masonry
    if is_blank and inherited == shared.masonry:
        return shared
    own = wall.masonry or Masonry()
    outer = inherited.outer and _without(inherited.outer, *_not_inherited_by_outer_leaf(inherited, own))
    inherited = _without(inherited, *_not_inherited(inherited, own)).model_copy(update={"outer": outer})
    return Specification(
        _overlay(inherited, own),
        _overlay(shared.reinforcement, wall.reinforcement),
        is_override=True,
        ceiling=_ceiling(shared, own),
    )


def own_materials(wall: LaidWall) -> tuple[Masonry, Reinforcement]:
    """What its entries in the file state, less what a later entry stopped it inheriting."""
    masonry, reinforcement, kept = Masonry(), Reinforcement(), wall.specification.masonry
    for given in (each.given for each in wall.sources if isinstance(each.given, Wall | WallChange)):
        masonry, reinforcement = (
            _overlay(masonry, given.masonry),
            _overlay(reinforcement, given.reinforcement),
        )
    outer = masonry.outer and _without(masonry.outer, *_blanks(kept.outer))
    return _without(masonry, *_blanks(kept)).model_copy(update={"outer": outer}), reinforcement


def strengths_to_restate(specification: Specification) -> list[str]:
    """The fields of the strengths that were stated for the same units in better masonry, and not for this."""
    masonry, ceiling = specification.masonry, specification.ceiling
    if ceiling is None:
        return []
    leaves = [("masonry", masonry, ceiling), ("masonry.outer", masonry.of_outer_leaf(), ceiling.outer)]
    return [
        f"{group}.{key}"
        for group, leaf, better in leaves
        for key in _STRENGTHS_AS_BUILT
        if leaf and getattr(leaf, key) is None and getattr(better, key, None) is not None
    ]


def _blanks(model: Model | None) -> list[str]:
    return [key for key, value in model or () if value is None]


def _ceiling(shared: Specification, own: Masonry) -> Masonry:
    """A strength that is not inherited still bounds that of the same units in weaker masonry."""
    stated = _overlay(shared.ceiling or Masonry(), shared.masonry)
    if own.outer and stated.outer is None:
        # What was stated held for both leaves.
        both = {key: getattr(stated, key) for key in ("unit", *_STRENGTHS_AS_BUILT)}
        stated = stated.model_copy(update={"outer": OuterMasonry().model_copy(update=both)})
    if stated.unit and own.unit not in (None, stated.unit):
        stated = _without(stated, *_STRENGTHS_AS_BUILT)
    if stated.outer and own.outer and own.outer.unit not in (None, stated.outer.unit):
        stated = _without(stated, "outer")
    return stated


def _without_site_control(masonry: Masonry) -> Masonry:
    """The category of units, the class of execution and thin joints are specified for new work."""

    def as_found(leaf: _Leaf) -> _Leaf:
        thin_joints = _OF_THIN_JOINTS if leaf.mortar_kind == "thin_layer" else ()
        return _without(leaf, "unit_category", *thin_joints)

    outer = masonry.outer and as_found(masonry.outer)
    return as_found(masonry).model_copy(update={"execution_class": None, "outer": outer})


def _not_inherited(shared: Masonry, own: Masonry) -> Iterator[str]:
    has_other_units = own.unit not in (None, shared.unit)
    has_weaker_units = has_other_units or _has_weaker_units(own, shared)
    if own.density is not None:
        yield "wall_weight"
    if has_other_units and shared.unit:
        yield from _OF_THE_UNITS
    if has_weaker_units:
        yield from _UNIT_STRENGTHS
    if has_weaker_units or _has_weaker_mortar(own, shared) or _is_built_weaker(own, shared):
        yield from _STRENGTHS_AS_BUILT
    if shared.mortar_kind == "thin_layer" and (has_other_units or _has_other_mortar(own)):
        yield from _OF_THIN_JOINTS
    if _has_weaker_designation(own, shared) or _is_less(own.mortar_strength, shared.mortar_strength):
        yield from ("mortar_strength", "mortar_designation")
    # The special category rests on tests of the building's own units and mortar.
    tested = ("unit", "unit_strength", *MORTAR_FIELDS)
    if any(getattr(own, key) not in (None, getattr(shared, key)) for key in tested):
        yield "special_category"


def _not_inherited_by_outer_leaf(shared: Masonry, own: Masonry) -> Iterator[str]:
    """The leaf has the wall's joints, and the wall's mortar unless it names one."""
    if (leaf := shared.model_copy(update={"bond": "cavity"}).of_outer_leaf()) is None:
        return
    changes = {key: value for key, value in own.outer or () if value is not None}
    if not any(getattr(each, key, None) for each in (shared.outer, own.outer) for key in MORTAR_FIELDS):
        changes |= {key: getattr(own, key) for key in MORTAR_FIELDS}
    changed = Masonry().model_copy(
        update={**changes, "perpends": own.perpends, "joint_thickness": own.joint_thickness}
    )
    yield from (key for key in _not_inherited(leaf, changed) if key in OuterMasonry.model_fields)


def _is_less(own: float | None, shared: float | None) -> bool:
    """Whether the wall gives a value that is less than the building's, or where the building gives none."""
    return own is not None and (shared is None or own < shared)


def _has_other_mortar(own: Masonry) -> bool:
    """Whether a wall names a mortar that may not be the building's thin layers."""
    has_other_kind = own.mortar_kind not in (None, "thin_layer")
    return has_other_kind or own.mortar_strength is not None or bool(own.mortar_designation)


def _has_weaker_units(own: Masonry, shared: Masonry) -> bool:
    return (
        _is_less(own.unit_strength, shared.unit_strength)
        or _is_less(own.declared_strength, shared.declared_strength)
        or _is_less(own.unit_strength_along_bed, shared.unit_strength_along_bed or 0.0)
    )


def _has_weaker_designation(own: Masonry, shared: Masonry) -> bool:
    """The designations i to iv grow weaker in the order of their names."""
    return bool(own.mortar_designation and own.mortar_designation > (shared.mortar_designation or "i"))


def _has_weaker_mortar(own: Masonry, shared: Masonry) -> bool:
    return (
        _is_less(own.mortar_strength, shared.mortar_strength)
        or _has_weaker_designation(own, shared)
        or own.mortar_kind not in (None, shared.mortar_kind or "general_purpose")
    )


def _is_built_weaker(own: Masonry, shared: Masonry) -> bool:
    return (
        _is_less(own.characteristic_strength, shared.characteristic_strength)
        or any(_is_less(getattr(own, key), getattr(shared, key) or 0.0) for key in _STRENGTHS_AS_BUILT)
        or (own.unit_group or 0) > (shared.unit_group or 1)
        or (own.holes or 0.0) > (shared.holes or 0.0)
        or (own.joint_thickness or 0.0) > (shared.joint_thickness or 0.0)
        or (
            own.unit_form not in (None, shared.unit_form)
            and bool(shared.unit_form or own.unit_form == "uncoursed")
        )
        or (own.bond == "rowlock" and shared.bond != "rowlock")
        or (own.perpends == "unfilled" and shared.perpends != "unfilled")
        or bool(own.longitudinal_joint and not shared.longitudinal_joint)
    )


def _without(model: M, *keys: str) -> M:
    return model.model_copy(update=dict.fromkeys(keys))


def _overlay(base: M, override: M | None) -> M:
    changes: dict[str, Any] = {}
    for key, value in override or ():
        inherited = getattr(base, key)
        # An outer leaf of other units shares nothing with the building's.
        if isinstance(value, OuterMasonry) and value.unit not in (None, getattr(inherited, "unit", None)):
            changes[key] = value
        elif value is not None:
            changes[key] = _overlay(inherited, value) if isinstance(inherited, Model) else value
    return base.model_copy(update=changes)
