"""Runs the jobs of `run_apart` in the test's own process, since starting Python costs more than most jobs.

A job and its result are still pickled, and the job sees no Flask context. A real server is not affected.
"""

import contextvars
import pickle
import subprocess
from types import SimpleNamespace

from mayday import apart
from mayday.errors import Refusal


def keep_jobs_in_this_process(monkeypatch):
    monkeypatch.setattr(apart, "subprocess", SimpleNamespace(**vars(subprocess) | {"run": _run}))


def _run(_command, *, input, **_):
    work, args, kwargs = pickle.loads(input)
    try:
        outcome = contextvars.Context().run(work, *args, **kwargs)
    except Refusal as refusal:
        outcome = refusal
    return SimpleNamespace(stdout=pickle.dumps(outcome))
