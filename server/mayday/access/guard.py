"""Each route declares who may call it. One that does not is closed to all."""

from collections.abc import Callable
from typing import Any, Literal, TypeVar, cast

from flask import current_app, g, request
from flask_smorest import Blueprint

from mayday.access.devices import Caller, authenticate
from mayday.access.models import Role, outranks
from mayday.errors import Refusal

View = TypeVar("View", bound=Callable[..., Any])
Access = Role | Literal["public"]


def allow(least: Role) -> Callable[[View], View]:
    """Opens a route to devices of this role and above."""
    return lambda view: _declare(view, least, security=[{"token": [least]}])


def public(view: View) -> View:
    """Opens a route to anyone."""
    return _declare(view, "public", security=[])


def _declare(view: View, access: Access, security: list[dict[str, list[Role]]]) -> View:
    documented: Any = Blueprint.doc(security=security)(view)
    documented.access = access
    return cast(View, documented)


def declared_access(view: Callable[..., Any]) -> Access | None:
    return getattr(view, "access", None)


def caller() -> Caller:
    """The device behind this request."""
    return cast(Caller, g.caller)


def check_request() -> None:
    """Runs before the view, and so before a stranger's body is read."""
    if request.endpoint is None:
        return
    access = declared_access(current_app.view_functions[request.endpoint])
    if access is None:
        raise RuntimeError(f"Put @allow(...) or @public on the route {request.endpoint}.")
    if access != "public":
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        g.caller = authenticate(token.strip() if scheme.lower() == "bearer" else "")
        require(access)


def require(least: Role) -> None:
    if outranks(least, caller().role):
        raise Refusal(f"Only the department's {least}s can do this. Ask one.", status=403, code="forbidden")
