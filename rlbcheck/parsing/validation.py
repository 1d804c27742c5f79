"""Validates a document against a model, and rewords each error for the person who wrote the file."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from rlbcheck.parsing.fields import Model
from rlbcheck.parsing.introspection import entries, model_at
from rlbcheck.parsing.problems import InputError, Problem
from rlbcheck.parsing.tree import Document
from rlbcheck.values.errors import FieldError, suggest

M = TypeVar("M", bound=Model)


def validate(model: type[M], document: Document) -> M:
    try:
        content = model.model_validate(document.root)
    except ValidationError as error:
        raise InputError([*document.problems, *problems_in(error, model, document)]) from None
    if document.problems:
        raise InputError(document.problems)
    return content


def problems_in(
    error: ValidationError,
    model: type[Model],
    document: Document,
    explain: Callable[[ErrorDetails], tuple[str, str] | None] = lambda _: None,
) -> list[Problem]:
    """`explain` may give an error a message and a mend of its own."""
    return [
        document.problem(
            tuple(step for step in detail["loc"] if step != "[key]"),
            *(explain(detail) or _message_and_mend(detail, model)),
        )
        for detail in error.errors(include_url=False)
    ]


def _message_and_mend(detail: ErrorDetails, model: type[Model]) -> tuple[str, str]:
    cause = detail.get("ctx", {}).get("error")
    if isinstance(cause, FieldError):
        return cause.message, cause.mend
    address = detail["loc"]
    siblings = entries(model_at(model, address[:-1]))
    match detail["type"]:
        case "extra_forbidden":
            return "There is no such field here.", _mend_for_unknown_field(str(address[-1]), tuple(siblings))
        case "missing" if address[-1] in siblings:
            return "This field is needed.", f"Add it. {siblings[str(address[-1])].meaning}"
        case "model_type" | "dict_type":
            return "A group of fields is expected here.", "Write each as `name: value`."
        case "tuple_type" | "list_type":
            return "A list is expected here.", "Start each item with `- `, or write [first, second]."
    return f"{detail['msg']}.", "Correct the value."


@lru_cache(maxsize=256)  # Finding the nearest name is slow, and a misspelling is often repeated.
def _mend_for_unknown_field(key: str, known: tuple[str, ...]) -> str:
    if key.partition(":")[0] in known:
        return "Put a space after the colon."
    return suggest(key, (name for name in known if not name.startswith("$")))
