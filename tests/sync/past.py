"""Writes into a log as if the server had received it some time ago."""

from unittest.mock import patch

from mayday.clock import now_ms
from mayday.sync import log


def append_ago(ago_ms, department_id, incident, events):
    """Call it in an app context. Like anything of the past, it is news to no connected device."""
    with patch.object(log, "now_ms", lambda: now_ms() - ago_ms), log.committed.muted():
        verdicts = log.append(department_id, incident, events, delivered_by="past")
    assert [each for each in verdicts if each["status"] != "accepted"] == []
