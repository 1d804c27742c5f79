import ast
from collections import Counter

from tests.support.buildings import ROOT

MODULES = sorted((ROOT / "rlbcheck").rglob("*.py"))


def test_no_two_classes_share_a_name():
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in MODULES)
    names = Counter(node.name for tree in trees for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_no_package_holds_more_than_15_modules():
    sizes = Counter(path.parent for path in MODULES if path.name != "__init__.py")
    assert [folder.name for folder, size in sizes.items() if size > 15] == []
