"""Reads back what the program writes."""

import html
import json
import re
from xml.etree import ElementTree

import jsonschema
import openpyxl
import pypdf
from markdown_it import MarkdownIt

from tests.support.buildings import ROOT

ENDINGS = ["txt", "json", "html", "pdf", "xlsx", "md", "xml"]


def text_of(path):
    """What a reader sees, as the format's own parser finds it."""
    if path.suffix == ".pdf":
        return " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    if path.suffix == ".xlsx":
        cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row]
        assert [cell.coordinate for cell in cells if cell.data_type == "f"] == []
        return " ".join(str(cell.value) for cell in cells)
    if path.suffix == ".xml":
        return " ".join(f"{node.text} {node.attrib}" for node in ElementTree.parse(path).iter())
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".md":
        text = MarkdownIt().enable("table").render(text)
    return html.unescape(re.sub("<[^>]*>", "", text)) if path.suffix in (".md", ".html") else text


def validator(name):
    return jsonschema.Draft202012Validator(json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text()))
