"""Database chores on a timer, beside the work itself."""

import logging
import threading
from collections.abc import Callable

from django.db import DatabaseError, connection

logger = logging.getLogger(__name__)


def repeat(chore: Callable[[], object], *, every_s: float, until: threading.Event) -> None:
    def loop() -> None:
        while not until.wait(every_s):
            try:
                chore()
            except DatabaseError as error:
                logger.warning("A background chore could not reach the database: %s", error)
                connection.close()
        connection.close()

    threading.Thread(target=loop, daemon=True).start()
