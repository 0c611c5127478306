"""vext's settings, with a data folder that lasts as long as the test run."""

import os
import tempfile

_data_dir = tempfile.TemporaryDirectory(prefix="vext-test-")
os.environ["VEXT_DATA_DIR"] = _data_dir.name
os.environ["CELERY_BROKER_URL"] = ""

from vext.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
