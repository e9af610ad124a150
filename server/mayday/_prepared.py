"""Statements on the paths where speed matters most. On SQLite they go straight to the driver.

There, SQLAlchemy's work on a statement and its values takes several times as long as the database's.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import cached_property
from itertools import chain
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
        with self.reading(connection, values) as rows:
            return list(rows)

    @contextmanager
    def reading(self, connection: Connection, values: Values) -> Iterator[Iterable[Any]]:
        """For a caller that may stop before the last row."""
        if connection.dialect.name != "sqlite":
            with connection.execute(self._statement, values) as result:
                yield chain.from_iterable(result.partitions(25))
            return
        sql, keys = self._compiled
        with sqlite._driver_of(connection) as driver, closing(driver.cursor()) as cursor:
            yield cursor.execute(sql, [values[key] for key in keys])

    def scalar(self, connection: Connection, values: Values) -> Any:
        """The first value of the first row, or None."""
        rows = self.read(connection, values)
        return rows[0][0] if rows else None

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
