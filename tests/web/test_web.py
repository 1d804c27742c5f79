import hashlib
import http.client
import json
import re
import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import urlsplit

import pypdf
import pytest
from playwright.sync_api import expect

import rlbcheck
from tests.support.buildings import EXAMPLES, L_HOUSE, MPAZI, OFFICE, PASSING, example
from tests.support.ifc_models import Model

DROP = """([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""
expect.set_options(timeout=20_000)


@contextmanager
def served(folder, *options):
    command = [sys.executable, "-m", "rlbcheck", "serve", "--port", "0", *options]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()
    assert not list(folder.iterdir())


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with served(tmp_path_factory.mktemp("server")) as found:
        yield found


@pytest.fixture
def app(page, address):
    page.goto(address)
    yield page
    assert all(url.startswith((address, "blob:")) for url in page.asked_for)
    assert [error for error in page.errors if "status of 422" not in str(error)] == []


def drop(page, name, content):
    page.evaluate(DROP, [name, list(content)])


def untick_malta(page):
    """Its tables have no row for the clay brick of the passing example."""
    page.locator("#codes [value=malta]").uncheck()


def field(page, *address, within="#editor"):
    return page.locator(f"{within} [data-address='{json.dumps(address)}']")


def status(page):
    return expect(page.locator("#status"))


def test_a_dropped_file_shows_its_verdicts_plan_and_findings(app):
    drop(app, "house.yaml", L_HOUSE.read_bytes())
    status(app).to_contain_text("Fail")
    assert app.locator(".verdicts tr").count() == 4
    assert app.locator("#result figure svg").count() >= 2
    assert "wall A (opening 1)" in app.locator('[id="rule-malta.corner-distance"]').inner_text()
    app.get_by_label("Eurocode 8").uncheck()
    expect(app.locator(".verdicts tr")).to_have_count(3)
    drop(app, "terrace.yaml", MPAZI.read_bytes())
    status(app).to_contain_text("Mpazi")
    expect(app.locator(".verdicts tr")).to_have_count(3)


def test_a_change_is_checked_at_once_and_a_slip_removes_the_verdict(app):
    drop(app, "house.yaml", PASSING.read_bytes())
    untick_malta(app)
    status(app).to_contain_text("Pass")
    field(app, "terrace", "thickness").fill("210")
    status(app).to_contain_text("Fail")
    field(app, "terrace", "thickness").fill("0.275")
    expect(app.locator("#result")).to_contain_text("terrace.thickness: 0.275 mm is not plausible")
    assert app.locator(".badge").count() == 0
    field(app, "terrace", "thickness").fill("275")
    status(app).to_contain_text("Pass")


def test_the_terrace_form_works_by_keyboard(app):
    app.keyboard.press("Tab")
    app.keyboard.press("Tab")
    app.keyboard.press("Enter")
    status(app).to_contain_text("My terrace")
    app.locator("fieldset", has_text="Back wall").get_by_role("button", name="Add an opening").press("Enter")
    expect(field(app, "storeys", 0, "openings", "back", 1, "kind")).to_be_focused()
    for value in ("2.5", "1.1", "1.2", "0.9"):
        app.keyboard.press("Tab")
        app.keyboard.type(value)
    status(app).to_contain_text("My terrace")
    with app.expect_download() as download:
        app.get_by_role("button", name="Download the building file").press("Enter")
    assert rlbcheck.load(download.value.path()).storeys[0].openings.back[1].width == 1.1


def test_a_missing_item_is_a_field_that_stays_once_it_is_filled(app):
    building = example(PASSING)
    pga = building["site"].pop("pga")
    drop(app, "house.json", json.dumps(building).encode())
    untick_malta(app)
    status(app).to_contain_text("Incomplete")
    field(app, "site", "pga", within="#needs").fill(pga)
    status(app).to_contain_text("Pass")
    expect(field(app, "site", "pga", within="#needs")).to_be_focused()


def test_a_bad_file_says_why_and_leaves_no_earlier_verdict(app):
    drop(app, "house.yaml", PASSING.read_bytes())
    status(app).to_contain_text("Garden pair")
    drop(app, "<img src=x>.yaml", b"storeys: []\n<script>: 1\n")
    expect(app.locator("#result")).to_contain_text("<img src=x>.yaml:2: <script>: There is no such field")
    assert app.locator(".badge, #result img, #result script").count() == 0
    expect(app.locator("#work")).to_be_hidden()


def test_the_pdf_is_of_the_building_as_edited(app):
    app.locator("#file").set_input_files(PASSING)
    field(app, "name").fill("<i>Edited</i>")
    status(app).to_contain_text("<i>Edited</i>")
    with app.expect_download(timeout=60_000) as download:
        app.get_by_role("button", name="Download the PDF").click()
    assert "<i>Edited</i>" in pypdf.PdfReader(download.value.path()).pages[0].extract_text()


def test_the_pdf_of_an_unedited_file_names_that_file_and_its_hash(app):
    app.locator("#file").set_input_files(PASSING)
    status(app).to_contain_text("Garden pair")
    with app.expect_download(timeout=60_000) as download:
        app.get_by_role("button", name="Download the PDF").click()
    first = pypdf.PdfReader(download.value.path()).pages[0].extract_text()
    assert f"{PASSING.name}, SHA-256 {hashlib.sha256(PASSING.read_bytes()).hexdigest()[:12]}" in first


def test_a_form_is_read_and_its_own_codes_are_named_but_not_ticked(app, cli, tmp_path):
    cli("convert", EXAMPLES / "malta-walls" / "fails.yaml", "-o", "garden.xlsx")
    app.locator("#file").set_input_files(tmp_path / "garden.xlsx")
    expect(app.locator("#named")).to_contain_text("The file asks for: Maltese")
    ticked = [box.get_attribute("value") for box in app.locator("#codes :checked").all()]
    assert ticked == ["rlb", "ec8", "ebcs8", "malta"]
    app.locator("#codes [value=malta-walls]").check()
    status(app).to_contain_text("Fail")
    for name in ticked:
        app.locator(f"#codes [value={name}]").uncheck()
    expect(app.locator("#named")).to_be_hidden()


def test_an_office_s_codes_and_site_hold_on_the_page(page, tmp_path):
    with served(tmp_path, "--office", str(OFFICE)) as address:
        page.goto(address)
        expect(page.locator("#codes [value=ec8]")).to_be_disabled()
        drop(page, "house.yaml", PASSING.read_bytes())
        expect(page.locator("#result")).to_contain_text("PGA 0.2 g (the file gives 0.1 g)")
        assert field(page, "site", "pga").input_value() == "0.1 g"
        building = json.dumps(example(PASSING)).encode()
        assert "Eurocode 8" in ask(address, "/check?rules=malta", building)[1]
        assert "pga: 0.1 g" in ask(address, "/download/building.yaml", building)[1]


def test_a_model_opens_as_a_draft_with_its_guesses(app, tmp_path):
    model = Model()
    model.ring(model.storey("Ground", 0))
    app.locator("#file").set_input_files(model.save(tmp_path / "model.ifc"))
    expect(app.locator("#result")).to_contain_text("unreviewed draft")
    assert "Guesses to confirm" in app.locator("#notes").inner_text()


def ask(address, path, body=None, **headers):
    connection = http.client.HTTPConnection(urlsplit(address).netloc)
    connection.request("GET" if body is None else "POST", path, body, headers)
    with connection.getresponse() as response:
        return response.status, response.read().decode()


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.test"},
        {"Origin": "http://other.test"},
        {"Origin": "null"},
        {"Host": "localhost.other.test"},
    ],
)
def test_another_site_is_refused(address, headers):
    assert ask(address, "/terrace", b"", **headers)[0] == 403


def test_an_upload_is_capped(address):
    assert ask(address, "/open?name=big.yaml", b"#" * 5_000_001)[0] == 413


def test_no_path_in_a_request_is_read(address):
    building = json.dumps(example(MPAZI)).encode()
    assert "No code on offer" in ask(address, f"/check?rules={EXAMPLES / 'national-annex'}", building)[1]
    assert "The file is empty" in ask(address, f"/open?name={MPAZI}", b"")[1]
    assert ask(address, "/../pyproject.toml")[0] == 404


@pytest.mark.parametrize(
    "body", [b"[]", b"3", b'{"storeys": [3, {"walls": 4, "like": {}}], "terrace": [], "arches": [[]]}']
)
def test_a_building_of_any_shape_gets_an_answer(address, body):
    status, text = ask(address, "/check?rules=ec8", body)
    assert (status, "no verdict" in text) == (200, True)


def test_a_slab_that_is_copied_is_asked_for_where_it_is_written(address):
    building = example(PASSING)
    building["storeys"] = [
        {"name": "A].x", "height": 2.5, "slab": {"live": 2}},
        {"name": "B", "like": "A].x"},
    ]
    needs = json.loads(ask(address, "/check?rules=ec8", json.dumps(building).encode())[1])["needs"]
    assert '["storeys", 0, "slab", "dead"]' in needs
    assert '["storeys", 1' not in needs
