"""Sitting a quiz: each student's numbers, saving, handing in, and the result."""
