"""What a question file says: its text, its fields, its names and its givens."""
