"""Marks for a set of answers, with follow-through and diagnosis."""
