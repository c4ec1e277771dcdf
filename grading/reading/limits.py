"""Past these, an answer is invalid at once."""

MAX_CHARACTERS = 1000
MAX_NESTING = 50
