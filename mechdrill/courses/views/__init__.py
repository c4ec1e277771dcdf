"""Pages. Each is thin, and calls what the API calls."""
