"""Tables as people keep them. Every file takes the same four steps, and `readers/table.py` starts them.

1. `sources` turns the file into sheets of cells.
2. `finding` finds the tables on the sheets.
3. `columns` names their columns, and reads their rows.
4. `joining` puts them together.

`matrix` knows the shapes of a table of distances, and `times` the ways to write a time.
"""
