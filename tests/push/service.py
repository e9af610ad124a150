"""A push service on loopback. It checks and decrypts as a real one and its phone would, by the RFCs and
without the libraries that the server uses."""

import json
import os
import queue
import re
import ssl
import threading
import time
from base64 import urlsafe_b64decode, urlsafe_b64encode
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from ipaddress import ip_address

from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, utils
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.kdf.hkdf import HKDF
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, PublicFormat

from tests.server_process import PATIENCE_S


def encode(raw):
    return urlsafe_b64encode(raw).rstrip(b"=").decode()


def decode(text):
    return urlsafe_b64decode(text + "==")


def public_key(point):
    return ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), point)


class Mailbox:
    """One browser's subscription."""

    def __init__(self, origin, path, server_key):
        self._origin, self._server_key = origin, server_key
        self._key, self._auth = ec.generate_private_key(ec.SECP256R1()), os.urandom(16)
        self._point = self._key.public_key().public_bytes(Encoding.X962, PublicFormat.UncompressedPoint)
        keys = {"p256dh": encode(self._point), "auth": encode(self._auth)}
        self.subscription = {"endpoint": origin + path, "expirationTime": None, "keys": keys}
        self.requests = queue.Queue()
        self.statuses = []
        """What the next requests are answered with. After these, 201."""
        self.reason = b""
        """The body of each answer."""
        self.tokens = []

    def next(self):
        headers, body = self.requests.get(timeout=PATIENCE_S)
        assert (headers["Content-Encoding"], headers["Urgency"]) == ("aes128gcm", "high")
        assert 0 < int(headers["TTL"]) <= 3600
        self._check_signature(headers["Authorization"])
        return json.loads(self._decrypt(body))

    def all(self):
        return [self.next() for _ in range(self.requests.qsize())]

    def _check_signature(self, authorization):
        signed, signature, key = re.fullmatch(r"vapid t=(.+)\.(.+), ?k=(.+)", authorization).groups()
        assert key == self._server_key
        self.tokens.append(authorization)
        halves = (int.from_bytes(decode(signature)[start : start + 32]) for start in (0, 32))
        public_key(decode(key)).verify(
            utils.encode_dss_signature(*halves), signed.encode(), ec.ECDSA(SHA256())
        )
        claims = json.loads(decode(signed.split(".")[1]))
        assert claims["aud"] == self._origin
        assert time.time() < claims["exp"] <= time.time() + 24 * 3600

    def _decrypt(self, body):
        salt, theirs, sealed = body[:16], body[21 : 21 + body[20]], body[21 + body[20] :]
        shared = self._key.exchange(ec.ECDH(), public_key(theirs))
        secret = HKDF(SHA256(), 32, self._auth, b"WebPush: info\0" + self._point + theirs).derive(shared)
        key = HKDF(SHA256(), 16, salt, b"Content-Encoding: aes128gcm\0").derive(secret)
        nonce = HKDF(SHA256(), 12, salt, b"Content-Encoding: nonce\0").derive(secret)
        return AESGCM(key).decrypt(nonce, sealed, None).rstrip(b"\0").removesuffix(b"\2")


class PushService(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.mailboxes = {}
        self.answering = threading.Event()
        self.answering.set()

    def use_tls(self, file):
        """Call it before entering. Its certificate is its own root, and is left in `file` with the key."""
        key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
        name, day = x509.Name.from_rfc4514_string("CN=Stand-in push service"), timedelta(days=1)
        certificate = (
            x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
            .add_extension(x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))]), False)
            .sign(key, SHA256())
        )
        private = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
        file.write_bytes(certificate.public_bytes(Encoding.PEM) + private)
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(file)
        self.socket = context.wrap_socket(self.socket, server_side=True)
        self.origin = self.origin.replace("http:", "https:")
        return self

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.answering.set()
        self.shutdown()
        self.server_close()

    def new_mailbox(self, server_key):
        path = f"/to/{len(self.mailboxes)}?secret=a%2Fb"
        return self.mailboxes.setdefault(path, Mailbox(self.origin, path, server_key))


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        mailbox = self.server.mailboxes[self.path]
        mailbox.requests.put((self.headers, self.rfile.read(int(self.headers["Content-Length"]))))
        self.server.answering.wait(PATIENCE_S)
        self.send_response(mailbox.statuses.pop(0) if mailbox.statuses else 201)
        self.send_header("Location", self.server.origin + self.path)
        self.send_header("Content-Length", str(len(mailbox.reason)))
        self.end_headers()
        self.wfile.write(mailbox.reason)

    def log_message(self, *_):
        pass
