"""The real settings, with state kept out of the user's own data folder."""

import atexit
import os
import shutil
import tempfile

os.environ["MECHDRILL_DATA"] = tempfile.mkdtemp(prefix="mechdrill-tests-")
atexit.register(shutil.rmtree, os.environ["MECHDRILL_DATA"], ignore_errors=True)

from mechdrill.settings import *  # noqa: E402, F403
from mechdrill.settings import DATA_FOLDER, DATABASES, MIDDLEWARE, STORAGES  # noqa: E402

if "sqlite" in DATABASES["default"]["ENGINE"]:
    DATABASES["default"]["TEST"] = {"NAME": DATA_FOLDER / "test.sqlite3"}  # a file, so that threads really compete
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Or every test client would index all static files. The tests that start a server have the real ones.
MIDDLEWARE.remove("mechdrill.server.static_files.StaticFiles")
STORAGES["staticfiles"] = {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}
