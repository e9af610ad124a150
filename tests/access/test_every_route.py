"""Walks the URL map, so that a new route cannot be left open or untested."""

import re

import pytest

from mayday.access.guard import declared_access

INCIDENT = "7b0e6a52-58f4-4c5e-9a57-0d0c6f1f7a01"
RANKS = ["public", "guest", "member", "admin"]

# Each addition to these two lists widens what a stranger or a visitor can reach.
PUBLIC = {
    "GET /",
    "GET /<>",
    "GET /<>/<>",
    "GET /healthz",
    "GET /api/v1/openapi.json",
    "POST /api/v1/devices",
    "POST /api/v1/invitations/lookup",
    "GET /api/v1/sync",
}
FOR_GUESTS = {
    "GET /api/v1/department",
    "GET /api/v1/devices/me",
    "PATCH /api/v1/devices/me",
    "POST /api/v1/devices/me/carry",
    "GET /api/v1/push",
    "PUT /api/v1/push",
    "DELETE /api/v1/push",
    "POST /api/v1/push/test",
    "GET /api/v1/incidents",
    "GET /api/v1/incidents/<>/events",
    "POST /api/v1/incidents/<>/events",
    "POST /api/v1/sync/messages",
}


def routes(app):
    for rule in app.url_map.iter_rules():
        for method in sorted(rule.methods - {"HEAD", "OPTIONS"}):
            yield (
                method,
                re.sub(r"<[^>]+>", "<>", rule.rule),
                declared_access(app.view_functions[rule.endpoint]),
            )


def test_strangers_and_guests_reach_only_the_routes_listed_here(app):
    by_access = {}
    for method, path, access in routes(app):
        by_access.setdefault(access, set()).add(f"{method} {path}")

    assert by_access.get(None) is None, "Put @allow(...) or @public on each route."
    assert by_access["public"] == PUBLIC
    assert by_access["guest"] == FOR_GUESTS


@pytest.mark.parametrize("role", ["stranger", "revoked", "guest", "member", "admin"])
def test_each_route_admits_the_roles_that_it_declares_and_no_other(app, client, join, admin, role):
    device = client
    if role == "revoked":
        device = join("admin")
        admin.delete(f"/api/v1/devices/{device.device}")
    elif role != "stranger":
        device = join(role, incident=INCIDENT if role == "guest" else None)

    for method, path, access in routes(app):
        if access == "public":
            continue
        reply = device.open(path.replace("<>", INCIDENT), method=method, json={})
        if role not in RANKS:
            assert reply.status_code == 401, (method, path)
        elif RANKS.index(role) < RANKS.index(access):
            assert (reply.status_code, reply.json["code"]) == (403, "forbidden"), (method, path)
        else:
            assert reply.status_code not in (401, 403) and reply.status_code < 500, (method, path)


def test_a_route_that_declares_nothing_is_closed_even_to_an_admin(app, join):
    app.add_url_rule("/api/v1/forgotten", "forgotten", lambda: "secret")
    app.testing = False

    reply = join("admin").get("/api/v1/forgotten")

    assert (reply.status_code, reply.json["code"]) == (500, "internal_server_error")
