"""Ties a test's data folder to its PostgreSQL database, so that whatever is given the folder finds both."""

from pathlib import Path

from mayday.settings import Settings

NOTE = "mayday-test-database"


def tie(data, url):
    data.mkdir(exist_ok=True)
    (data / NOTE).write_text(url)
    return data


def url_of(data):
    """None for SQLite."""
    note = Path(data, NOTE)
    return note.read_text() if note.is_file() else None


def settings_of(data, **more):
    return Settings(data, url_of(data), **more)
