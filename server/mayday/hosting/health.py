"""Tells a monitor whether the server can do its work."""

from flask import Blueprint
from sqlalchemy import select

from mayday.access.guard import public
from mayday.access.models import Department
from mayday.database import db

blueprint = Blueprint("health", __name__)


@blueprint.get("/healthz")
@public
def healthz() -> dict[str, str]:
    db.session.execute(select(Department.id).limit(1))
    return {"status": "ok"}
