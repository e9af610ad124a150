"""Reads a log as the board does. It knows no database and no clock.

The rules themselves are at home in web/src/incident. tests/records/test_agreement.py compares the whole
state of the two readings.
"""

from mayday.records.reading.incident import Incident, read

__all__ = ["Incident", "read"]
