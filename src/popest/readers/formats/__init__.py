"""Opens a file of any format as sheets of cells, or as outlines."""
