"""Tells whoever is waiting how far the search for mends has got."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Protocol, TypeVar

T = TypeVar("T")


class Listener(Protocol):
    def start(self, number: int, count: int) -> None:
        """The search has reached rule `number` of `count`."""

    def tick(self) -> None:
        """It is still at work on that rule."""

    def finish(self) -> None:
        """It has ended, and output may follow."""


# Searches start deep inside the writers of documents, which have no other use for a listener.
_LISTENER: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def reported_to(listener: Listener) -> Iterator[None]:
    token = _LISTENER.set(listener)
    try:
        yield
    finally:
        _LISTENER.reset(token)
        listener.finish()


def counted(rules: Sequence[T]) -> Iterator[T]:
    listener = _LISTENER.get()
    for number, rule in enumerate(rules, 1):
        if listener:
            listener.start(number, len(rules))
        yield rule
    if listener:
        listener.finish()


def tick() -> None:
    if listener := _LISTENER.get():
        listener.tick()
