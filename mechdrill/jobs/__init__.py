"""Bulk jobs. Their state is in the database; Celery only wakes the workers."""
