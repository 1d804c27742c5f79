import io
import zipfile

import pytest

from rlbcheck import InputError
from rlbcheck.importers.ifc.reading import step_file
from tests.support.ifc_models import Model, drafted, walls_of


@pytest.fixture(scope="module")
def text():
    model = Model("IFC2X3")
    model.ring(model.storey("Ground * floor", 0), layers=[("Ziegel", 0.2), ("Daemmung", 0.1)])
    return model.file.to_string()


def zipped(**members):
    with zipfile.ZipFile(sink := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name.replace("_", "."), content)
    return sink.getvalue()


def test_a_zipped_model_is_read(text):
    assert drafted(zipped(house_ifc=text, readme_txt="Hello"))[0]["storeys"][0]["name"] == "Ground * floor"


def test_a_model_in_a_code_page_is_read(text):
    assert "Dämmung (100 mm)" in drafted(text.replace("Daemmung", "Dämmung").encode("cp1252"))[1]


@pytest.mark.parametrize("schema", ["IFC2X_FINAL", "IFC2X2_FINAL"])
def test_an_old_schema_is_read_and_named(text, schema):
    content = text.replace("IFC2X3", schema).encode()
    assert len(walls_of(content)) == 4
    assert f"schema is {schema}" in drafted(content)[1]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda text: text.replace("IFC2X3", "IFC151").encode(), "schema is IFC151"),
        (lambda text: zipped(a_ifc=text, b_ifc=text), "holds 2 IFC models"),
        (lambda text: zipped(a_txt=text), "holds 0 IFC models"),
        (lambda text: zipped(a_ifc=text)[:-30], "cannot be opened"),
        (lambda text: zipped(a_ifcxml="<?xml?>"), "ifcXML is not read"),
    ],
)
def test_what_cannot_be_read_is_refused_with_the_cause(text, content, message):
    with pytest.raises(InputError, match=message):
        drafted(content(text))


def test_an_archive_that_unpacks_past_the_limit_is_refused(text, monkeypatch):
    monkeypatch.setattr(step_file, "MOST_IFC_BYTES", 1_000_000)
    with pytest.raises(InputError, match="over 1 MB"):
        drafted(zipped(a_ifc=text + " " * 1_000_000))
