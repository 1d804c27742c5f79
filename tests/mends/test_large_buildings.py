import pytest

from rlbcheck.checking.assessment import assess
from rlbcheck.checking.library import choose
from rlbcheck.files.submission import submission_from_data
from rlbcheck.mends import copies
from rlbcheck.mends.verified import best_mend
from tests.support.buildings import house, wall


@pytest.mark.parametrize("rooms", [1, 101])
def test_any_number_of_thin_walls_takes_two_trials_and_one_full_check(monkeypatch, rooms):
    ends = [((3 * i, y), (3 * i + 3, y)) for y in (0, 4) for i in range(rooms)]
    ends += [((3 * i, 0), (3 * i, 4)) for i in range(rooms + 1)]
    walls = [wall(f"W{number}", *each, thickness=200) for number, each in enumerate(ends)]
    submission = submission_from_data(house(walls, masonry={"system": "confined", "bond": "solid"}))
    assessment = assess(submission, choose("ec8"))
    thickness = next(each for each in assessment.sets[0].rules if each.rule.id == "ec8.wall-thickness")
    calls = []
    for name in ("validated_building", "assess"):
        real = getattr(copies, name)
        monkeypatch.setattr(copies, name, lambda *given, n=name, f=real: calls.append(n) or f(*given))
    mend = best_mend(assessment, thickness)
    assert (len(mend.changes), mend.failures_left) == (3 * rooms + 1, 0)
    assert calls == ["validated_building", "validated_building", "assess"]
