"""Parts of a view. Each is given a rectangle and what to show in it."""
