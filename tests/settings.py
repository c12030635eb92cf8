"""The real settings, on a throwaway data folder."""

import atexit
import os
import shutil
import tempfile

from blockworks.site import paths

os.environ["BLOCKWORKS_DATA"] = tempfile.mkdtemp(prefix="blockworks-test-")
os.environ.pop("BLOCKWORKS_GUESTS", None)
atexit.register(shutil.rmtree, os.environ["BLOCKWORKS_DATA"], ignore_errors=True)
paths.prepare_data_folder()

from blockworks.site.settings import *  # noqa: E402, F403
from blockworks.site.settings import DATA, DATABASES  # noqa: E402

# A file, so that threads lock and wait as they do in service.
DATABASES["default"]["TEST"] = {"NAME": str(DATA / "test.sqlite3")}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_USE_FINDERS = True
WHITENOISE_AUTOREFRESH = True
