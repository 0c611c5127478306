"""The worker that `vext serve` keeps as a child process."""

import os
import sys
import threading
import warnings

from kombu.transport.sqlalchemy import Transport

from vext.celery import app


def exit_with_parent() -> None:
    # The pipe closes however the parent ends, so not even SIGKILL leaves an orphan.
    # A job that is cut short is found again in the job table at the next start.
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


if __name__ == "__main__":
    threading.Thread(target=exit_with_parent, daemon=True).start()
    Transport.polling_interval = 0.1  # not a setting: this transport hands all its options on to SQLAlchemy
    warnings.filterwarnings("ignore", module="celery.platforms")  # "running as root": the parent's choice
    app.start(["--quiet", "worker", "--pool=solo", "--without-gossip", "--without-mingle", "--without-heartbeat"])
