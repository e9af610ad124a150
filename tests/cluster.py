"""A PostgreSQL cluster of the tests' own, which listens only on a socket in a private folder."""

import os
import shutil
import signal
import subprocess
import tempfile
import time
from itertools import count
from pathlib import Path

import psycopg

from tests.server_process import PATIENCE_S

MISSING = "PostgreSQL is not installed, so only SQLite was tested. On Debian: apt install postgresql"
# It refuses to run as root.
ACCOUNT = (
    {"user": "postgres", "group": "postgres", "extra_groups": []}
    if hasattr(os, "geteuid") and os.geteuid() == 0
    else {}
)
ACCESS = "local all guarded scram-sha-256\nlocal all all trust\n"
# With synchronous_commit off here, a commit survives a crash only because the server insists on it.
SETTINGS = ("listen_addresses=", "synchronous_commit=off", "autovacuum=off", "shared_buffers=16MB")


def programs():
    """Their folder, or None. Debian keeps it off the PATH."""
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    return found and Path(found).resolve().parent


class Cluster:
    """Its databases belong to `mayday`, who is no superuser. The role `guarded` must give a password."""

    def __init__(self, *, fsync=False):
        self._settings = (*SETTINGS, f"fsync={fsync}")
        self._numbers = count()

    def __enter__(self):
        # Not in pytest's folders, which another account may not enter.
        self.folder = Path(tempfile.mkdtemp(prefix="mayday-postgresql-"))
        if ACCOUNT:
            shutil.chown(self.folder, ACCOUNT["user"])
        initdb = [programs() / "initdb", "--pgdata=data", "--username=postgres", "--auth=trust", "--no-sync"]
        initdb += ["--encoding=UTF8", "--no-locale"]
        subprocess.run(initdb, cwd=self.folder, check=True, stdout=subprocess.DEVNULL, **ACCOUNT)
        (self.folder / "data" / "pg_hba.conf").write_text(ACCESS)
        self.start()
        self.run("CREATE ROLE mayday LOGIN")
        return self

    def __exit__(self, *_):
        self.crash()
        shutil.rmtree(self.folder)

    def start(self):
        command = [programs() / "postgres", "-D", "data", "-k", self.folder]
        command += [f"--{each}" for each in self._settings]
        with (self.folder / "log").open("a") as log:
            self._process = subprocess.Popen(command, cwd=self.folder, stderr=log, **ACCOUNT)
        deadline = time.monotonic() + PATIENCE_S
        while True:
            try:
                return self.run("SELECT 1")
            except psycopg.OperationalError:
                is_starting = self._process.poll() is None and time.monotonic() < deadline
                assert is_starting, (self.folder / "log").read_text()
                time.sleep(0.02)

    def stop(self):
        self._process.send_signal(signal.SIGINT)
        self._process.wait(PATIENCE_S)

    def crash(self):
        """Ends every process of the cluster at once, with nothing more written."""
        self._process.send_signal(signal.SIGQUIT)
        self._process.wait(PATIENCE_S)

    def run(self, statement, database="postgres"):
        """As the superuser. Returns the rows, if there are any."""
        with psycopg.connect(self.url(database, "postgres"), autocommit=True) as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else None

    def url(self, database, login="mayday"):
        return f"postgresql://{login}@/{database}?host={self.folder}&port=5432"

    def create(self, template="template0", options=""):
        """Returns the new database's name."""
        name = f"test_{next(self._numbers)}"
        self.run(f"CREATE DATABASE {name} OWNER mayday TEMPLATE {template} {options}")
        return name

    def drop(self, database):
        self.run(f"DROP DATABASE {database} WITH (FORCE)")
