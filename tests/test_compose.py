"""docker-compose.yml, as Compose itself reads it. No container is started."""

import os
import subprocess
from pathlib import Path

import pytest
import yaml

COMPOSE_FILE = Path(__file__).resolve().parents[1] / "docker-compose.yml"
SECRETS = {"VEXT_SECRET_KEY": "a key", "POSTGRES_PASSWORD": "p@ss/word"}


def compose_config(folder, variables):
    # In an empty project folder, so that a developer's own .env is not read.
    return subprocess.run(
        ["docker-compose", "--file", COMPOSE_FILE, "--project-directory", folder, "config"],
        env={"PATH": os.environ["PATH"], **variables},
        cwd=folder,
        capture_output=True,
        text=True,
    )


@pytest.fixture(scope="module")
def services(tmp_path_factory):
    done = compose_config(tmp_path_factory.mktemp("compose"), SECRETS)
    assert done.returncode == 0, done.stderr
    return yaml.safe_load(done.stdout)["services"]


def test_web_and_worker_share_their_database_broker_key_and_files(services):
    assert set(services) == {"web", "worker", "postgres", "redis"}
    web, worker = services["web"], services["worker"]
    assert web["environment"] == worker["environment"]
    assert web["volumes"] == worker["volumes"]
    assert web["environment"]["PGPASSWORD"] == services["postgres"]["environment"]["POSTGRES_PASSWORD"]


def test_only_the_web_server_is_published(services):
    assert [name for name, service in services.items() if "ports" in service] == ["web"]


@pytest.mark.parametrize("missing", SECRETS)
def test_no_secret_has_a_default(tmp_path, missing):
    done = compose_config(tmp_path, {name: value for name, value in SECRETS.items() if name != missing})
    assert done.returncode != 0
    assert "set it to a long random text" in done.stderr
