"""Lets a package import its modules when they are first used."""

from collections.abc import Callable, Container
from importlib import import_module
from types import ModuleType


def submodule_importer(package: str, names: Container[str]) -> Callable[[str], ModuleType]:
    """A `__getattr__` for the package."""

    def import_submodule(name: str) -> ModuleType:
        if name not in names:
            raise AttributeError(f"module '{package}' has no attribute '{name}'")
        return import_module(f"{package}.{name}")

    return import_submodule
