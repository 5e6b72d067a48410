"""Step 2: finding the tables on the sheets, and choosing which serves for what."""
