"""The kinds of file that reach an office, told by their endings, and what to do with each."""

from typing import NamedTuple

from rlbcheck.checking.register import BUILDING_FILE, NOT_CHECKED, UNREADABLE, RegisterRow
from rlbcheck.parsing.problems import printable

BUILDING_ENDINGS = (".yaml", ".yml", ".json", ".xlsx")
ZIP = "zip"
_TEMPORARY_PREFIXES = ("~$", "._")
_SYSTEM_NAMES = ("thumbs.db", "desktop.ini")
_IMPORT = '"rlbcheck import FILE -o draft.yaml"'
_FORM = 'the form that "rlbcheck init form.xlsx" writes'


class _FileKind(NamedTuple):
    name: str
    action: str
    error: str = ""
    """Given for a file that is sure to hold a building. It is then `unreadable`, and sets the exit code."""


_OTHER = _FileKind("document", f"Read it. If it is all that describes a building, ask for {_FORM}.")
_KINDS = {
    ending: kind
    for endings, kind in {
        " ".join(BUILDING_ENDINGS): _FileKind(BUILDING_FILE, ""),
        ".zip": _FileKind(ZIP, "Ask for it again.", "The zip is empty."),
        ".7z .rar .tar .gz .tgz": _FileKind(
            "archive", "Unpack it into this folder, and screen again.", "Only zips are opened."
        ),
        ".ifc .ifczip": _FileKind(
            "model",
            f"Draft a building file with {_IMPORT}, and review it.",
            "A model must be imported and reviewed first.",
        ),
        ".rvt .pln .skp .3dm .nwd": _FileKind("model", f"Ask for it as IFC, and then run {_IMPORT}."),
        ".dxf": _FileKind("drawing", f"Draft a building file with {_IMPORT}, and review it."),
        ".dwg .dwf .dwfx .dgn": _FileKind(
            "drawing", f"Ask for it as DXF, or printed to PDF, and then run {_IMPORT}."
        ),
        ".pdf": _FileKind(
            "pdf",
            f"Read it. If it is a plan printed from CAD, draft a building file with {_IMPORT}, "
            "and review it. A scan cannot be imported.",
        ),
        ".png .jpg .jpeg .tif .tiff .gif .bmp .webp .heic .svg": _FileKind(
            "picture", f"A picture cannot be measured. If it is a plan, ask for the DXF, or for {_FORM}."
        ),
        ".xls .xlsb .xlsm .ods": _FileKind(
            "workbook", "Save it as .xlsx, and screen again.", "This kind of workbook is not read."
        ),
    }.items()
    for ending in endings.split()
}


def kind_of(name: str) -> str:
    return _kind(name).name


def _kind(name: str) -> _FileKind:
    return _KINDS.get(name[name.rfind(".") :].lower(), _OTHER)


def is_system_file(name: str) -> bool:
    """Whether a program left it, and no one sent it. A hidden file of a kind that we know is still listed."""
    parts = name.lower().split("/")
    if parts[-1].startswith(_TEMPORARY_PREFIXES) or parts[-1] in _SYSTEM_NAMES:
        return True
    return _kind(name) is _OTHER and any(part.startswith(".") for part in parts)


def row_of_other_kind(name: str, is_in_zip: bool) -> RegisterRow | None:
    """The row of any file but a building file."""
    kind = _kind(name)
    if kind.name == BUILDING_FILE:
        return None
    if is_in_zip and kind.name == ZIP:
        kind = _FileKind(ZIP, "Unpack both, and screen again.", "A zip inside a zip is not opened.")
    action = (
        f"It is in a zip, so unpack it first. {kind.action}"
        if is_in_zip and kind.name != ZIP
        else kind.action
    )
    verdict = UNREADABLE if kind.error else NOT_CHECKED
    return RegisterRow(printable(name), verdict, error=kind.error, kind=kind.name, action=action)
