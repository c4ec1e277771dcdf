from django.contrib.auth.hashers import Argon2PasswordHasher


class Argon2Hasher(Argon2PasswordHasher):
    """Argon2id with OWASP's settings. Django's own take five times the memory, and a whole class signs in at once."""

    memory_cost, time_cost, parallelism = 19 * 1024, 2, 1
