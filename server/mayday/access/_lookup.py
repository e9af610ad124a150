"""Says whose a code is, so that a device can ask before it leaves its own department."""

from typing import Any

from marshmallow import Schema, fields, validate

from mayday.access import codes, wrong_codes
from mayday.access.models import ROLES, Department
from mayday.access.schemas import DepartmentName, Request
from mayday.database import db
from mayday.events.base import described, one_of, text


class CodeQuery(Request):
    code = text("Case, spaces and dashes do not matter.", required=True)
    department = fields.String(
        validate=validate.Regexp(r"[A-Za-z0-9-]{0,100}\Z", error="Must be a department's id."),
        metadata=described("The id of the device's own department."),
    )


class CodeInfo(Schema):
    """What a code would give."""

    department = fields.Nested(DepartmentName, required=True)
    role = one_of(*ROLES, required=True)
    knows_department = fields.Boolean(
        required=True, metadata=described("Whether the device's own department is on this server.")
    )


def look_up(code: str, own_department_id: str, address: str) -> dict[str, Any]:
    grant = codes.find(code)
    if grant is None:
        raise wrong_codes.refusal_for(address)
    return {
        "department": db.session.get_one(Department, grant.department_id),
        "role": grant.role,
        "knows_department": db.session.get(Department, own_department_id) is not None,
    }
