"""Check low-rise masonry buildings against rule sets."""

from importlib import import_module
from typing import TYPE_CHECKING

from rlbcheck.version import __version__

if TYPE_CHECKING:
    from rlbcheck.api import Building, Comparison, InputError, Report, Screened, check, compare, load, screen

__all__ = [
    "Building",
    "Comparison",
    "InputError",
    "Report",
    "Screened",
    "__version__",
    "check",
    "compare",
    "load",
    "screen",
]


def __getattr__(name: str) -> object:
    # On first use, so that `rlbcheck --help` does not wait for the geometry libraries.
    if name in __all__:
        return getattr(import_module("rlbcheck.api"), name)
    raise AttributeError(f"module 'rlbcheck' has no attribute '{name}'")
