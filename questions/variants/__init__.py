"""One set of givens, solved, and how it is sampled from a seed."""
