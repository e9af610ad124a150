"""A real server that watches a real mailbox."""

import signal
import time
from datetime import UTC, datetime, timedelta

import psutil
import pytest

from tests.dispatch.samples import lesson, page_for
from tests.dovecot import PASSWORD, SENDER, mail
from tests.server_process import PATIENCE_S
from tests.sync.outside import event

INCIDENT = "7b0e6a52-58f4-4c5e-9a57-0d0c6f1f7a01"
on_sqlite = pytest.mark.only_on("sqlite")


class Admin:
    def __init__(self, server):
        self.server, self.token = server, server.join(server.setup_code)

    def ask(self, method, path, body=None):
        status, reply = self.server.call(method, f"/api/v1{path}", body, self.token)
        assert status == 200, reply
        return reply

    def watch(self, settings):
        self.ask("PUT", "/dispatches/mailbox", settings)

    @property
    def mailbox(self):
        return self.ask("GET", "/dispatches/setup")["mailbox"]

    @property
    def problem(self):
        return self.ask("GET", "/dispatches").get("mailbox_problem", "")

    @property
    def addresses(self):
        return sorted(page["address"] for page in self.ask("GET", "/dispatches")["pages"])


@pytest.fixture
def chief(dovecot, server):
    chief = Admin(server)
    chief.ask("POST", "/dispatches/layouts", lesson())
    yield chief
    assert [secret for secret in (PASSWORD, "ASH RD", "Traceback") if secret in server.output] == []


def until(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.1)


def test_pages_are_found_among_junk_and_the_mailbox_is_left_as_it_was(dovecot, chief):
    junk = [mail(page_for(f"{number} FALSE ST"), "prince@junk.example") for number in range(45)]
    damaged = [
        b"\xff\xfe no headers",
        b"From: " + b"(" * 900,
        f"From: {SENDER}\nContent-Type: image/png\n\nxyz".encode(),
    ]
    oversize = mail(page_for("2 ASH RD") + "A long disclaimer.\n" * 70_000)
    dovecot.deliver(mail(page_for("1 ASH RD")), *junk, *damaged, oversize)
    dovecot.deliver(mail(page_for("9 OLD RD")), received=datetime.now(UTC) - timedelta(hours=13))

    chief.watch(dovecot.settings)
    until(lambda: "reached_ms" in chief.mailbox)
    dovecot.deliver(mail(page_for("3 ASH RD")))

    until(lambda: chief.addresses == ["1 ASH RD", "2 ASH RD", "3 ASH RD"])
    assert (chief.mailbox["ignored"], chief.problem) == (48, "")
    with dovecot.client() as client:
        assert client.folder_status("INBOX", ["UNSEEN"]) == {b"UNSEEN": 52}


@on_sqlite
@pytest.mark.each_database
def test_no_page_is_lost_while_the_mailbox_or_the_server_is_down(dovecot, server, chief):
    chief.watch(dovecot.settings)
    until(lambda: "reached_ms" in chief.mailbox)
    dovecot.stop()
    until(lambda: "Cannot reach" in chief.problem)
    dovecot.start()
    dovecot.deliver(mail(page_for("1 ASH RD")))
    until(lambda: chief.addresses == ["1 ASH RD"] and not chief.problem)

    server.kill()
    dovecot.deliver(mail(page_for("2 ASH RD")))
    server.start()

    until(lambda: chief.addresses == ["1 ASH RD", "2 ASH RD"])


@on_sqlite
def test_a_mailbox_that_hangs_holds_up_no_mayday(dovecot, chief):
    dovecot.deliver(mail(page_for("1 ASH RD")))
    dovecot.send_signal(signal.SIGSTOP)
    chief.watch(dovecot.settings)
    until(lambda: any(each.raddr and each.raddr.port == dovecot.port for each in connections(chief.server)))

    reply = chief.ask("POST", f"/incidents/{INCIDENT}/events", {"events": [event("mayday.declared", {})]})

    assert (reply["results"][0]["status"], chief.problem) == ("accepted", ""), "It waited for the time-out."
    until(lambda: "did not answer" in chief.problem)
    dovecot.send_signal(signal.SIGCONT)
    until(lambda: chief.addresses == ["1 ASH RD"] and not chief.problem)


def connections(server):
    return psutil.Process(server.process.pid).net_connections()


@on_sqlite
def test_each_wrong_setting_is_named_and_the_page_waits_for_the_right_ones(dovecot, chief):
    dovecot.deliver(mail(page_for("1 ASH RD")))

    for mistake, complaint in [
        ({"folder": "Pages"}, "has no folder Pages"),
        ({"host": "localhost"}, "is not trusted"),
        ({"port": chief.server.port}, "does not speak TLS"),
        ({"password": f"{PASSWORD}s"}, "refused the user name or password"),
    ]:
        chief.watch(dovecot.settings | mistake)
        until(lambda: chief.problem)
        assert complaint in chief.problem
    chief.watch(dovecot.settings | {"senders": ["@elsewhere.example"]})
    until(lambda: f"{SENDER} is not a listed sender." == chief.mailbox.get("last_ignored"))
    assert chief.addresses == []

    chief.watch(dovecot.settings | {"senders": ["@County.example"]})

    until(lambda: chief.addresses == ["1 ASH RD"])
