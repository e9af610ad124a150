import socket
from types import SimpleNamespace

import psutil

from mayday.access import wrong_codes
from mayday.app import close, create_app
from mayday.hosting import address
from tests.databases import settings_of


def link(device, **request):
    return device.post("/api/v1/invitations", json={}, **request).json["url"].partition("/#")[0]


def test_every_interface_is_shown_as_addresses_that_a_phone_can_open(monkeypatch):
    interfaces = {"lo": "127.0.0.1", "docker0": "172.17.0.1", "wifi": "192.168.8.2", "unplugged": "10.0.0.9"}
    found = {name: [SimpleNamespace(family=socket.AF_INET, address=ip)] for name, ip in interfaces.items()}
    states = {name: SimpleNamespace(isup=name != "unplugged") for name in interfaces}
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: found)
    monkeypatch.setattr(psutil, "net_if_stats", lambda: states)

    assert address.hosts("0.0.0.0") == ["192.168.8.2", "172.17.0.1", "127.0.0.1"]


def test_a_link_made_on_the_servers_own_screen_has_the_address_that_phones_use(app, member):
    with app.app_context():
        address.remember("https://192.168.8.2:8000")

    assert link(member, base_url="https://localhost:8000") == "https://192.168.8.2:8000"
    assert link(member, base_url="https://engine.local:8000") == "https://engine.local:8000"


def test_forwarded_headers_are_believed_only_behind_a_proxy(data, client, member):
    def forwarded_guesses(client):
        guess = {"code": "wrong", "name": "Phone"}
        return {
            client.post("/api/v1/devices", json=guess, headers={"X-Forwarded-For": f"10.0.0.{n}"}).status_code
            for n in range(wrong_codes.LIMIT + 1)
        }

    proxied = create_app(settings_of(data, behind_proxy=True))
    forwarded = {"X-Forwarded-Proto": "https", "X-Forwarded-Host": "mayday.test"}
    forwarded["Authorization"] = f"Bearer {member.token}"

    assert link(proxied.test_client(), headers=forwarded) == "https://mayday.test"
    assert link(client, headers=forwarded) == "http://127.0.0.1:8000"
    assert forwarded_guesses(proxied.test_client()) == {403}
    assert forwarded_guesses(client) == {403, 429}
    close(proxied)
