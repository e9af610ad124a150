import os
import time

import pytest

from mayday import apart
from mayday.errors import Refusal


def test_work_is_done_in_another_process():
    assert apart.run_apart(os.getpid) != os.getpid()


def test_what_the_work_prints_does_not_spoil_its_result():
    assert apart.run_apart(print, "a library's chatter") is None


def test_work_that_never_ends_is_stopped(monkeypatch):
    monkeypatch.setattr(apart, "DEADLINE_S", 0.05)
    with pytest.raises(Refusal, match="was stopped"):
        apart.run_apart(time.sleep, 600)
