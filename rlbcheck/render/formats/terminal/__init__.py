"""Writers of text for a terminal. Each is imported when first used."""

from typing import TYPE_CHECKING

from rlbcheck.lazy_import import submodule_importer

if TYPE_CHECKING:
    from rlbcheck.render.formats.terminal import changes, comparison, draft, fix, page, report, request

__all__ = ["changes", "comparison", "draft", "fix", "page", "report", "request"]
if not TYPE_CHECKING:
    __getattr__ = submodule_importer(__name__, __all__)
