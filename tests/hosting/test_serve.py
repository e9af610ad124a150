import json
import socket
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection

import pytest

from mayday.hosting import address
from tests.server_process import MAYDAY, PATIENCE_S, ServerProcess


@pytest.mark.only_on("sqlite")
def test_the_set_up_link_is_printed_until_an_admin_has_joined(server):
    assert f"{server.url}/#join={server.setup_code}" in server.output
    assert "█" in server.output
    server.join(server.setup_code)
    server.kill()

    assert "#join=" not in server.start().output


def test_commands_work_beside_a_running_server(server, mayday, data, tmp_path):
    invitation = json.loads(mayday("invite", "--json").stdout)
    assert invitation["url"] == f"{server.url}/#join={invitation['code']}"
    token = server.join(invitation["code"])

    assert mayday("backup", tmp_path / "live.zip").exit_code == 0
    assert mayday("restore", tmp_path / "live.zip", "--replace").exit_code == 0
    assert server.call("GET", "/api/v1/devices/me", token=token)[0] == 200

    command = [*MAYDAY, "serve", "--data", data, "--port", str(server.port)]
    second = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE_S)
    assert (second.returncode, len(second.stderr.splitlines())) == (1, 1)
    assert "Choose another --port" in second.stderr


@pytest.mark.only_on("sqlite")
def test_stopping_lets_a_request_finish_and_waits_for_no_idle_connection(server, data):
    idle = HTTPConnection("127.0.0.1", server.port, timeout=PATIENCE_S)
    body = json.dumps({"code": server.setup_code, "name": "Slow phone"}).encode()
    head = f"POST /api/v1/devices HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(body)}\r\n"
    with closing(idle), socket.create_connection(("127.0.0.1", server.port), PATIENCE_S) as slow:
        idle.request("GET", "/healthz")
        assert json.load(idle.getresponse()) == {"status": "ok"}
        slow.sendall(f"{head}Content-Type: application/json\r\nExpect: 100-continue\r\n\r\n".encode())
        assert b"100 Continue" in slow.recv(1000)

        server.process.terminate()
        assert idle.sock.recv(1) == b""
        slow.sendall(body)
        assert b"200 OK" in slow.recv(1000)

    assert server.process.wait(PATIENCE_S) == 0
    server.wait_for("Stopped")
    assert "Traceback" not in server.output
    assert not (data / "mayday.sqlite3-wal").exists()


IMPATIENT = """
from gevent import monkey; monkey.patch_all()
from mayday.serving import listener; listener.REQUEST_S = 0.2
from mayday.cli import main; main()
"""


@pytest.mark.only_on("sqlite")
def test_a_request_that_never_finishes_arriving_is_dropped(data):
    head = "POST /api/v1/devices HTTP/1.1\r\nHost: localhost\r\n"
    rests = ("X-Half: ", "Content-Length: 99\r\n\r\n{", "Transfer-Encoding: chunked\r\n\r\n5\r\n{")
    with ServerProcess(data, command=(sys.executable, "-c", IMPATIENT)) as server:
        for rest in rests:
            with socket.create_connection(("127.0.0.1", server.port), PATIENCE_S) as stalled:
                stalled.sendall(f"{head}{rest}".encode())
                with stalled.makefile("rb") as reply:
                    assert reply.read().startswith(b"HTTP/1.1 400")

        assert server.call("GET", "/healthz")[0] == 200
        assert "Traceback" not in server.output


@pytest.mark.only_on("sqlite")
def test_the_log_says_who_did_what_and_holds_no_secret(app, data):
    with app.app_context():
        address.remember("https://old.test")
    with ServerProcess(data, "--verbose", "--url", "https://new.test", command=MAYDAY) as server:
        assert "Warning: the address was https://old.test" in server.output
        assert f"https://new.test/#join={server.setup_code}" in server.output
        token = server.join(server.setup_code, name="Chief Alvarez")
        code = server.call("POST", "/api/v1/invitations", {}, token)[1]["code"]
        for path in (f"/api/v1/devices/me?token={token}", f"/{token}", f"/api/v1/{code}"):
            server.call("GET", path, token=token)
        with socket.create_connection(("127.0.0.1", server.port), PATIENCE_S) as garbled:
            garbled.sendall(f"GET /{token} nonsense here\r\n\r\n".encode())
            assert b"400" in garbled.recv(1000)
        server.stop()

    log = server.output.partition("Ready.")[2]
    assert "200 POST /api/v1/invitations from 127.0.0.1 device " in log
    for secret in (token, code, server.setup_code, "Alvarez"):
        assert secret not in log
