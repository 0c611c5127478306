"""`vext serve`: the web server in this process, and a worker as its child."""

import os
import signal
import socket
import subprocess
import sys
import threading
import time
from pathlib import Path

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connection
from waitress.server import create_server

from vext.paths import PACKAGE_DIR

RESTART_PAUSE_S = 2.0


def serve(*, demo: bool, port: int, data_dir: Path | None, host: str = "127.0.0.1") -> int:
    """Run until SIGINT or SIGTERM. Gives the exit code: 0, or 2 if it cannot start."""
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError) as error:
        return _cannot_start(f"cannot listen on {host}, port {port}: {error}. Choose another port with --port.")

    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())

    with listener:
        try:
            _set_up(data_dir, host)
        except (OSError, DatabaseError, ImproperlyConfigured) as error:
            return _cannot_start(f"cannot open the data folder or the database: {error}")
        worker = _start_worker()
        try:
            greeting = _greeting(demo)
            _start_web(listener)
            address = f"http://{_shown(host)}:{listener.getsockname()[1]}/"
            print(f"vext is running at {address}\n{greeting}\nStop with Ctrl-C.", flush=True)
            while not stop.is_set():
                time.sleep(0.1)
                if worker.poll() is not None:
                    worker = _replace_worker(worker)
        finally:
            _stop_worker(worker)
    return 0


def _cannot_start(message: str) -> int:
    print(f"vext: {message}", file=sys.stderr)
    return 2


def _set_up(data_dir: Path | None, host: str) -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "vext.settings"
    if data_dir is not None:
        os.environ["VEXT_DATA_DIR"] = str(data_dir.expanduser().resolve())
    django.setup()
    settings.ALLOWED_HOSTS.append(_shown(host))  # the printed address must work
    call_command("migrate", interactive=False, verbosity=0)

    from vext.celery import app

    if settings.CELERY_BROKER_URL.startswith("sqla"):
        # Make the broker's tables now, or web and worker race to do so.
        with app.connection_for_write() as broker:
            broker.default_channel.queue_declare(app.conf.task_default_queue)


def _greeting(demo: bool) -> str:
    from assessments.projects.models import User
    from vext.demo import load_demo

    lines = [f"Data folder: {settings.DATA_DIR}"]
    if demo:
        lines += ["", "Sign in to the demo as:"]
        lines += [f"  {each.role:<14} {each.email:<26} {each.password}" for each in load_demo()]
        lines += [""]
    elif not User.objects.exists():
        lines += ["", "There is no account yet. Make the first one, with VEXT_DATA_DIR set to that folder:"]
        lines += [f'  {sys.executable} -m vext.manage create_organisation "FIRM" EMAIL "YOUR NAME"', ""]
    return "\n".join(lines)


def _shown(host: str) -> str:
    """The host as it is written in an address."""
    return "127.0.0.1" if host in ("0.0.0.0", "") else f"[{host}]" if ":" in host else host


def _start_web(listener: socket.socket) -> None:
    from vext.wsgi import application

    # Well above the application's own limit, whose refusal is the clearer one.
    limit = max(20 * settings.MAX_UPLOAD_MB, 2 * settings.MAX_DRAWING_MB) * 1_000_000
    server = create_server(application, sockets=[listener.dup()], threads=6, max_request_body_size=limit, ident="vext")
    threading.Thread(target=server.run, daemon=True).start()


def _start_worker() -> subprocess.Popen[bytes]:
    from assessments.jobs import pulse, services

    pulse.forget_all()
    services.recover_jobs(worker_gone=True)
    connection.close()
    search_path = os.pathsep.join(filter(None, [os.environ.get("PYTHONPATH"), str(PACKAGE_DIR.parent)]))
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "vext.worker"],
        stdin=subprocess.PIPE,
        env={**os.environ, "PYTHONPATH": search_path},
        start_new_session=True,  # Ctrl-C is for the parent, which then ends the worker
    )


def _replace_worker(dead: subprocess.Popen[bytes]) -> subprocess.Popen[bytes]:
    from assessments.jobs import pulse

    print(f"vext: the worker ended with code {dead.returncode}; starting another.", file=sys.stderr, flush=True)
    _stop_worker(dead)
    pulse.forget_all()
    time.sleep(RESTART_PAUSE_S)
    return _start_worker()


def _stop_worker(worker: subprocess.Popen[bytes]) -> None:
    try:
        worker.communicate(timeout=3)  # closes its standard input, which ends it
    except subprocess.TimeoutExpired:
        worker.kill()
        worker.wait()
