"""Turn a file's fields into a step graph with parts."""
