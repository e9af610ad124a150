"""Runs a job in a subprocess, so that no Mayday waits behind a spreadsheet or a PDF.

A thread would not do: it shares the interpreter's lock with the loop that serves every socket.
"""

import io
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from typing import Any, ParamSpec, TypeVar, cast

from mayday.errors import Refusal

DEADLINE_S = 120

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
Item = TypeVar("Item")

# More at once could take every core, or all the memory, of a vehicle's laptop.
_turns = threading.BoundedSemaphore(2)


def run_apart(work: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
    """`work` is a module's own function on plain data, with no database. Its `Refusal` is raised here.

    The new process imports `work`'s module, so keep that free of Flask and SQLAlchemy.
    """
    job = _YieldingBuffer()
    pickle.dump((work, args, kwargs), job)
    try:
        with _turns:
            done = subprocess.run(
                [sys.executable, "-P", "-m", __name__],
                input=job.getvalue(),
                stdout=subprocess.PIPE,
                timeout=DEADLINE_S,
                check=True,
            )
    except subprocess.TimeoutExpired:
        message = f"This took over {DEADLINE_S} seconds and was stopped. Try it with less."
        raise Refusal(message, status=503, code="too_slow") from None
    outcome = pickle.load(_YieldingBuffer(done.stdout))
    if isinstance(outcome, Refusal):
        raise outcome
    return cast(Result, outcome)


def giving_way(items: Iterable[Item], *, every: int) -> Iterator[Item]:
    """For a long loop that must stay in this process: it lets a Mayday through every so many items."""
    for count, item in enumerate(items, start=1):
        if count % every == 0:
            _give_way()
        yield item


def _give_way() -> None:
    time.sleep(1e-6)  # Unlike a sleep of no length, this has the sockets looked at.


class _YieldingBuffer(io.BytesIO):
    """pickle reads and writes a file 64 kB at a time, so a large job can give way between the pieces."""

    def read(self, size: int | None = -1, /) -> bytes:
        _give_way()
        return super().read(size)

    def write(self, data: Any, /) -> int:
        _give_way()
        return super().write(data)


def _do_job() -> None:
    if hasattr(os, "nice"):
        # With no core to spare, the server goes first. At the lowest priority, a job would all but stop.
        os.nice(10)
    # Whatever a library prints must not end up in the result.
    results, sys.stdout = sys.stdout.buffer, sys.stderr
    work, args, kwargs = pickle.load(sys.stdin.buffer)
    try:
        outcome = work(*args, **kwargs)
    except Refusal as refusal:
        outcome = refusal
    pickle.dump(outcome, results)


if __name__ == "__main__":
    _do_job()
