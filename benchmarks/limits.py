"""Four simple limits on 2,000 walls, in our engine and in zen-engine."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml

from benchmarks.houses import with_walls
from rlbcheck.checking.library import choose
from rlbcheck.engine.evaluation import evaluate
from rlbcheck.facts.elements import elements_of
from rlbcheck.files.submission import submission_from_data

# Our value, bound and limit; and the same in zen's language, in metres.
_LIMITS = (
    ("wall.thickness", "at_least", "240 mm", "thickness >= 0.24"),
    ("storey.height / wall.thickness", "at_most", "12", "height / thickness <= 12"),
    ("wall.length", "at_most", "4 m", "length <= 4"),
    ("wall.length / storey.height", "at_least", "1.2", "length / height >= 1.2"),
)
Counter = Callable[[], int]


def contenders(scratch: Path) -> tuple[Counter, Counter]:
    """Each counts the limits that are met, on walls whose sizes have been measured already."""
    import zen

    rules = [
        {"id": f"limit-{n}", "title": "-", "clause": "-", "level": "required", "for_each": "wall"}
        | {"value": value, bound: limit}
        for n, (value, bound, limit, _) in enumerate(_LIMITS)
    ]
    heading = dict.fromkeys(("id", "title", "jurisdiction", "edition", "version"), "four")
    path = scratch / "four.yaml"
    path.write_text(
        yaml.safe_dump({**heading, "standing": "code", "scope": {"covers": "All"}, "rules": rules})
    )
    (rule_set,), measured = choose(path), submission_from_data(with_walls(2000)).measured

    root = elements_of(measured)

    def ours() -> int:
        # Elements remember the facts that were read on the first call, but no result of a rule.
        return sum(len(result.having("pass")) for result in evaluate(rule_set, root).rules)

    walls: list[dict[str, Any]] = [
        {
            "thickness": w.item.laid.thickness,
            "length": w.item.extent.length,
            "height": w.item.storey.laid.height,
        }
        for w in root.members["wall"]
    ]
    compiled = [zen.compile_expression(limit[-1]) for limit in _LIMITS]
    return ours, lambda: sum(bool(expression.evaluate(wall)) for expression in compiled for wall in walls)
