import pytest

from rlbcheck.facts.registry import FactRegistry, facts_by_name
from rlbcheck.values.vocabulary import TRUTH


def test_a_fact_cannot_be_registered_twice():
    registries = [FactRegistry("wall", ""), FactRegistry("wall", "")]
    for registry in registries:
        registry.add("is_thick", TRUTH, "", bool)
    with pytest.raises(ValueError, match=r"wall\.is_thick is registered twice"):
        facts_by_name(registries)
