"""Find an author's faults before a student meets them."""
