"""Writes what `drawn_houses` draws as DXF and PDF files, and measures the drafts made from them."""

import io
import math

import ezdxf
import shapely
from shapely import affinity

from rlbcheck.importers.drafting.draft import draft_of
from rlbcheck.importers.drawing.hints import METRES_IN, Hints, PlanSource
from rlbcheck.importers.drawing.importing import building_in_drawings

NAMES = {"walls": "A-WALL", "doors": "A-DOOR", "windows": "A-GLAZ", "fittings": "A-FURN"}
NUMBERS = {"walls": "L1", "doors": "L2", "windows": "L3", "fittings": "L4"}
PENS = {"walls": 0.35, "doors": 0.13, "windows": 0.18, "fittings": 0.09}


def dxf_document(drawn, unit="mm", layers=NAMES, in_block=False):
    """Its header says inches, whatever its unit."""
    document = ezdxf.new(setup=["linetypes"], units=1)
    space, size = document.blocks.new("Plan") if in_block else document.modelspace(), 1 / METRES_IN[unit]
    if in_block:
        document.modelspace().add_blockref(
            "Plan", (0, 0), dxfattribs={"xscale": size / 7, "yscale": size / 7}
        )
        size = 7
    for layer, kind, shape in drawn:
        shape, style = affinity.scale(shape, size, size, origin=(0, 0)), {"layer": layers[layer]}
        points = shapely.get_coordinates(shape).tolist()
        if kind == "fill":
            hatch = space.add_hatch(dxfattribs=style)
            for ring in (shape.exterior, *shape.interiors):
                hatch.paths.add_polyline_path(list(ring.coords))
        elif kind == "arc":
            angles = (math.degrees(math.atan2(y - points[0][1], x - points[0][0])) for x, y in points[1:])
            space.add_arc(points[0], math.dist(*points[:2]), *angles, dxfattribs=style)
        elif len(points) == 2:
            space.add_line(*points, dxfattribs=style | ({"linetype": "CENTER"} if kind == "dashed" else {}))
        else:
            space.add_lwpolyline(points, dxfattribs=style)
    return document


def saved(document):
    document.write(text := io.StringIO())
    return text.getvalue().encode()


def dxf(drawn, *arguments, **more):
    return saved(dxf_document(drawn, *arguments, **more))


def pdf_page(drawn, scale=100, labels=()):
    """The operators of a page. `labels` are (text, x, y), in metres like the rest."""
    size, page = 72 / 0.0254 / scale, []

    def at(*points):
        return " ".join(f"{x * size:.2f} {y * size:.2f}" for x, y in points)

    def path(line):
        first, *rest = line.coords
        return f"{at(first)} m " + " ".join(f"{at(point)} l" for point in rest)

    for layer, kind, shape in drawn:
        page.append(f"{PENS[layer] * 72 / 25.4:.3f} w [{'6 3' if kind == 'dashed' else ''}] 0 d")
        if kind == "fill":
            page.append(
                "0.5 g " + " ".join(path(ring) for ring in (shape.exterior, *shape.interiors)) + " f*"
            )
        elif kind == "arc":
            (x, y), a, b = shapely.get_coordinates(shape).tolist()
            handles = [(p[0] + 0.5523 * (q[0] - x), p[1] + 0.5523 * (q[1] - y)) for p, q in ((a, b), (b, a))]
            page.append(f"{at(a)} m {at(*handles, b)} c S")
        else:
            page.append(f"{path(shape)} S")
    page += [
        f"BT /F 7 Tf {x * size - _half_width(text):.2f} {y * size:.2f} Td ({text}) Tj ET"
        for text, x, y in labels
    ]
    return "\n".join(page)


def pdf(*pages, size=(1191, 842), entries="", forms=()):
    """A file of these pages. Each of `forms` is an object that they may draw as /X0, /X1 and so on."""
    first_page = 3 + len(forms)
    named = " ".join(f"/X{index} {3 + index} 0 R" for index in range(len(forms)))
    resources = (
        f"/Resources <</Font <</F <</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>> /XObject <<{named}>>>>"
    )
    kids = " ".join(f"{first_page + 2 * index} 0 R" for index in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>"]
    objects += [_stream(form, f"/Subtype/Form/BBox[0 0 9999 9999] {resources}") for form in forms]
    for page in pages:
        box = f"/MediaBox[0 0 {size[0]} {size[1]}]"
        objects += [
            f"<</Type/Page/Parent 2 0 R {box} {entries} {resources} /Contents {len(objects) + 2} 0 R>>",
            _stream(page),
        ]
    text, offsets = "%PDF-1.4\n", []
    for number, each in enumerate(objects, 1):
        offsets.append(len(text))
        text += f"{number} 0 obj\n{each}\nendobj\n"
    table = "".join(f"{offset:010} 00000 n \n" for offset in offsets)
    count = len(objects) + 1
    end = f"trailer <</Size {count}/Root 1 0 R>>\nstartxref\n{len(text)}\n%%EOF\n"
    return f"{text}xref\n0 {count}\n0000000000 65535 f \n{table}{end}".encode()


def _stream(text, entries=""):
    return f"<<{entries} /Length {len(text)}>>\nstream\n{text}\nendstream"


def imported(content, region=None, **hints):
    return draft_of(building_in_drawings([PlanSource("plan", content, region=region)], Hints(**hints)))


def _half_width(text):
    """In 7-point Helvetica a digit is about 4 points wide, and a sign about 2."""
    return len(text) + sum(map(str.isdigit, text))
