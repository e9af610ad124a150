"""Reads new mail over IMAP with TLS. It changes nothing in the mailbox, so people can use that too."""

import logging
import ssl
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from email.parser import BytesHeaderParser
from email.utils import parseaddr
from functools import cache
from typing import NamedTuple

import certifi
from imapclient import IMAPClient
from imapclient.exceptions import IMAPClientAbortError, IMAPClientError, LoginError

from mayday._dispatch.mail import LARGEST_PAGE_BYTES
from mayday._dispatch.mailbox import Account
from mayday.clock import now_ms

TIMEOUT_S = 15
#: Headers are parsed between two looks at the sockets, so a batch must take only a few milliseconds.
_BATCH = 20
_LONGEST_HEADER = 600

# At the debug level the library logs all that it sends and receives.
logging.getLogger("imapclient").setLevel(logging.WARNING)


class Trouble(Exception):
    """Its message is for an admin. It never quotes the mail server, which could repeat the password."""


class WrongPassword(Trouble):
    pass


class Mail(NamedTuple):
    uid: int
    sender: str
    received_ms: int


class Folder:
    def __init__(self, client: IMAPClient, name: str) -> None:
        self._client = client
        try:
            selected = client.select_folder(name, readonly=True)
        except IMAPClientAbortError:
            raise
        except IMAPClientError:
            raise Trouble(f"The mailbox has no folder {name}. Check its name.") from None
        self.uid_validity = int(selected[b"UIDVALIDITY"])
        self.newest_uid = int(selected.get(b"UIDNEXT", 1)) - 1
        """When it was opened."""

    def after(self, uid: int | None) -> Iterator[list[Mail]]:
        """Oldest first, in batches. With no `uid`, the mail since yesterday."""
        self._client.noop()
        yesterday = (datetime.now(UTC) - timedelta(days=1)).date()
        found = self._client.search(["SINCE", yesterday] if uid is None else ["UID", f"{uid + 1}:*"])
        # A range that ends in * always holds the newest mail.
        uids = sorted(each for each in found if each > (uid or 0))
        wanted = ["INTERNALDATE", f"BODY.PEEK[HEADER.FIELDS (FROM)]<0.{_LONGEST_HEADER}>"]
        for at in range(0, len(uids), _BATCH):
            fetched = self._client.fetch(uids[at : at + _BATCH], wanted)
            yield [
                Mail(
                    each,
                    _sender(_body_in(items)),
                    min(now_ms(), int(items[b"INTERNALDATE"].timestamp() * 1000)),
                )
                for each, items in sorted(fetched.items())
            ]

    def content(self, mail: Mail) -> bytes:
        """Of a larger mail the start, where the text stands before any attachment."""
        fetched = self._client.fetch([mail.uid], [f"BODY.PEEK[]<0.{LARGEST_PAGE_BYTES}>"])
        return _body_in(fetched.get(mail.uid, {}))


def _body_in(items: dict[bytes, object]) -> bytes:
    bodies = (value for key, value in items.items() if key.startswith(b"BODY["))
    return next((each for each in bodies if isinstance(each, bytes)), b"")


def _sender(header: bytes) -> str:
    try:
        address = parseaddr(str(BytesHeaderParser().parsebytes(header).get("From", "")))[1]
    except RecursionError:  # Comments within comments. One such mail must not stop all that come after it.
        return ""
    return "".join(filter(str.isprintable, address))[:100]


@cache
def _tls() -> ssl.SSLContext:
    """Made once, since loading the authorities holds everything up. Python on a Mac comes with none."""
    context = ssl.create_default_context()
    if not context.cert_store_stats()["x509_ca"]:
        context.load_verify_locations(certifi.where())
    return context


@contextmanager
def opened(account: Account) -> Iterator[Folder]:
    """Whatever goes wrong with the connection, then or later, is raised as `Trouble`."""
    place, client = f"{account.host}:{account.port}", None
    try:
        client = IMAPClient(account.host, account.port, ssl_context=_tls(), timeout=TIMEOUT_S)
        client.normalise_times = False
        _log_in(client, account)
        yield Folder(client, account.folder)
    except TimeoutError:
        raise Trouble(
            f"{place} did not answer in {TIMEOUT_S} seconds. Pages wait there until it does."
        ) from None
    except ssl.SSLCertVerificationError:
        raise Trouble(f"The certificate of {place} is not trusted. Check the server's name.") from None
    except (ssl.SSLEOFError, IMAPClientError):
        raise Trouble(f"{place} broke the connection off. Pages wait there until it is back.") from None
    except ssl.SSLError:
        raise Trouble(f"{place} does not speak TLS. Check the port: it is usually 993.") from None
    except (OSError, UnicodeError):
        raise Trouble(f"Cannot reach {place}. Check its name, and the server's network.") from None
    finally:
        if client:
            with suppress(OSError):
                client.shutdown()


def _log_in(client: IMAPClient, account: Account) -> None:
    try:
        client.login(account.username, account.password)
    except LoginError as error:
        if isinstance(error.__context__, IMAPClientAbortError) or "[UNAVAILABLE]" in str(error):
            raise IMAPClientAbortError from None
        raise WrongPassword(
            "The mailbox refused the user name or password. Gmail needs an app password, and Microsoft 365 "
            "takes none."
        ) from None
