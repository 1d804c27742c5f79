"""A writer for each file format. Each is imported when first used, so that commands start quickly."""

from typing import TYPE_CHECKING

from rlbcheck.lazy_import import submodule_importer

if TYPE_CHECKING:
    from rlbcheck.render.formats import (
        calculation,
        html,
        json,
        junit,
        letters,
        markdown,
        pdf,
        plans,
        register,
        terminal,
        xlsx,
    )

__all__ = [
    "calculation",
    "html",
    "json",
    "junit",
    "letters",
    "markdown",
    "pdf",
    "plans",
    "register",
    "terminal",
    "xlsx",
]
if not TYPE_CHECKING:
    __getattr__ = submodule_importer(__name__, __all__)
