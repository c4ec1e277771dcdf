"""Who is working: visitors, students and the administrator."""
