"""Times as a record prints them: in the department's zone, month first, on the 24-hour clock."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from mayday.records.reading.facts import EPOCH

_UNKNOWN = "time unknown"


class Times:
    def __init__(self, zone: str, start_ms: int, end_ms: int) -> None:
        self._zone = ZoneInfo(zone)
        self._start_ms = start_ms
        self.clocks_change = self._format(start_ms, "%z") != self._format(end_ms, "%z")
        """An hour may then come twice, so every time carries its zone."""

    def local(self, time_ms: int) -> datetime | None:
        """None if a wild clock has put it beyond the calendar."""
        try:
            return (EPOCH + timedelta(milliseconds=time_ms)).astimezone(self._zone)
        except OverflowError:
            return None

    def clock(self, time_ms: int, *, seconds: bool = True) -> str:
        return self._format(time_ms, ("%H:%M:%S" if seconds else "%H:%M") + " %Z" * self.clocks_change)

    def date(self, time_ms: int) -> str:
        return self._format(time_ms, "%m/%d/%Y")

    def day(self, time_ms: int) -> str:
        return self._format(time_ms, "%A %m/%d/%Y")

    def full(self, time_ms: int) -> str:
        return self._format(time_ms, "%m/%d/%Y %H:%M:%S %Z")

    def brief(self, time_ms: int, beside_ms: int | None = None) -> str:
        """With its date only if that differs from another time's, by default the incident's first."""
        same_day = self.date(time_ms) == self.date(self._start_ms if beside_ms is None else beside_ms)
        if same_day or not self.local(time_ms):
            return self.clock(time_ms)
        return f"{self.date(time_ms)} {self.clock(time_ms)}"

    def iso(self, time_ms: int) -> str:
        local = self.local(time_ms)
        return local.isoformat(timespec="milliseconds") if local else ""

    def _format(self, time_ms: int, pattern: str) -> str:
        local = self.local(time_ms)
        return local.strftime(pattern) if local else _UNKNOWN
