"""Courses: rosters, quizzes, the gradebook, regrading and a course's own questions."""
