"""What the logs leave out."""

import logging
import re

# Whoever reads the first instructor's link could use it.
_SETUP_KEY = re.compile(r"/setup/[\w-]+")


class NoKeys(logging.Filter):
    def filter(self, record: logging.LogRecord) -> bool:
        message = record.getMessage()
        if "/setup/" in message:
            record.msg, record.args = _SETUP_KEY.sub("/setup/KEY", message), ()
        return True
