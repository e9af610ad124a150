"""Where the server is willing to send. A device names the address, so it must not be able to name any."""

import re
from collections.abc import Sequence
from fnmatch import fnmatchcase

KNOWN = (
    "https://fcm.googleapis.com",
    # What Chromium gives out on channels other than Chrome's stable one.
    "https://jmt17.google.com",
    "https://*.push.apple.com",
    "https://*.push.services.mozilla.com",
    "https://*.notify.windows.com",
)

_ENDPOINT = re.compile(r"(https?://[a-z0-9.-]+(?::[0-9]+)?)/[!-~]*")


def origin_of(endpoint: str, allowed: Sequence[str]) -> str | None:
    """The endpoint's scheme and host, if they are those of an allowed service."""
    found = _ENDPOINT.fullmatch(endpoint)
    return found[1] if found and any(fnmatchcase(found[1], pattern) for pattern in allowed) else None
