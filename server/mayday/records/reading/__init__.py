"""Reads a log as the board does, as far as a record needs. It knows no database and no clock.

The rules themselves are at home in web/src/incident. The logs in tests/records/agreement hold both
readings to the same answers.
"""

from mayday.records.reading.incident import Incident, read

__all__ = ["Incident", "read"]
