"""Tables as people keep them: finding the cells, the header, the columns and the numbers."""
