"""How a kernel is compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.extending import register_jitable

Function = TypeVar("Function", bound=Callable[..., Any])


def _faster_options() -> dict[str, bool]:
    """Options that Numba does not document. Where it no longer has them, the search is only slower.

    Without `_nrt=False`, each call counts a reference to every array in its named tuples.
    """
    known = getattr(getattr(numba.core, "cpu", None), "CPUTargetOptions", None)
    wanted = {"_nrt": False, "no_cfunc_wrapper": True}
    return {name: value for name, value in wanted.items() if hasattr(known, name)}


OPTIONS = {"error_model": "numpy", **_faster_options()}


def kernel(function: Function) -> Function:
    """Compile the function into whatever calls it. A real call would copy those tuples, at twice the time."""
    return cast(Function, register_jitable(forceinline=True, **OPTIONS)(function))
