"""Group commit: writes that arrive together share one transaction, and so one wait for the disk."""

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
Outcome = TypeVar("Outcome")


class SharedCommits(Generic[SomeJob, Outcome]):
    """`write` commits a batch of jobs, all or none, and marks them done.

    A job is never delayed to fill a batch.
    """

    def __init__(self, write: Callable[[list[SomeJob]], list[Outcome]]) -> None:
        self._write = write
        self._waiting: list[SomeJob] = []
        self._lock = threading.Lock()

    def run(self, job: SomeJob) -> list[Outcome]:
        """Writes this job with any that are waiting, and returns their outcomes.

        Empty if another call wrote it.
        """
        if db.session.registry.has():
            # Gives back its connection: a crowd of waiters must leave one for the writer.
            db.session.commit()
        self._waiting.append(job)
        sleep(0)  # Lets in the messages that have been read already.
        with self._lock:
            if job.is_done:
                return []
            together = [self._waiting.pop(0) for _ in range(len(self._waiting))]
            others = [each for each in together if each is not job]
            if others:
                # If the batch fails, each job is retried alone, so that only the one at fault gets the error.
                with suppress(SQLAlchemyError):
                    return self._write(together if len(others) < len(together) else [job, *others])
            return self._write([job])
