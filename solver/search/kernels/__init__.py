"""The search's inner loops, which Numba compiles. Nothing in them allocates memory."""
