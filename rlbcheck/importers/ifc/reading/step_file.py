"""Gets the text of an IFC file into a form that IfcOpenShell reads."""

import io
import re
import zipfile
from typing import NamedTuple

from rlbcheck.parsing.files import too_large
from rlbcheck.parsing.problems import InputError, printable, refusal

MOST_IFC_BYTES = 300_000_000
_EXPORT_AGAIN = "Export the model as IFC2X3 or IFC4, in a file that ends with .ifc."
_SCHEMA = re.compile(r"(FILE_SCHEMA\s*\(\s*\(\s*')([^']*)", re.IGNORECASE)
_OLD_SCHEMA = re.compile(r"IFC2X2?(_\w+)?|IFC2X3_\w+")
_TEXT_COMMENT_OR_STAR = re.compile(r"'[^']*'|/\*.*?\*/|\*", re.DOTALL)


class StepFile(NamedTuple):
    """`schema` is the one that the file names; `is_old` if it is read as IFC2X3 all the same."""

    text: str
    schema: str
    is_old: bool


def step_file(content: bytes, file: str) -> StepFile:
    if content.startswith(b"PK"):
        content = _unzipped(content, file)
    if b"ISO-10303-21" not in content[:200]:
        is_xml = content.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<")
        raise refusal(file, "ifcXML is not read." if is_xml else "This is not an IFC file.", _EXPORT_AGAIN)
    if b"END-ISO-10303-21" not in content[-1000:]:
        raise refusal(file, "The file is cut short.", "Export or copy it again.")
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode("cp1252", "replace")
    schema = printable(found[2].upper()[:40]) if (found := _SCHEMA.search(text)) else ""
    is_old = bool(_OLD_SCHEMA.fullmatch(schema))
    if is_old:
        text = _SCHEMA.sub(r"\1IFC2X3", text, count=1)
    # Some programs write * for a value that they leave out, and the element then cannot be read.
    text = _TEXT_COMMENT_OR_STAR.sub(lambda match: "$" if match[0] == "*" else match[0], text)
    # IfcOpenShell drops letters that are not written in the standard's own escapes.
    text = re.sub(
        r"[^\x00-\x7f]+", lambda match: f"\\X2\\{match[0].encode('utf-16-be').hex().upper()}\\X0\\", text
    )
    return StepFile(text, schema, is_old)


def unreadable(step: StepFile, file: str) -> InputError:
    if step.schema in ("IFC2X3", "IFC4"):
        return refusal(file, "The model cannot be read.", "Export it again, as IFC2X3 or IFC4.")
    return refusal(
        file, f"The model's schema is {step.schema or 'not named'}, and cannot be read.", _EXPORT_AGAIN
    )


def _unzipped(content: bytes, file: str) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            names = [name for name in archive.namelist() if not name.startswith("__MACOSX/")]
            models = [name for name in names if name.lower().endswith((".ifc", ".ifcxml"))]
            if len(models) != 1:
                message = f"The archive holds {len(models)} IFC models."
                raise refusal(file, message, "Unzip it, and import the model of the building.")
            with archive.open(models[0]) as stream:
                model = stream.read(MOST_IFC_BYTES + 1)
    except InputError:
        raise
    except Exception:  # A damaged or locked archive can make zipfile raise nearly anything.
        raise refusal(file, "The archive cannot be opened.", "Unzip it, and import the .ifc file.") from None
    if len(model) > MOST_IFC_BYTES:
        raise too_large(file, MOST_IFC_BYTES)
    return model
