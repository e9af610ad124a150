"""Which events the server may look into."""

from typing import Any


def is_readable(event: dict[str, Any]) -> bool:
    """A later version of a type is stored unchecked, so its data may have any shape."""
    return bool(event.get("version", 1) == 1)
