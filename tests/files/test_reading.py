import json

import pytest

import rlbcheck
from tests.support.buildings import MPAZI, box, door, example, house, results, wall, window

TEXT = MPAZI.read_text(encoding="utf-8")


def problems(source):
    with pytest.raises(rlbcheck.InputError) as caught:
        rlbcheck.check(source)
    return caught.value.problems


def line_of(fragment):
    return TEXT[: TEXT.index(fragment)].count("\n") + 1


@pytest.mark.parametrize(
    ("good", "bad", "field", "words"),
    [
        ("mortar_strength", "mortar_strenght", "masonry.mortar_strenght", "Did you mean mortar_strength?"),
        ("thickness: 210 mm", "thickness: 0.21", "terrace.thickness", "Did you mean 0.21 m?"),
        ("height: 2.5 m", "height: 2500", "storeys[Ground].height", "Did you mean 2500 mm?"),
        ("pga: 1.6 m/s2", "pga: 0.16", "site.pga", "0.16 g or 0.16 m/s2"),
        ("holes: 20 %", "holes: 0.55", "masonry.holes", "55 % or 0.55 %"),
        ("unit_strength: 10 MPa", "unit_strength: true", "masonry.unit_strength", "not a number"),
        ("unit_strength: 10 MPa", "unit_strength: .nan", "masonry.unit_strength", "not a number"),
        ("unit_strength: 10 MPa", "unit_strength: 10 mm", "masonry.unit_strength", "a length, not a stress"),
        ("bond: rowlock", "bond: rowlok", "masonry.bond", "Did you mean rowlock?"),
        ("at: 3.26", "at: 4.26", "storeys[Ground].openings.back[2]", "past the end"),
        ("at: 3.26", "at: 2.26", "storeys[Ground].openings.back[2]", "overlaps"),
        ("width: 3.0, height: 1.95", "width: 3.0, height: 2.95", "storeys[Ground].openings.front[1]", "head"),
        ("spacing: 5 m", "spacing: 1,200", "reinforcement.posts.spacing", "1200 or 1.200"),
        ("width: 4.5 m", "width: 4,5 m", "width", "splits the number"),
        ("format: 1", "format: 2", "format", "Upgrade rlbcheck"),
    ],
)
def test_a_slip_is_named_by_file_line_field_and_mend(write, good, bad, field, words):
    path = write(TEXT.replace(good, bad, 1))
    problem = next(problem for problem in problems(path) if problem.field == field)
    assert (problem.file, problem.line) == (str(path), line_of(good))
    assert words in str(problem)


def test_faults_of_every_sort_come_at_once(write):
    text = TEXT.replace("unit: clay", "unti: clay").replace("at: 3.26", "at: 4.26") + "parapet: 1\n"
    assert [p.field for p in problems(write(text))] == [
        "masonry.unti",
        "storeys[Ground].openings.back[2]",
        "parapet",
    ]


def test_a_fault_in_one_wall_does_not_hide_one_in_the_next(write):
    walls = box()
    walls[0]["thickness"] = 0.24
    walls[1]["openings"] = [door(5.5)]
    fields = [problem.field for problem in problems(write(house(walls)))]
    assert fields == ["storeys[Ground].walls[W1].thickness", "storeys[Ground].walls[W2].openings[1]"]


@pytest.mark.parametrize(
    ("building", "words"),
    [
        (house([*box(), wall("twin", (2, 0), (8, 0))]), "runs inside wall W1"),
        (house([*box(), wall("twin", (2, 0.1), (8, 0.1))]), "runs inside wall W1"),
        (house([*box(), wall("W1", (4, 0), (4, 6))]), "also called 'W1'"),
        (house([*box(), wall("dot", (4, 3), (4, 3))]), "not plausible"),
        (house(box(10000, 6000)), "seem to be in mm"),
        (house([*box(), wall("long", (4, 0), (4, 6000))]), "coordinates are in metres"),
        (house([wall("a", (0, 0), (4, 0), role="partition")]), "no structural wall"),
        (house([{**box()[0], "to": [2, 5, 0]}]), "decimal comma"),
        (house(box(), masonry={"holes": 0, "largest_hole": 30}), "less than the largest"),
        (house(box(), declared={"columns": False, "shear_wall_load_share": 40}), "Nothing but shear walls"),
        (
            {"storeys": [{"height": 3, "walls": box()[:3], "outline": [[0, 0], [10, 0], [10, 3], [0, 3]]}]},
            "W2 runs outside",
        ),
        ({"storeys": []}, "0 storeys"),
        ({"storeys": [{"like": "Roof"}]}, "No lower storey"),
        ({"storeys": [{"walls": box()}]}, "height"),
        ({"storeys": [{"height": 3, "walls": box(), "attic": True}]}, "cannot be an attic"),
        (
            {"storeys": [{"height": 3, "walls": box(), "outline": [[0, 0], [5, 0], [5, 6], [0, 6]]}]},
            "leaves out",
        ),
        (
            {"storeys": [{"height": 3, "walls": box(), "outline": [[0, 0], [10, 6], [10, 0], [0, 6]]}]},
            "crosses",
        ),
        (house(box(), rules=["../rules/ec8"]), "not a built-in rule set"),
    ],
)
def test_a_building_that_cannot_be_is_refused(building, words):
    assert words in " ".join(map(str, problems(building)))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "empty"),
        ("just words", "group of fields"),
        ("a: [1, 2", "Not valid YAML"),
        ("a:\n\tb: 1", "tab"),
        ("a: 1\n---\nb: 2", "more than one document"),
        (b"\x89PNG\x00\x00\x1a", "not a text file"),
        ("a: " + "[" * 50 + "]" * 50, "Nested"),
        ("a: &a [*a]", "refers to nothing"),
        (
            "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)),
            "aliases",
        ),
    ],
    ids=range(9),
)
def test_a_file_that_is_no_building_is_refused(write, content, words):
    assert words in str(problems(write(content))[0])


def test_json_reads_the_same_and_has_line_numbers_too(write):
    text = json.dumps(example(MPAZI), indent="\t")
    assert results(write(text, "b.json")) == results(MPAZI)
    (problem,) = problems(write(text.replace('"format": 1,', '"format": 1,\n"format": 1,'), "b.json"))
    assert (problem.line, problem.field) == (3, "format")


def test_like_copies_a_storey_and_each_field_given_replaces_the_copy():
    building = house(box())
    building["storeys"][0]["slab"] = {"kind": "concrete", "cast_in_place": True}
    building["storeys"].append({"name": "First", "like": "Ground", "slab": {"kind": "concrete"}})
    findings = results(building, "malta")["malta.collar-beams"]["findings"]
    assert [finding["status"] for finding in findings] == ["pass", "missing"]


def test_a_terrace_checks_as_the_same_building_drawn_wall_by_wall():
    terrace = {**example(MPAZI), "terrace": {"units": 2, "width": 4, "length": 7, "thickness": 240}}
    slab = {"dead": 1, "span": "x"}
    terrace["storeys"] = [{"name": "Ground", "height": 3, "slab": slab, "openings": {"back": [window(1)]}}]
    walls = [
        wall("front", (0, 0), (8, 0)),
        wall("back", (0, 7), (8, 7), window(1), window(5)),
        *(wall(name, (x, 0), (x, 7)) for name, x in (("end-1", 0), ("end-2", 8), ("dividing-1", 4))),
    ]
    drawn = {
        **terrace,
        "terrace": None,
        "storeys": [{"name": "Ground", "height": 3, "slab": slab, "walls": walls}],
    }

    def numbers(building):
        return {
            name: [(f["value"], f["limit"]) for f in rule["findings"]]
            for name, rule in results(building).items()
        }

    assert numbers(terrace) == numbers(drawn)


def test_a_changed_copy_of_a_building_is_checked_again():
    building = rlbcheck.load(MPAZI)
    assert results(building) == results(MPAZI)
    assert problems(building.model_copy(update={"parapet": 900.0}))[0].field == "parapet"


@pytest.mark.filterwarnings("ignore:.*not UTF-8")
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_a_file_as_windows_saves_it_reads_the_same(write, encoding):
    typed = TEXT.replace("10 MPa", "10 N/mm²").replace("m/s2", "m/s²").replace("210 mm", "210mm")
    typed = typed.replace("parapet: 1.4", "PARAPET: 1,4").replace("bond: rowlock", "Bond: RowLock")
    assert results(write(typed.replace("\n", "\r\n").encode(encoding))) == results(MPAZI)


def test_a_code_page_is_not_guessed_without_a_word(cli, write):
    run = cli("check", write(TEXT.replace("Mpazi terrace", "Дом").encode("cp1251")), "--format", "json")
    assert (run.code, "read as Windows-1252" in run.err) == (1, True)


@pytest.mark.parametrize(
    ("building", "words"),
    [
        ({"storeys": [{"height": 3, "walls": box()}] * 41}, "41 storeys"),
        (house([wall(f"W{n}", (n, 0), (n, 1)) for n in range(10_001)]), "over 10000 walls"),
    ],
)
def test_past_a_limit_on_size_the_refusal_is_clear(building, words):
    assert words in str(problems(building)[0])


def test_an_oversized_file_is_refused(write):
    assert "over 5 MB" in str(problems(write(b"#" * 5_000_001))[0])
