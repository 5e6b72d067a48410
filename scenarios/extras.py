"""Libraries that only some users install."""

from importlib.util import find_spec

from scenarios.errors import InputError


def require(module: str, extra: str) -> None:
    """Say how to install `extra` if its top-level `module` is missing. Nothing is imported."""
    if find_spec(module) is None:
        raise InputError(
            f"this needs the extra '{extra}', which is not installed. In the splitfleet folder, run "
            f'`python run.py install {extra}`, or `pip install ".[{extra}]"` if you installed with pip. '
            f"With no such folder, run `pip install {module}`."
        )
