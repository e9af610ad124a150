"""Lets writes that arrive together share a transaction, and so one wait for the disk."""

import threading
from collections.abc import Callable
from contextlib import suppress
from time import sleep
from typing import Generic, Protocol, TypeVar

from sqlalchemy.exc import SQLAlchemyError

from mayday.database import db


class Job(Protocol):
    is_done: bool


SomeJob = TypeVar("SomeJob", bound=Job)


class SharedCommits(Generic[SomeJob]):
    """`write` commits its jobs, all or none, and marks them done. It never waits for a job to come."""

    def __init__(self, write: Callable[[list[SomeJob]], None]) -> None:
        self._write = write
        self._waiting: list[SomeJob] = []
        self._lock = threading.Lock()

    def run(self, job: SomeJob) -> None:
        self._waiting.append(job)
        sleep(0)  # Lets in the messages that have been read already.
        if job.is_done:
            return
        db.session.connection()  # Waiting for the pool while holding the lock could wait for ever.
        with self._lock:
            together = [self._waiting.pop(0) for _ in range(len(self._waiting))]
            if len(together) > 1:
                # Each then tries alone, and so gets the failure only if it is its own.
                with suppress(SQLAlchemyError):
                    self._write(together)
            if not job.is_done:
                self._write([job])
