"""What each event type is built from."""

from collections.abc import Callable
from typing import Any, TypeVar, Unpack

from marshmallow import INCLUDE, Schema, fields, validate

from mayday.events._traits import TRAITS, Declared, Traits

EVENT_TYPES: dict[str, type["Data"]] = {}


class Data(Schema):
    """The `data` of an event. Unknown keys pass, so that a newer app can use an older server."""

    class Meta:
        unknown = INCLUDE


DataT = TypeVar("DataT", bound=type[Data])


def event(type_name: str, **traits: Unpack[Declared]) -> Callable[[DataT], DataT]:
    """Registers a schema as the `data` of an event type. `_traits.py` says what each trait means."""

    def register(schema: DataT) -> DataT:
        EVENT_TYPES[type_name] = schema
        references = (name for name, field in schema().fields.items() if field.metadata.get("names_event"))
        TRAITS[type_name] = Traits(traits, tuple(references))
        return schema

    return register


class Flag(fields.Boolean):
    """True or false and nothing else: events are stored as sent, so "yes" would reach devices as is."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> bool:
        if not isinstance(value, bool):
            raise self.make_error("invalid")
        return value


def described(about: str) -> dict[str, str]:
    return {"description": about} if about else {}


def text(about: str = "", *, required: bool = False, names_event: bool = False) -> fields.String:
    """With `names_event` it holds the id of another event, which this one then sorts after."""
    return fields.String(required=required, metadata={**described(about), "names_event": names_event})


def texts(about: str = "", *, required: bool = False, names_event: bool = False) -> fields.List[str]:
    metadata = {**described(about), "names_event": names_event}
    return fields.List(fields.String(), required=required, metadata=metadata)


def flag(about: str = "") -> Flag:
    return Flag(metadata=described(about))


def one_of(*choices: str, about: str = "", required: bool = False) -> fields.String:
    return fields.String(required=required, validate=validate.OneOf(choices), metadata=described(about))


def whole(low: int, high: int, about: str = "", *, required: bool = False) -> fields.Integer:
    return fields.Integer(
        strict=True, required=required, validate=validate.Range(low, high), metadata=described(about)
    )


def id_of(what: str, *, names_event: bool = False) -> fields.String:
    return text(f"The id of {what}.", required=True, names_event=names_event)


def people() -> fields.List[str]:
    return texts("The ids of the people.", required=True)


def clears(what: str) -> fields.List[str]:
    """Good news names the bad news that its author had seen, and clears nothing else."""
    about = f"The ids of {what} that the author had seen. Nothing else is cleared."
    return texts(about, required=True, names_event=True)
