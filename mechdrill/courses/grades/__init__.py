"""Marks as staff see them: scripts, the gradebook, statistics and regrading."""
