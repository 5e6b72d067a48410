"""Step 3: naming a table's columns, and reading its rows as places."""
