"""A Dovecot of the tests' own on loopback, with one mailbox and a certificate authority of its own."""

import grp
import os
import pwd
import shutil
import signal
import socket
import ssl
import subprocess
import tempfile
import time
from email.message import EmailMessage
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import load_pem_private_key
from imapclient import IMAPClient

from mayday.hosting import authority
from tests.server_process import PATIENCE_S

PROGRAM = shutil.which("dovecot", path=f"{os.defpath}:/usr/sbin")
PASSWORD = "ladder-and-hose"
SENDER = "cad@county.example"

CONFIGURATION = """
base_dir = {folder}/run
state_dir = {folder}/state
log_path = {folder}/log
protocols = imap
listen = 127.0.0.1
ssl_cert = <{folder}/server.pem
ssl_key = <{folder}/server.pem
default_internal_user = {user}
default_internal_group = {group}
default_login_user = {user}
first_valid_uid = 1
auth_failure_delay = 0
mail_location = maildir:~/mail
mail_fsync = never
passdb {{
  driver = static
  args = password={password}
}}
userdb {{
  driver = static
  args = uid={user} gid={group} home={folder}/home
}}
service anvil {{
  chroot =
}}
service imap-login {{
  chroot =
  inet_listener imap {{
    port = 0
  }}
  inet_listener imaps {{
    port = {port}
  }}
}}
"""


@pytest.fixture
def dovecot(monkeypatch):
    """Name it before `server`, which then trusts its certificate."""
    if not PROGRAM:
        missing = "Dovecot is not installed, so no mailbox was tested. On Debian: apt install dovecot-imapd"
        (pytest.fail if os.environ.get("REQUIRE_DOVECOT") else pytest.skip)(missing)
    # Not in pytest's folders, which another account may not enter.
    with tempfile.TemporaryDirectory(prefix="mayday-dovecot-", ignore_cleanup_errors=True) as folder:
        server = Dovecot(Path(folder))
        monkeypatch.setenv("SSL_CERT_FILE", str(server.authority))
        server.start()
        yield server
        server.stop()


class Dovecot:
    def __init__(self, folder):
        self.folder, self.authority = folder, folder / "authority.pem"
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        pem = authority._new_authority().encode()
        issuer = authority.Authority(load_pem_private_key(pem, None), x509.load_pem_x509_certificate(pem))
        self.authority.write_text(ssl.DER_cert_to_PEM_cert(issuer.der))
        (folder / "server.pem").write_text(issuer.issue({"127.0.0.1"}))
        # It keeps no mail for root.
        account = pwd.getpwnam("dovecot") if os.geteuid() == 0 else pwd.getpwuid(os.geteuid())
        os.chown(folder, account.pw_uid, account.pw_gid)
        names = {"user": account.pw_name, "group": grp.getgrgid(account.pw_gid).gr_name}
        settings = CONFIGURATION.format(folder=folder, port=self.port, password=PASSWORD, **names)
        (folder / "dovecot.conf").write_text(settings)

    @property
    def settings(self):
        """What an admin enters."""
        login = {"username": "station", "password": PASSWORD}
        return {"host": "127.0.0.1", "port": self.port, "senders": [SENDER], **login}

    def start(self):
        command = [PROGRAM, "-F", "-c", self.folder / "dovecot.conf"]
        self._process = subprocess.Popen(command, start_new_session=True)
        deadline = time.monotonic() + PATIENCE_S
        while True:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", self.port)) == 0:
                    return
            assert self._process.poll() is None and time.monotonic() < deadline, "Dovecot did not start."
            time.sleep(0.02)

    def send_signal(self, number):
        """To each of its processes."""
        os.killpg(self._process.pid, number)

    def stop(self):
        """As a power cut would, with no goodbye to its clients."""
        if self._process.poll() is None:
            self.send_signal(signal.SIGKILL)
            self._process.wait(PATIENCE_S)
            (self.folder / "run" / "master.pid").unlink(missing_ok=True)

    def client(self):
        context = ssl.create_default_context(cafile=self.authority)
        client = IMAPClient("127.0.0.1", self.port, ssl_context=context, timeout=PATIENCE_S)
        client.login("station", PASSWORD)
        return client

    def deliver(self, *mails, received=None):
        with self.client() as client:
            for each in mails:
                client.append("INBOX", each, msg_time=received)


def mail(text, sender=SENDER):
    message = EmailMessage()
    message["From"], message["Subject"] = f"County Dispatch <{sender}>", "Page"
    message.set_content(text, cte="quoted-printable")
    return message.as_bytes()
