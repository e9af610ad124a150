"""Counts the Maydays that nobody ended. It runs in a subprocess, and so imports no database."""

from dataclasses import replace

from mayday.records.source import Source


def count_each(sources: list[Source]) -> list[int]:
    return [_count(source) for source in sources]


def _count(source: Source) -> int:
    """In all its logs, which make several boards if a join was taken back."""
    unread, number = set(source.bodies), 0
    while unread:
        incident = replace(source, incident_id=unread.pop()).incident
        unread -= incident.logs.keys()
        number += sum(mayday.open for mayday in incident.maydays)
    return number
