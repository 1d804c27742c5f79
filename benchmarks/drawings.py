"""Made-up plans to time."""

from pathlib import Path

from rlbcheck.importers.drafting.draft import Draft
from tests.support.drawing_files import dxf, imported, pdf, pdf_page
from tests.support.drawn_houses import draw, moved, random_house

READ_DXF = "import sys, ezdxf; ezdxf.readfile(sys.argv[1])"
READ_PDF = """
import ctypes, sys, pypdfium2, pypdfium2.raw as raw
x, y = ctypes.c_float(), ctypes.c_float()
for path in pypdfium2.PdfDocument(sys.argv[1])[0].get_objects([raw.FPDF_PAGEOBJ_PATH]):
    for index in range(raw.FPDFPath_CountSegments(path)):
        raw.FPDFPathSegment_GetPoint(raw.FPDFPath_GetPathSegment(path, index), x, y)
"""
# For each rough number of walls, the rooms each way. A wall runs from one junction to the next.
_ROOMS = {100: (7, 6), 1000: (22, 21)}


def write_plan(path: Path) -> Path:
    """A house of 20 rooms, whose hatch is drawn line by line: about 2,000 entities."""
    drawn = moved(draw(random_house(1, bays=5, rows=4), "hatch lines"), 3, 3)
    path.write_bytes(pdf(pdf_page(drawn)) if path.suffix == ".pdf" else dxf(drawn))
    return path


def bare_plan(walls: int) -> bytes:
    bays, rows = _ROOMS[walls]
    content: bytes = dxf(draw(random_house(1, bays=bays, rows=rows), "lines"))
    return content


def drafted(content: bytes) -> Draft:
    draft: Draft = imported(content)
    return draft
