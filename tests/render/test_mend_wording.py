import pytest

from rlbcheck.checking.assessment import assess_file
from rlbcheck.masonry_vocabulary import MASONRY
from rlbcheck.mends.changes import Change, Target, sentences
from rlbcheck.mends.resizing import field_name
from rlbcheck.mends.verified import mends_for
from rlbcheck.render.content import mend_wording
from tests.support.buildings import MPAZI, box, door, house, window


def worded(path, rules, name):
    mends = mends_for(assess_file(path, rules, None, None))
    return next(mend_wording.mend(mend) for rule, mend in mends.items() if rule.id == name)


def test_a_broken_rule_is_named_by_its_subject_and_the_mend_is_not_called_verified():
    mends = mends_for(assess_file(MPAZI, "ebcs8", None, None))
    mend = next(mend for rule, mend in mends.items() if rule.id == "ebcs8.wall-thickness")
    assert (
        mend_wording.mend(mend)
        == 'Mend with side effects: Thicken the walls to 240 mm. But it breaks "Horizontal steel ratio".'
    )


def test_with_several_codes_a_broken_rule_is_named_with_its_code():
    assert '" (Eurocode 8, EBCS-8)' in worded(MPAZI, "ec8,ebcs8", "ec8.wall-thickness")


def test_a_partial_mend_is_not_called_verified(write):
    walls = box()
    walls[0]["openings"] = [window(0.3)]
    walls[1] = {**walls[1], "to": [10, 1.5], "openings": [door(0.3, 0.9)]}
    walls[2]["from"], walls[2]["to"], walls[3]["from"] = [10, 1.5], [0, 1.5], [0, 1.5]
    text = worded(write(house(walls)), "malta", "malta.corner-distance")
    assert text.startswith("Partial mend, leaving 1 failure: Move window 1 in wall W1 (Ground)")


def thickened(**walls_by_storey):
    targets = [Target("", wall, (storey,)) for storey, walls in walls_by_storey.items() for wall in walls]
    return [Change((), 0, {}, "thicken {}", target) for target in targets]


def test_walls_are_listed_in_the_shorter_way():
    assert sentences(thickened(Ground="AB", First="AB")) == ["Thicken walls A, B (Ground, First)."]
    assert sentences(thickened(Ground="ABC", First="BCD")) == [
        "Thicken walls A, B, C (Ground); walls B, C, D (First)."
    ]
    assert sentences(thickened(Ground="ABCD"), most=2) == ["Thicken walls A, B (Ground); and 2 more."]


def test_every_field_of_a_specification_has_a_name_in_words():
    names = [field_name(field.split(".")) for field in MASONRY.moves["raise"]]
    assert [name for name in names if "_" in name or "." in name] == []


@pytest.mark.parametrize(
    ("flags", "required", "advice"),
    [((), True, False), (("--mends",), True, True), (("--no-mends",), False, False)],
)
def test_a_document_has_the_mends_that_are_asked_for(cli, flags, required, advice):
    text = cli("check", MPAZI, "--rules", "rlb", "--format", "markdown", *flags).out
    assert ("Lower the parapet to 1 m" in text, "Thicken the walls to 275 mm" in text) == (required, advice)
