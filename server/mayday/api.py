"""The routes under /api/v1, and the OpenAPI document that describes them."""

from typing import Any

from flask import Flask
from flask_smorest import Api

from mayday import error_replies, vocabulary
from mayday.access import routes as access
from mayday.access.guard import public
from mayday.sync import messages, websocket
from mayday.sync import routes as log

PREFIX = "/api/v1"
BLUEPRINTS = [
    access.blueprint,
    log.blueprint,
    websocket.blueprint,
]


class MaydayApi(Api):  # type: ignore[misc]
    ERROR_SCHEMA = error_replies.Error


def register(app: Flask) -> Api:
    app.config.update(API_TITLE="Mayday Board", API_VERSION="1", OPENAPI_VERSION="3.1.0")
    api = MaydayApi(app)
    api.spec.components.security_scheme("token", {"type": "http", "scheme": "bearer"})
    vocabulary.describe(api.spec)
    messages.describe(api.spec)
    for blueprint in BLUEPRINTS:
        api.register_blueprint(blueprint, url_prefix=PREFIX)
    app.add_url_rule(f"{PREFIX}/openapi.json", "openapi", public(lambda: api.spec.to_dict()))
    error_replies.register(app)
    return api


def openapi() -> dict[str, Any]:
    """The document, without a data folder."""
    document: dict[str, Any] = register(Flask(__name__)).spec.to_dict()
    return document
