"""A student preparing alone: what to do next, the mistakes notebook, mastery and mock exams."""
