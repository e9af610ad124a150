"""Installs as a department would. It is slow and fetches packages, so only `make test-install` runs it."""

import os
import re
import shutil
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path

import pytest

from tests.server_process import ServerProcess

CHECKOUT = Path(__file__).parents[1]


@pytest.fixture(autouse=True)
def no_node(tmp_path, monkeypatch):
    """Leaves on the PATH only what pip, npm's scripts and git need."""
    tools = tmp_path / "tools"
    tools.mkdir()
    for name in ("env", "git", "sh", "uname"):
        (tools / name).symlink_to(shutil.which(name))
    monkeypatch.setenv("PATH", str(tools))
    monkeypatch.chdir(tmp_path)


def run(*command):
    subprocess.run([os.fspath(each) for each in command], check=True)


def wheel_through_the_sdist(folder):
    run(sys.executable, "-m", "build", "--outdir", folder, CHECKOUT)
    return next(folder.glob("*.whl"))


def git_url(_folder):
    return f"git+{CHECKOUT.as_uri()}"


def get(server, path):
    connection = HTTPConnection("127.0.0.1", server.port)
    connection.request("GET", path)
    reply = connection.getresponse()
    assert reply.status == 200, path
    content = reply.read()
    connection.close()
    return content


@pytest.mark.parametrize("source", [wheel_through_the_sdist, git_url])
def test_an_install_with_no_node_serves_the_whole_app(source, tmp_path):
    run(sys.executable, "-m", "venv", "installed")
    run("installed/bin/python", "-m", "pip", "install", "--quiet", source(tmp_path / "dist"))

    with ServerProcess(tmp_path / "data", command=["installed/bin/mayday"]) as server:
        precached = re.findall(r'url:"([^"]+)"', get(server, "/sw.js").decode())
        assert {Path(each).suffix for each in precached} >= {".html", ".js", ".css", ".png", ".woff2"}
        for each in precached:
            assert get(server, f"/{each}")
        status, department = server.call("GET", "/api/v1/department", token=server.join(server.setup_code))
        assert (status, department["guideline"]["name"]) == (200, "standard")

    with ServerProcess(tmp_path / "data", "--tls", command=["installed/bin/mayday"]) as server:
        assert b"Trust this server" in get(server, "/trust")
