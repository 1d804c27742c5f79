"""The server's answers and guards, without a browser."""

import base64
import http.client
import io
import json
import zipfile
from urllib.parse import urlsplit

import pytest

from rlbcheck.web.answers.documents import NAMES
from tests.support.buildings import BLOCK, EXAMPLES, L_HOUSE, MPAZI, OFFICE, PASSING, changed, example
from tests.web.driving import served

SIGNED = {"reason": "Accepted", "who": "Building control", "date": "2026-03-31"}
OF_A_CASE = ["verdict", "explain", "mend", "accept", *NAMES]
OF_FILES = ["open", "example", "office", "waivers", "unzip", "screen", "register.csv", "preview", "import"]


def ask(address, path, body=None, **headers):
    connection = http.client.HTTPConnection(urlsplit(address).netloc)
    content = json.dumps(body).encode() if isinstance(body, dict) else body
    connection.request("GET" if body is None else "POST", path, content, headers)
    with connection.getresponse() as response:
        return response.status, response.read().decode(errors="replace")


def answer(address, name, **message):
    status, text = ask(address, f"/page/{name}", message)
    assert status == 200, text
    return json.loads(text)


def upload(name, content):
    return {"name": name, "content": base64.b64encode(content).decode()}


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
    paths = ["/terrace", *(f"/page/{name}" for name in (*OF_A_CASE, *OF_FILES))]
    assert {ask(address, path, b"", **headers)[0] for path in paths} == {403}


@pytest.mark.parametrize(
    ("path", "most"),
    [
        ("/open?name=a.yaml", 5),
        ("/page/office", 5),
        ("/page/verdict", 20),
        ("/page/preview", 50),
        ("/page/unzip", 100),
    ],
)
def test_an_upload_is_capped(address, path, most):
    assert ask(address, path, b"#" * (most * 10**6 + 1))[0] == 413


def test_a_file_in_a_message_has_the_same_cap(address):
    file = upload("big.yaml", b"#" * 5_000_001)
    assert "5 MB" in answer(address, "screen", rules=["ec8"], files=[file])["rows"][0]["error"]
    assert ask(address, "/page/report.html", {"rules": ["ec8"], "file": file})[0] == 422


def test_no_path_in_a_request_is_read(address):
    building, annex = example(MPAZI), str(EXAMPLES / "national-annex")
    assert "No code on offer" in ask(address, f"/check?rules={annex}", building)[1]
    assert "The page has no code" in ask(address, "/page/office", {"name": "Mine", "rules": [annex]})[1]
    assert "The file is empty" in ask(address, f"/open?name={MPAZI}", b"")[1]
    assert "There is no example" in ask(address, "/page/example?name=../pyproject.toml", b"")[1]
    assert ask(address, "/../pyproject.toml")[0] == 404


SHAPES = [
    {},
    {"storeys": [3, {"walls": 4, "like": {}}], "terrace": [], "arches": [[]]},
    {"storeys": {"a": 1}},
]


@pytest.mark.parametrize("building", SHAPES)
def test_a_building_of_any_shape_gets_an_answer(address, building):
    status, text = ask(address, "/check?rules=ec8", building)
    assert (status, "no verdict" in text) == (200, True)
    assert answer(address, "verdict", building=building, rules=["ec8"])["problems"]


@pytest.mark.parametrize("body", [b"", b"[]", b"\xff", b'{"rules": 3}', b"[" * 9000])
def test_a_message_of_any_shape_is_refused_in_words(address, body):
    for name in (*OF_A_CASE, *OF_FILES):
        status, text = ask(address, f"/page/{name}", body)
        assert (status, bool(json.loads(text)["errors"])) == (422, True), name


def test_the_first_routes_keep_their_keys(address):
    assert {"building", "rules", "notes"} <= json.loads(ask(address, "/terrace", b"")[1]).keys()
    checked = json.loads(ask(address, "/check?rules=ec8", example(MPAZI))[1])
    assert (checked.keys(), "Fail" in checked["status"]) == ({"editor", "result", "status", "needs"}, True)
    assert "name: Mpazi terrace" in ask(address, "/download/building.yaml", example(MPAZI))[1]
    assert ask(address, "/download/report.pdf?rules=ec8", example(PASSING))[1].startswith("%PDF")


def test_the_servers_office_holds_whatever_a_request_says(tmp_path):
    with served(tmp_path, "--office", str(OFFICE)) as address:
        found = answer(
            address, "verdict", building=example(PASSING), rules=["malta"], office={"name": "Mine"}
        )
        assert [each["id"] for each in found["verdicts"]] == ["rlb", "ec8", "malta"]
        assert "0.2 g" in " ".join(found["alerts"])


def test_a_slab_that_is_copied_is_asked_for_where_it_is_written(address):
    building = example(PASSING)
    building["storeys"] = [
        {"name": "A].x", "height": 2.5, "slab": {"live": 2}},
        {"name": "B", "like": "A].x"},
    ]
    questions = answer(address, "verdict", building=building, rules=["ec8"])["questions"]
    asked = [each for question in questions for each in question["addresses"]]
    assert ["storeys", 0, "slab", "dead"] in asked
    assert not any(each[:2] == ["storeys", 1] for each in asked)


def test_a_strength_that_a_weaker_wall_does_not_inherit_is_asked_of_that_wall(address):
    building = changed(
        example(EXAMPLES / "cavity-wall-house.yaml"), {"storeys.0.walls.0.masonry.mortar_strength": 2}
    )
    questions = answer(address, "verdict", building=building, rules=["ec6"])["questions"]
    asked = [each for question in questions for each in question["addresses"]]
    assert ["storeys", 0, "walls", 0, "masonry", "flexural_strength_parallel"] in asked
    assert not any(each[0] == "masonry" for each in asked)


def test_marks_are_where_the_walls_are_drawn(address):
    building = example(L_HOUSE)
    for wall in (wall for storey in building["storeys"] for wall in storey["walls"]):
        for end in ("from", "to"):
            x, y = wall[end]
            wall[end] = [100 + 0.8 * x - 0.6 * y, 50 + 0.6 * x + 0.8 * y]
    unmet = answer(address, "verdict", building=building, rules=["ec8"])["unmet"]
    (length,) = next(each for each in unmet if each["rule"] == "ec8.wall-thickness")["marks"][0]["lengths"]
    # Wall E runs from (0, 10) to (6, 10), before it is turned and moved.
    assert [each for end in sorted(length) for each in end] == pytest.approx([94, 58, 98.8, 61.6], abs=0.002)


@pytest.mark.parametrize("path", [MPAZI, L_HOUSE, BLOCK], ids=lambda path: path.stem)
def test_every_finding_can_be_accepted_and_is_then_waived(address, path):
    case = {"building": example(path), "rules": ["rlb", "ec8", "malta"]}
    unmet = answer(address, "verdict", **case)["unmet"]
    rules = [each["rule"] for each in unmet if each["tone"] in ("fail", "refer")]
    for rule in rules:
        case |= answer(address, "accept", **case, rule=rule, signed=SIGNED)
    tones = {each["rule"]: each["tone"] for each in answer(address, "verdict", **case)["unmet"]}
    assert rules
    assert {tones[rule] for rule in rules} == {"waived"}


def test_one_place_is_accepted_alone(address):
    case = {"building": example(L_HOUSE), "rules": ["ec8"], "rule": "ec8.wall-thickness"}
    assert answer(address, "explain", **case)["places"][1].startswith("First, wall E")
    (waiver,) = answer(address, "accept", **case, signed=SIGNED, place=1)["waivers"]["waivers"]
    bound = {"element": {"storey": "First", "wall": "E"}, "value": "200 mm", "limit": "240 mm"}
    assert waiver == {"rule": "ec8.wall-thickness", **bound, **SIGNED}


def test_a_calculation_stands_for_a_referral_of_one_design_and_a_draft_cannot_be_accepted(address):
    cited = {"title": "24-118", "engineer": "The applicant's engineer", "date": "2026-03-01"}
    case = {"building": example(L_HOUSE), "rules": ["ec8"]}
    case |= answer(address, "accept", **case, rule="ec8.wall-continuity", signed=SIGNED, calculation=cited)
    assert [each["applies"] for each in answer(address, "verdict", **case)["waivers"]] == [True]
    case["building"] |= {"parapet": 0.5, "draft": True}
    assert [each["applies"] for each in answer(address, "verdict", **case)["waivers"]] == [False]
    status, text = ask(address, "/page/accept", case | {"rule": "conditions.reviewed", "signed": SIGNED})
    assert (status, "An unreviewed draft cannot be waived" in text) == (422, True)


def test_a_zip_gives_up_only_its_building_files(address):
    zipped = io.BytesIO()
    with zipfile.ZipFile(zipped, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in {"../a.yaml": "a: 1", "b.pdf": "x", "c.yaml": "#" * 5_000_001}.items():
            archive.writestr(name, content)
    a, b, c = json.loads(ask(address, "/page/unzip?name=in.zip", zipped.getvalue())[1])["files"]
    assert (a, b) == (upload("in.zip/_/a.yaml", b"a: 1"), {"name": "in.zip/b.pdf"})
    assert "5 MB" in c["error"]


def test_a_row_of_another_kind_of_file_names_no_command(address):
    names = ["a.dxf", "b.dwg", "c.pdf", "d.ifc", "e.rvt", "f.png", "g.doc", "h.7z"]
    rows = answer(address, "screen", rules=["ec8"], files=[{"name": name} for name in names])["rows"]
    assert [row["action"] for row in rows if "rlbcheck" in row["action"] or "folder" in row["action"]] == []


@pytest.mark.parametrize(("everywhere", "tone"), [(False, "fail"), (True, "waived")])
def test_only_a_waiver_of_any_place_passes_to_another_wall(address, everywhere, tone):
    case = {"building": example(L_HOUSE), "rules": ["ec8"]}
    case |= answer(address, "accept", **case, rule="ec8.wall-thickness", signed=SIGNED, everywhere=everywhere)
    walls = case["building"]["storeys"][0]["walls"]
    walls[0]["thickness"], walls[4]["thickness"] = 200, 240
    unmet = answer(address, "verdict", **case)["unmet"]
    assert next(each["tone"] for each in unmet if each["rule"] == "ec8.wall-thickness") == tone


def test_a_slab_that_no_storey_gives_is_asked_for_once(address):
    building = example(PASSING)
    building["storeys"] = [{"name": "A", "height": 2.5}, {"name": "B", "like": "A"}]
    questions = answer(address, "verdict", building=building, rules=["ec8"])["questions"]
    asked = [each for question in questions for each in question["addresses"] if each[-1] == "dead"]
    assert asked == [["storeys", 0, "slab", "dead"]]
