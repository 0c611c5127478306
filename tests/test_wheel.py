"""vext as a user gets it: built into a wheel, and installed in a fresh environment outside the checkout."""

import json
import os
import re
import shutil
import socket
import subprocess
import time
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urljoin
from urllib.request import ProxyHandler, Request, build_opener

import pytest
from uv import find_uv_bin

ROOT = Path(__file__).resolve().parents[1]
PATIENCE_S = 120
# Nothing that points at the checkout, or at a developer's own database.
ENVIRONMENT = {"UV_SYSTEM_CERTS": "true"} | {
    name: value
    for name, value in os.environ.items()
    if not name.startswith(("VEXT_", "DJANGO_", "CELERY_", "DATABASE_URL", "PYTHONPATH", "VIRTUAL_ENV"))
}


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, env=ENVIRONMENT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def fetch(url, language="en"):
    request = Request(url, headers={"Accept-Language": language})
    try:
        with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE_S) as response:
            return response.status, response.read()
    except HTTPError as error:
        return error.code, error.read()


def wait_for(condition, server, log):
    deadline = time.monotonic() + PATIENCE_S
    while not (found := condition()):
        assert server.poll() is None and time.monotonic() < deadline, log.read_text()
        time.sleep(0.2)
    return found


def _not_in_a_clone(folder, names):
    at_top = ["data", "dist", "node_modules"] if Path(folder) == ROOT else []
    return shutil.ignore_patterns(".*", "*.mo", "__pycache__", *at_top)(folder, names)


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A folder whose `venv` holds the wheel, and only what the wheel asks for."""
    home, uv = tmp_path_factory.mktemp("installed"), find_uv_bin()
    source = home / "source"
    # Without compiled translations, as in a fresh clone.
    shutil.copytree(ROOT, source, ignore=_not_in_a_clone)
    run(uv, "build", source, "--out-dir", "dist", cwd=home)  # the sdist, and from that the wheel
    shutil.rmtree(source)
    (wheel,) = (home / "dist").glob("*.whl")
    run(uv, "venv", "venv", cwd=home)
    run(uv, "pip", "install", "--python", "venv", "--constraints", ROOT / "requirements.txt", wheel, cwd=home)
    return home


@pytest.fixture(scope="module")
def site(home):
    """The address of a running `vext serve --demo`, and what it printed."""
    log = home / "serve.log"
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [home / "venv/bin/vext", "serve", "--demo", "--port", str(port), "--data", "data"]
    with (
        log.open("w") as output,
        subprocess.Popen(command, cwd=home, env=ENVIRONMENT, stdout=output, stderr=subprocess.STDOUT) as server,
    ):
        try:
            address = wait_for(lambda: re.search(r"http://127\.0\.0\.1:\d+/", log.read_text()), server, log)[0]
            wait_for(lambda: fetch(address + "healthz")[0] == 200, server, log)
            yield address, log.read_text()
        finally:
            server.terminate()


def test_assess_gives_a_result_and_a_draft_report(home):
    shutil.copy(ROOT / "examples/box.json", home)
    result = json.loads(run("venv/bin/vext", "assess", "box.json", "--json", "--pdf", "draft.pdf", cwd=home))
    assert [scenario["id"] for scenario in result["scenarios"]] == ["existing", "plus1"]
    assert "Two-storey box" in run("pdftotext", "draft.pdf", "-", cwd=home)


def test_the_engine_speaks_swedish(home):
    program = "import calcs; title = calcs.check_title('masonry.shear'); print(calcs.translate(title, 'sv') != title)"
    assert run("venv/bin/python", "-c", program, cwd=home).strip() == "True"


@pytest.mark.parametrize("role", ["consultant", "reviewer", "owner"])
def test_the_demo_prints_a_sign_in_for_each_role(site, role):
    _, printed = site
    assert re.search(rf"{role} +\S+@\S+ +\S+", printed)


@pytest.mark.parametrize(("language", "words"), [("en", "Sign in"), ("sv", "Logga in")])
def test_the_site_speaks_both_languages(site, language, words):
    address, _ = site
    status, page = fetch(address, language)
    assert status == 200
    assert words in page.decode()


def test_the_site_serves_its_static_files(site):
    address, _ = site
    paths = re.findall(r'(?:href|src)="(/static/[^"]+)"', fetch(address)[1].decode())
    assert any(path.endswith(".css") for path in paths)
    assert {path: fetch(urljoin(address, path))[0] for path in paths} == dict.fromkeys(paths, 200)
