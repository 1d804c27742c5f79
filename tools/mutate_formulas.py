"""Changes a sample of the operators and numbers in the calculations, and lists those that no test notices.

python -m tools.mutate_formulas [COUNT [SEED]]
"""

import ast
import random
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
PACKAGES = ("methods", "structure")
TESTS = ("tests/methods", "tests/structure", "tests/geometry", "tests/checking/test_conditions.py")
_COPIED = ("rlbcheck", "rules", "reports", "schemas", "examples", "tests", "tools")
_SWAPS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
_MOST_SECONDS = 600


class Mutant(NamedTuple):
    """`place` is the position of an operation in a walk of the file's tree."""

    path: Path
    place: int
    changes_number: bool


def mutants(path: Path) -> Iterator[Mutant]:
    for place, node in enumerate(ast.walk(ast.parse(path.read_text(encoding="utf-8")))):
        if isinstance(node, ast.BinOp) and type(node.op) in (*_SWAPS, ast.Pow):
            if type(node.op) in _SWAPS:
                yield Mutant(path, place, False)
            if _number_in(node):
                yield Mutant(path, place, True)


def _number_in(node: ast.BinOp) -> ast.Constant | None:
    constants = (each for each in (node.left, node.right) if isinstance(each, ast.Constant))
    return next((each for each in constants if isinstance(each.value, int | float)), None)


def mutated(mutant: Mutant) -> tuple[str, str]:
    """The changed file, and the change in words."""
    tree = ast.parse(mutant.path.read_text(encoding="utf-8"))
    node = list(ast.walk(tree))[mutant.place]
    assert isinstance(node, ast.BinOp)
    before = ast.unparse(node)
    if mutant.changes_number and (number := _number_in(node)) and isinstance(number.value, int | float):
        number.value += 1
    else:
        node.op = next(new() for old, new in _SWAPS.items() if isinstance(node.op, old))
    where = f"{mutant.path.relative_to(ROOT).as_posix()}:{node.lineno}"
    return ast.unparse(tree), f"{where}: {before} -> {ast.unparse(node)}"


def tests_pass(copy: Path) -> bool:
    command = [sys.executable, "-B", "-m", "pytest", "-x", "-q", *TESTS]
    try:
        return subprocess.run(command, cwd=copy, capture_output=True, timeout=_MOST_SECONDS).returncode == 0
    except subprocess.TimeoutExpired:
        return False


def main(count: int = 20, seed: int = 1) -> int:
    paths = sorted(path for name in PACKAGES for path in (ROOT / "rlbcheck" / name).rglob("*.py"))
    sample = random.Random(seed).sample([mutant for path in paths for mutant in mutants(path)], count)
    unnoticed = 0
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        for name in _COPIED:
            shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copy(ROOT / "pyproject.toml", copy)
        if not tests_pass(copy):
            sys.exit("The tests fail before any change.")
        for mutant in sample:
            text, change = mutated(mutant)
            target = copy / mutant.path.relative_to(ROOT)
            target.write_text(text, encoding="utf-8")
            if tests_pass(copy):
                unnoticed += 1
                print(change, flush=True)
            shutil.copy(mutant.path, target)
    print(f"{unnoticed} of {count} changed formulas went unnoticed.")
    return 1 if unnoticed else 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
