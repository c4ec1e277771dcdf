"""The API for courses. It calls what the pages call."""
