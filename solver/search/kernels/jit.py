"""How a kernel is compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from numba.extending import register_jitable

Function = TypeVar("Function", bound=Callable[..., Any])

# Without `_nrt=False`, each call would count a reference to every array in its named tuples.
OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """Compile the function into whatever calls it. A real call would copy those tuples, at twice the time."""
    return cast(Function, register_jitable(forceinline=True, **OPTIONS)(function))
