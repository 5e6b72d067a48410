"""Our packages have everyday names, so a user's own `solver.py` can hide one. Say exactly that."""

import sys
from importlib.util import find_spec
from pathlib import Path

PACKAGES = ("assets", "render", "scenarios", "sim", "solver")


def refuse_shadows() -> None:
    home = Path(__file__).resolve().parents[1]
    for name in PACKAGES:
        spec = sys.modules[name].__spec__ if name in sys.modules else find_spec(name)
        if spec and spec.origin and Path(spec.origin).resolve().parent != home / name:
            raise ImportError(
                f"{spec.origin} shadows splitfleet's own package '{name}'. "
                "Rename that file or its folder, or run from another folder."
            )
