"""The times that a clock was set back. Each device reports a setback for itself, and it counts once."""

from collections.abc import Sequence

from mayday.records.reading.facts import Fact

_SAME_STEP_MS = 10_000
_SAME_REPORT_MS = 60_000


def written_times(ordered: Sequence[Fact]) -> dict[Fact, int]:
    """When each event was written, by the clock as it now stands."""
    written_ms = {fact: fact.written_ms for fact in ordered}
    for reports in _with_late_reports(_alike(ordered)):
        # Only the first report moves other devices' events: by a later one, they may
        # have been using the new clock.
        first = _of_server(reports)
        for fact in ordered:
            for report in reports:
                since_ms = _earliest_since(reports) if report is first else report.data.get("since_ms")
                is_since = since_ms is None or written_ms[fact] >= since_ms
                if (
                    fact.clock < report.clock
                    and is_since
                    and (report is first or report.device == fact.device)
                ):
                    written_ms[fact] -= report.data["back_ms"]
                    break
    return written_ms


def _alike(ordered: Sequence[Fact]) -> list[list[Fact]]:
    setbacks: list[list[Fact]] = []
    for report in ordered:
        if report.type == "clock.moved" and report.data["moves"] != "none":
            same = [each for each in setbacks if all(_is_same(other, report) for other in each)]
            if same:
                same[-1].append(report)
            else:
                setbacks.append([report])
    return setbacks


def _of_server(reports: list[Fact]) -> Fact | None:
    return next((report for report in reports if report.data["moves"] == "all"), None)


def _earliest_since(reports: list[Fact]) -> int | None:
    """When the server's clock began to run fast. A device with no signal noticed late: take the earliest."""
    times = [each.data.get("since_ms") for each in reports if each.data["moves"] == "all"]
    return None if times[0] is None else int(min(each for each in times if each is not None))


def _with_late_reports(alike: list[list[Fact]]) -> list[list[Fact]]:
    """A device that had no signal reports all of the server's steps as one, of another size.

    If the setbacks that it missed account for that much, it is a late report of them.
    """
    setbacks: list[list[Fact]] = []
    for reports in alike:
        devices = {report.device for report in reports}
        missed, missed_ms = [], 0
        for earlier in reversed(setbacks):
            if step := _of_server(earlier):
                if any(report.device in devices for report in earlier):
                    break
                missed.append(earlier)
                missed_ms += step.data["back_ms"]
        step = _of_server(reports)
        if missed and step and step.data["back_ms"] < missed_ms + _SAME_STEP_MS:
            missed[0].extend(reports)
        else:
            setbacks.append(reports)
    return setbacks


def _is_same(earlier: Fact, later: Fact) -> bool:
    """Whether two reports are of one setback.

    A device's second report is a new setback, and so is one of the server's clock that
    follows one of a device's own.
    """
    may_be_new = earlier.device == later.device or (earlier.data["moves"], later.data["moves"]) == (
        "own",
        "all",
    )
    apart_ms = abs(earlier.written_ms - later.written_ms)
    if earlier.device == later.device:
        apart_ms = max(apart_ms, abs(earlier.data.get("since_ms", 0) - later.data.get("since_ms", 0)))
    is_new = may_be_new and apart_ms > _SAME_REPORT_MS
    return not is_new and bool(abs(earlier.data["back_ms"] - later.data["back_ms"]) < _SAME_STEP_MS)
