"""A person's data: downloading it, deleting it, and forgetting visitors who have gone."""
