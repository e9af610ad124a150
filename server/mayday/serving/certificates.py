"""The certificate that each new connection gets. Neither kind needs a restart to be renewed."""

import logging
import ssl
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Protocol

from mayday.clock import DAY_MS, now_ms
from mayday.errors import Refusal
from mayday.hosting.authority import PRIVATE_NAMES, Authority, can_vouch_for

RENEW_AFTER_MS = 30 * DAY_MS

log = logging.getLogger(__name__)


class Certificates(Protocol):
    def context(self, dialed: str) -> ssl.SSLContext:
        """`dialed` is this machine's address on the connection."""


class LocalCertificates:
    """Issued by the server's own authority, and again whenever the laptop gets a new address."""

    def __init__(self, authority: Authority, names: list[str], private_folder: Path) -> None:
        for name in names:
            if not can_vouch_for(name):
                endings = ", ".join(f".{each}" for each in PRIVATE_NAMES[1:])
                raise Refusal(
                    f"--tls covers only private addresses and names that end in {endings}. "
                    f"For {name}, use --cert or a reverse proxy."
                )
        self._authority, self._folder = authority, private_folder
        self._hosts = {"localhost", *names}
        self._issue()

    def context(self, dialed: str) -> ssl.SSLContext:
        if dialed not in self._hosts and can_vouch_for(dialed):
            self._hosts.add(dialed)
            self._issue()
        # The laptop's clock may have been put right, in either direction.
        elif abs(now_ms() - self._issued_ms) > RENEW_AFTER_MS:
            self._issue()
        return self._context

    def _issue(self) -> None:
        # The ssl module reads keys only from files.
        with TemporaryDirectory(dir=self._folder) as folder:
            file = Path(folder, "server.pem")
            file.write_text(self._authority.issue(self._hosts), encoding="ascii")
            self._context, self._issued_ms = _context(file, None), now_ms()


class OwnCertificate:
    """The operator's files, read again when they change."""

    def __init__(self, certificate: Path, key: Path | None) -> None:
        self._files = (certificate, key)
        self._stamps = self._modified()
        try:
            self._context = _context(*self._files)
        except ssl.SSLError as error:
            raise Refusal(
                f"Cannot use {certificate}. Give --cert a PEM certificate with its chain, "
                "and --key the matching PEM key, with no passphrase."
            ) from error

    def context(self, dialed: str) -> ssl.SSLContext:
        try:
            if (stamps := self._modified()) != self._stamps:
                self._stamps = stamps
                self._context = _context(*self._files)
                log.info("Using the renewed certificate")
        except OSError as error:
            log.warning("Keeping the old certificate, since the new files cannot be used: %s", error)
        return self._context

    def _modified(self) -> list[int]:
        return [file.stat().st_mtime_ns for file in self._files if file]


def _context(certificate: Path, key: Path | None) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    # With no password at all, OpenSSL would stop to ask for one.
    context.load_cert_chain(certificate, key, password="")
    return context
