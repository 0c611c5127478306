"""A real `vext serve`, with its worker, for the tests that need processes."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

ROOT = Path(__file__).resolve().parents[1]
PATIENCE_S = 120
# Nothing that points at a developer's own database or broker.
ENVIRONMENT = {
    name: value
    for name, value in os.environ.items()
    if not name.startswith(("VEXT_", "DJANGO_", "CELERY_", "DATABASE_URL"))
}


def run_module(module, *arguments, **variables):
    command = [sys.executable, "-m", module, *map(str, arguments)]
    return subprocess.run(
        command, cwd=ROOT, env=ENVIRONMENT | variables, capture_output=True, text=True, timeout=PATIENCE_S
    )


@dataclass
class Server:
    process: subprocess.Popen
    log: Path
    address: str = ""

    def wait_for(self, condition):
        deadline = time.monotonic() + PATIENCE_S
        while not (found := condition()):
            assert time.monotonic() < deadline, self.log.read_text()
            time.sleep(0.05)
        return found

    def fetch(self, path, body=None, **headers):
        request = Request(self.address + path, body, {"Content-Type": "application/json", **headers})
        try:
            with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE_S) as response:
                return response.status, response.read()
        except HTTPError as error:
            return error.code, error.read()

    def health(self):
        return self.fetch("healthz")[0]

    def sign_ins(self):
        """Role → e-mail address and password, as printed."""
        return {role: rest for role, *rest in re.findall(r"^ +(\w+) +(\S+@\S+) +(\S+)$", self.log.read_text(), re.M)}


@contextmanager
def serving(folder, *options):
    """Keeps its data in `folder / "data"`."""
    log = folder / "serve.log"
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    command = [sys.executable, "-m", "vext", "serve", "--port", port, "--data", folder / "data", *options]
    with (
        log.open("w") as output,
        subprocess.Popen(command, cwd=ROOT, env=ENVIRONMENT, stdout=output, stderr=subprocess.STDOUT) as process,
    ):
        server = Server(process, log)

        def printed_address():
            assert process.poll() is None, log.read_text()
            return re.search(r"http://127\.0\.0\.1:\d+/", log.read_text())

        try:
            server.address = server.wait_for(printed_address)[0]
            server.wait_for(lambda: server.health() == 200)
            yield server
        finally:
            process.terminate()
