"""Kinds of answer that are more than one value. Each module has one class with the verbs of `Composite`."""
