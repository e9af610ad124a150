"""Compression on a WebSocket: `permessage-deflate` (RFC 7692).

Each message is compressed on its own ("no context takeover"). So a socket keeps no compressor, which would
cost 100 kB, and the same bytes serve every device. Small messages, such as a live event, go as they are.
"""

import zlib
from functools import lru_cache

from wsproto.extensions import Extension
from wsproto.frame_protocol import CloseReason, Opcode, RsvBits

# Below this, compressing would save a packet at most, and delay a live event at both ends.
SMALLEST_BYTES = 2048
# Higher levels save a twentieth more of a log, and hold the server up twice as long.
LEVEL = 3
TERMS = "permessage-deflate; client_no_context_takeover; server_no_context_takeover"

# An offer with any other parameter, such as a smaller window for the server, would need bytes of its own.
_HARMLESS = {"client_max_window_bits", "client_no_context_takeover", "server_no_context_takeover"}
_FLUSH_MARK = b"\x00\x00\xff\xff"  # Ends each compressed message, and is left off the wire.


def is_offered(extensions: str) -> bool:
    """Whether a `Sec-WebSocket-Extensions` header allows `TERMS` as the answer."""
    for offer in extensions.split(","):
        name, *parameters = (part.partition("=")[0].strip() for part in offer.split(";"))
        if name == "permessage-deflate" and _HARMLESS.issuperset(parameters):
            return True
    return False


@lru_cache(maxsize=32)
def deflated(message: bytes) -> bytes:
    """Cached, since a page often goes to many devices, and with a Mayday to the whole department."""
    compressor = zlib.compressobj(LEVEL, wbits=-zlib.MAX_WBITS)
    return (compressor.compress(message) + compressor.flush(zlib.Z_SYNC_FLUSH)).removesuffix(_FLUSH_MARK)


class Inflater(Extension):
    """Unpacks a device's messages. wsproto's own extension has no limit, and 1 MB can unpack to 1 GB.

    A message stays packed until it is whole, so an unfinished one holds no more memory than was sent.
    """

    name = "permessage-deflate"

    def __init__(self, most_bytes: int) -> None:
        self._most_bytes = most_bytes
        self._packed: bytearray | None = None
        self._in_packed_frame = False

    def enabled(self) -> bool:
        return True

    def offer(self) -> bool:
        return False

    def frame_inbound_header(
        self, proto: object, opcode: Opcode, rsv: RsvBits, payload_length: int
    ) -> CloseReason | RsvBits:
        if rsv.rsv1 and opcode not in (Opcode.TEXT, Opcode.BINARY):
            return CloseReason.PROTOCOL_ERROR
        if rsv.rsv1:
            self._packed = bytearray()
        # A ping may come between two frames of a message.
        self._in_packed_frame = self._packed is not None and not opcode.iscontrol()
        return RsvBits(True, False, False)

    def frame_inbound_payload_data(self, proto: object, data: bytes) -> bytes | CloseReason:
        if self._packed is None or not self._in_packed_frame:
            return data
        self._packed += data
        return CloseReason.MESSAGE_TOO_BIG if len(self._packed) > self._most_bytes else b""

    def frame_inbound_complete(self, proto: object, fin: bool) -> bytes | CloseReason | None:
        if self._packed is None or not (self._in_packed_frame and fin):
            return None
        packed, self._packed = self._packed + _FLUSH_MARK, None
        try:
            message = zlib.decompressobj(-zlib.MAX_WBITS).decompress(packed, self._most_bytes + 1)
        except zlib.error:
            return CloseReason.INVALID_FRAME_PAYLOAD_DATA
        return CloseReason.MESSAGE_TOO_BIG if len(message) > self._most_bytes else message
