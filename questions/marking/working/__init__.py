"""A student's own lines: read each, tie it to the solution, and find the first that is wrong."""
