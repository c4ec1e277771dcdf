"""For each kind of answer, a reader that knows no key, and a key that judges a reading."""
