"""What is in a test's database, whichever kind it is."""

import subprocess

from mayday.app import connected
from mayday.database import db
from tests.cluster import programs
from tests.databases import settings_of, url_of


def rows(data, statement):
    """Runs it, commits, and returns its rows."""
    with connected(settings_of(data)), db.engine.begin() as connection:
        result = connection.exec_driver_sql(statement)
        return result.all() if result.returns_rows else []


def every_byte(data):
    if url := url_of(data):
        return subprocess.run([programs() / "pg_dump", url], capture_output=True, check=True).stdout
    return b"".join(file.read_bytes() for file in data.iterdir() if file.is_file())
