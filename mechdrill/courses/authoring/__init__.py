"""What an instructor sets: quizzes, and the course's own questions."""
