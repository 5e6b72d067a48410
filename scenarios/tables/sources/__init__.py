"""Step 1: from delimited text, a workbook or JSON to sheets of cells."""
