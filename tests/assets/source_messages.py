"""Finding the English that the window can show in the source of the packages that raise it."""

import ast
import re
from itertools import product

from tests.running import ROOT

PACKAGES = ("scenarios", "solver", "sim", "render")
# What only the command line, or a file that is written in English, says.
NEVER_SHOWN = ("sim/experiments/", "sim/report.py", "scenarios/generate.py", "solver/published.py")
NEVER_SHOWN += ("solver/claims.py", "solver/search/kernels/", "solver/search/compiling.py")
# Calls whose text is for a programmer, or is no message.
OTHER_CALLS = {
    "AssertionError",
    "RuntimeError",
    "TypeError",
    "NotImplementedError",
    "compile",
    "search",
    "sub",
}
OTHER_CALLS |= {"match", "fullmatch", "finditer", "findall", "split", "words", "_set", "cast"}
OTHER_CALLS |= {"BeyondReachError"}  # caught inside the exact method
ENGLISH = re.compile(r"(?<![\w\\-])[A-Za-z][a-z']* (?:\{\} )?[a-z]{2,}\b")
# Texts that are no messages, or that only a program which calls the API can bring about.
NOT_FOR_THE_WINDOW = ("Total cost:", "No space", "{} is no place.", "the rules are {}.", "prefer is {}.")
NOT_FOR_THE_WINDOW += ("there are {} {}. Give", "the {} name '{}', which is no place")
NOT_FOR_THE_WINDOW += ("french german", "any time", "all day")
# Pieces of messages whose keys word them in another way.
RESTATED = (
    "Give {} a file",
    ", or one of the sheets",
    "Add an id column",
    "Add the distances",
    "clock times",
)
RESTATED += ("on sheet '{}'", "in the other table", "bare numbers in the windows are read as {}")


def messages():
    """Each file's name, a line's number, and the text there with {} for its values."""
    for path in sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        name = path.relative_to(ROOT).as_posix()
        if not name.startswith(NEVER_SHOWN):
            for node in _strings(ast.parse(path.read_text(encoding="utf-8"))):
                for text in _texts(node):
                    if ENGLISH.search(text) and not text.startswith(NOT_FOR_THE_WINDOW + RESTATED):
                        yield name, node.lineno, text


def _strings(node):
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):  # a docstring
        return
    if isinstance(node, ast.Call) and getattr(node.func, "attr", getattr(node.func, "id", "")) in OTHER_CALLS:
        return
    if isinstance(node, ast.Assert | ast.Compare) or getattr(node, "name", "") == "__repr__":
        return
    if isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str)):
        yield node
        return
    for child in ast.iter_child_nodes(node):
        if child in (getattr(node, "annotation", None), getattr(node, "returns", None)):
            continue
        yield from _strings(child)


def _texts(node):
    """Every wording, where an f-string chooses between two."""
    match node:
        case ast.Constant(value=str(text)):
            return [text]
        case ast.JoinedStr(values=parts):
            return ["".join(each) for each in product(*map(_texts, parts))]
        case ast.FormattedValue(value=ast.IfExp(body=one, orelse=other) | ast.BoolOp(values=[one, other])):
            return list(dict.fromkeys(_texts(one) + _texts(other)))
    return ["{}"]
