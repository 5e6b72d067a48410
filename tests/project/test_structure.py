import ast
from collections import Counter
from graphlib import TopologicalSorter

from tests.running import ROOT

TREES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): ast.parse(
        path.read_bytes()
    )
    for marker in ROOT.glob("*/py.typed")
    for path in marker.parent.rglob("*.py")
}


def imports_of(tree):
    """Those inside functions, and those for type checking, count too."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            members = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (member if member in TREES else node.module for member in members)


def test_no_import_runs_in_a_circle():
    graph = {module: TREES.keys() & set(imports_of(tree)) for module, tree in TREES.items()}
    assert len(list(TopologicalSorter(graph).static_order())) == len(TREES) > 100


def test_no_two_classes_have_one_name():
    nodes = (node for tree in TREES.values() for node in ast.walk(tree))
    names = Counter(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []
