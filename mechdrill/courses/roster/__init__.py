"""Who is in a course: joining it, and importing its roster."""
