"""OR-Tools' data model as its guide writes it, in Python. The program is parsed, and never run."""

import ast
import warnings
from collections.abc import Iterator

from scenarios import limits
from scenarios.drafts.draft import Draft
from scenarios.errors import InputError
from scenarios.options import ReadOptions
from scenarios.readers import ortools
from scenarios.readers.json_values import Fields

MOST_CHARACTERS = 400_000  # Python's parser takes some 500 bytes for each


def read(text: str, options: ReadOptions) -> Draft:
    limits.refuse_above(
        MOST_CHARACTERS, len(text), "characters of Python", "Write the data model out with json.dump."
    )
    try:
        with warnings.catch_warnings(action="ignore"):  # about the user's own code
            # Under a block, a piece cut out of a function parses as well as a whole program.
            tree = ast.parse(f"if 1:\n{text}" if text.lstrip("\n")[0] in " \t" else text)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise InputError("this is not valid Python. Correct it, or get the whole file.") from error
    fields: Fields = {}
    for key, value in _entries(tree):
        if key in fields:
            raise InputError(f"line {value.lineno}: {key} is given twice. Keep one.")
        try:
            fields[key] = _literal(value)
        except (ValueError, TypeError, RecursionError):
            if key not in ortools.UNUSED_KEYS:
                raise InputError(
                    f"line {value.lineno}: '{key}' is computed, and splitfleet runs no code. "
                    "Write the data model out with json.dump."
                ) from None
    return ortools.read(fields, options)


def _entries(tree: ast.AST) -> Iterator[tuple[str, ast.expr]]:
    """Every `data["key"] = value` and `{"key": value}` whose key belongs to the data model."""
    for node in ast.walk(tree):
        pairs: list[tuple[ast.expr | None, ast.expr]] = []
        if isinstance(node, ast.Dict):
            pairs = list(zip(node.keys, node.values, strict=True))
        elif isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Subscript):
            pairs = [(node.targets[0].slice, node.value)]
        for key, value in pairs:
            if isinstance(key, ast.Constant) and key.value in ortools.KEYS:
                yield str(key.value), value


def _literal(value: ast.expr) -> object:
    """`[15] * 4` is the usual way to write equal vehicles, and how many there are does not matter."""
    match value:
        case ast.BinOp(left=ast.List(elts=[_]) as one, op=ast.Mult()):
            return ast.literal_eval(one)
        case ast.Call(func=ast.Attribute(attr="array"), args=[lists]):  # NumPy's
            return ast.literal_eval(lists)
    return ast.literal_eval(value)
