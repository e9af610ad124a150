"""Statements that every other write waits for. On SQLite they go straight to the driver.

There, SQLAlchemy's work on a statement and its values takes several times as long as the database's.
"""

from collections.abc import Sequence
from functools import cached_property
from operator import itemgetter
from typing import Any

from sqlalchemy import Connection, Insert, Select, Update
from sqlalchemy.dialects.sqlite import dialect

from mayday import sqlite

Values = dict[str, Any]


class Prepared:
    """`columns` are those that an insert or an update sets. No default is filled in.

    Nothing is converted, so use only text, numbers and booleans. SQLite returns a boolean as 0 or 1.
    """

    def __init__(
        self, statement: Select[*tuple[Any, ...]] | Insert | Update, columns: Sequence[str] = ()
    ) -> None:
        self._statement, self._columns = statement, list(columns)

    def read(self, connection: Connection, values: Values) -> Sequence[Sequence[Any]]:
        if connection.dialect.name != "sqlite":
            return connection.execute(self._statement, values).all()
        sql, keys = self._compiled
        with sqlite._driver_of(connection) as driver:
            return driver.execute(sql, [values[key] for key in keys]).fetchall()

    def write(self, connection: Connection, rows: list[Values]) -> None:
        if not rows:
            return
        if connection.dialect.name != "sqlite":
            connection.execute(self._statement, rows)
            return
        sql, keys = self._compiled
        with sqlite._driver_of(connection) as driver:
            driver.executemany(sql, map(itemgetter(*keys), rows))

    @cached_property
    def _compiled(self) -> tuple[str, Sequence[str]]:
        compiled = self._statement.compile(dialect=dialect(), column_keys=self._columns)
        return str(compiled), compiled.positiontup or ()
