"""Changes each number in rules/ in turn, and lists those that no test in tests/rules notices.

python -m tools.mutate_rules [FOLDER_OR_FILE ...]
"""

import shutil
import sys
import tempfile
from pathlib import Path

from rlbcheck.resources import RULES
from tests.rules.faults import faults_after_change
from tools.rule_numbers import Number, numbers_in


def changed_number(text: str) -> str:
    """One more in the last digit, which is the smallest slip that a typist can make."""
    places = len(text.partition(".")[2])
    return f"{float(text) + 10**-places:.{places}f}"


def is_noticed(number: Number, library: Path) -> bool:
    original = number.path.read_text(encoding="utf-8")
    mutant = original[: number.start] + changed_number(number.text) + original[number.end :]
    number.path.write_text(mutant, encoding="utf-8")
    try:
        return any(faults_after_change(library, number.path))
    finally:
        number.path.write_text(original, encoding="utf-8")


def main(chosen: list[str]) -> int:
    wanted = [Path(name).resolve() for name in chosen] or [RULES]
    names = [
        p.relative_to(RULES) for p in sorted(RULES.rglob("*.yaml")) if any(map(p.is_relative_to, wanted))
    ]
    total = unnoticed = 0
    with tempfile.TemporaryDirectory() as folder:
        library = Path(shutil.copytree(RULES, Path(folder) / "rules"))
        for name in names:
            if fault := next(faults_after_change(library, library / name), None):
                sys.exit(f"The tests fail before any change: {fault}")
            for number in numbers_in(library / name):
                total += 1
                if not is_noticed(number, library):
                    unnoticed += 1
                    print(f"rules/{name.as_posix()}:{number.line}: {number.text} in {number.scalar[:70]}")
    print(f"{unnoticed} of {total} changed numbers went unnoticed.")
    return 1 if unnoticed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
