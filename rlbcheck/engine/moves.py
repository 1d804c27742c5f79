"""Compiles the mends that a rule declares."""

from collections.abc import Sequence

from rlbcheck.engine.expressions.arithmetic import require_same_type
from rlbcheck.engine.expressions.terms import Term, constant
from rlbcheck.engine.namespace import Namespace, errors_at
from rlbcheck.engine.rule_files import MendEntry
from rlbcheck.engine.rules import Move, Place
from rlbcheck.values.errors import FieldError, suggest
from rlbcheck.values.vocabulary import number

MOST_MOVES = 6
_MOST_STEPS = 1000


def compile_moves(entries: Sequence[MendEntry], place: Place, namespace: Namespace) -> tuple[Move, ...]:
    moves = []
    for index, entry in enumerate(entries):
        with errors_at(place.at(index)):
            if index >= MOST_MOVES:
                raise FieldError(f"A rule has at most {MOST_MOVES} mends.", "Keep the best.")
            declared, where = _declared(entry, namespace) if entry.use else (entry, place.at(index))
        with errors_at(where):
            moves.append(_move(declared, namespace))
    return tuple(moves)


def _declared(entry: MendEntry, namespace: Namespace) -> tuple[MendEntry, Place]:
    if entry.model_fields_set != {"use"}:
        raise FieldError("A mend with `use` has no other field.", "Remove `use`, or the others.")
    if entry.use not in namespace.mends:
        raise FieldError(f"There is no mend '{entry.use}'.", suggest(entry.use or "", namespace.mends))
    return namespace.mends[entry.use]


def _move(entry: MendEntry, namespace: Namespace) -> Move:
    known = namespace.vocabulary.moves
    if entry.move is None:
        raise FieldError("The mend does not say what to change.", f"Give `move`: {', '.join(known)}.")
    if entry.move not in known:
        raise FieldError(f"There is no move '{entry.move}'.", suggest(entry.move, known))
    fields, field = known[entry.move], entry.field or ""
    if field not in (fields or [""]):
        mend = suggest(field, fields, "Name a size or a strength.") if fields else "Remove `field`."
        raise FieldError(f"'{entry.move}' cannot change '{field}'.", mend)
    like = namespace.resolve(field).term if field else constant(0.0, number("m"))
    if entry.sizes and fields and not (entry.step or entry.until):
        return Move(
            entry.move,
            field,
            0,
            0,
            tuple(sorted(_constant_value(size, like, namespace) for size in entry.sizes)),
        )
    if entry.sizes or not (entry.step and entry.until):
        raise FieldError(
            "The mend does not say what to try.", "Give `step` and `until`, or a field's `sizes`."
        )
    step, until = _constant_value(entry.step, like, namespace), _constant_value(entry.until, like, namespace)
    if step <= 0 or until / step > _MOST_STEPS:
        raise FieldError("The step is too small.", f"Reach `until` in at most {_MOST_STEPS} steps.")
    return Move(entry.move, field, step, until, ())


def _constant_value(source: str, like: Term, namespace: Namespace) -> float:
    term = namespace.compile(source).term
    require_same_type([like, term], "number")
    match term.possible_values:
        case (float(value),):
            return value
    raise FieldError(f"'{source}' is not a fixed value.", "Give a number with its unit, or a parameter.")
