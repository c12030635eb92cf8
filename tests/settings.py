"""The real settings, on a throwaway data folder."""

import atexit
import os
import secrets
import shutil
import tempfile

from blockworks.site import paths

os.environ["BLOCKWORKS_DATA"] = tempfile.mkdtemp(prefix="blockworks-test-")
for name in ("BLOCKWORKS_GUESTS", "BLOCKWORKS_TLS", "REDIS_URL"):
    os.environ.pop(name, None)
# Never the DATABASE_URL of a real site that happens to be in the shell.
os.environ["DATABASE_URL"] = os.environ.get("TEST_DATABASE_URL", "")
atexit.register(shutil.rmtree, os.environ["BLOCKWORKS_DATA"], ignore_errors=True)
paths.prepare_data_folder()

from blockworks.site.settings import *  # noqa: E402, F403
from blockworks.site.settings import DATA, DATABASES  # noqa: E402

if os.environ.pop("DATABASE_URL"):
    DATABASES["default"]["TEST"] = {"NAME": f"test_blockworks_{secrets.token_hex(4)}"}
    # A busy test machine must not fail a crowd of threads for queueing.
    DATABASES["default"]["OPTIONS"]["pool"]["timeout"] = 120
else:
    # A file, so that threads lock and wait as they do in service.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA / "test.sqlite3")}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_USE_FINDERS = True
WHITENOISE_AUTOREFRESH = True
