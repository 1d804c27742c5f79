import pytest

import rlbcheck
from tests.support.buildings import BUILDINGS, MPAZI, ROOT, example
from tests.support.outputs import validator
from tools.generate import generated


def test_schemas_and_generated_docs_are_current():
    stale = [path.name for path, text in generated() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run: python -m tools.generate"


@pytest.mark.parametrize("path", BUILDINGS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_examples_and_their_results_fit_the_schemas(path):
    assert list(validator("building").iter_errors(example(path))) == []
    assert list(validator("result").iter_errors(rlbcheck.check(path, "all").to_dict())) == []


def test_rule_files_fit_the_schemas():
    paths = sorted((ROOT / "rules").rglob("*.yaml"))
    faulty = [
        p for p in paths if not validator("ruleset" if p.stem == "ruleset" else "rules").is_valid(example(p))
    ]
    assert paths
    assert faulty == []


def test_the_schema_catches_a_misspelt_key():
    assert not validator("building").is_valid({**example(MPAZI), "parapit": 1})
