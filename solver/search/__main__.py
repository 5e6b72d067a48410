"""`python -m solver.search` compiles the search ahead of its first use."""

from solver.search import compile_ahead

compile_ahead()
