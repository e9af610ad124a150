"""What a server that speaks HTTPS offers over plain HTTP: the way to HTTPS, and nothing else."""

import re
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from flask import Blueprint, Flask, current_app, redirect, render_template, request
from werkzeug import Response

from mayday.access.guard import public
from mayday.errors import Refusal

if TYPE_CHECKING:
    from mayday.hosting.authority import Authority


def insist_on_https(app: Flask, authority: "Authority | None") -> None:
    """With an authority of its own, the server first teaches the phone to trust it."""
    if authority:
        app.register_blueprint(_trust_page(authority))

    def turn_away_plain_http() -> Response | None:
        if request.is_secure or request.blueprint in ("trust", "health"):
            return None
        if request.path.startswith("/api/"):
            raise Refusal("This server speaks HTTPS. Use https://.", status=403, code="https_required")
        return redirect("/trust" if authority else f"https://{request.host}/")

    app.before_request_funcs[None].insert(0, turn_away_plain_http)


def is_needed() -> bool:
    return "trust" in current_app.blueprints


def page_at(origin: str) -> str:
    """Over plain HTTP, on the port of HTTPS."""
    host = urlsplit(origin).netloc
    return f"http://{host}/trust" if re.search(r":\d+$", host) else f"http://{host}:443/trust"


def _trust_page(authority: "Authority") -> Blueprint:
    blueprint = Blueprint("trust", __name__, url_prefix="/trust", template_folder="pages")

    @blueprint.get("")
    @public
    def page() -> str:
        return render_template("trust.html", authority=authority, app_url=f"https://{request.host}/")

    @blueprint.get("/style.css")
    @public
    def style() -> Response:
        return Response(render_template("trust.css"), mimetype="text/css")

    @blueprint.get("/mayday-board.crt")
    @public
    def certificate() -> Response:
        # Safari offers to install this type. Android must save the file, which the page's link asks for.
        return Response(authority.der, mimetype="application/x-x509-ca-cert")

    return blueprint
