from contextlib import contextmanager

import psutil
import pytest


@contextmanager
def full_disk(server):
    """Every write of the server process to a file fails, as on a full disk, but with no need to mount one."""
    if not hasattr(psutil, "RLIMIT_FSIZE"):
        pytest.skip("Only Linux can limit another process's files.")
    process = psutil.Process(server.process.pid)
    before = process.rlimit(psutil.RLIMIT_FSIZE)
    process.rlimit(psutil.RLIMIT_FSIZE, (1, before[1]))
    try:
        yield
    finally:
        process.rlimit(psutil.RLIMIT_FSIZE, before)
