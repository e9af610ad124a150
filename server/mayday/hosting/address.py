"""The addresses at which devices can reach this server."""

import socket
from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import request

from mayday import installation
from mayday.settings import current_settings

EVERY_INTERFACE = ("0.0.0.0", "::", "")


def hosts(bound: str) -> list[str]:
    """What to put in a link, best first. "Every interface" is not an address that a phone can open."""
    return [*local_addresses(), "127.0.0.1"] if bound in EVERY_INTERFACE else [bound]


def local_addresses() -> list[str]:
    """Read from the interfaces, since a vehicle has no route to the internet to ask about."""
    import psutil

    running = {name for name, state in psutil.net_if_stats().items() if state.isup}
    found = [
        ip_address(each.address)
        for name, addresses in psutil.net_if_addrs().items()
        for each in addresses
        if name in running and each.family == socket.AF_INET
    ]
    usable = [each for each in found if not (each.is_loopback or each.is_link_local)]
    # Wi-Fi routers hand out 192.168.x.x; containers and VPNs mostly take the other private ranges.
    return [str(each) for each in sorted(usable, key=lambda each: not str(each).startswith("192.168."))]


def origin(scheme: str, host: str, port: int) -> str:
    name = f"[{host}]" if ":" in host else host
    return (
        f"{scheme}://{name}"
        if (scheme, port) in (("http", 80), ("https", 443))
        else f"{scheme}://{name}:{port}"
    )


def remember(served: str) -> None:
    installation.keep("address", served)


def last_served() -> str:
    return installation.recall("address") or "http://127.0.0.1:8000"


def for_other_devices() -> str:
    """The address that this request came to, unless that means nothing to a phone."""
    return current_settings().url or (last_served() if is_loopback(request.host_url) else request.host_url)


def is_loopback(url: str) -> bool:
    host = urlsplit(url).hostname or ""
    return host in ("localhost", "::1") or host.startswith("127.")
