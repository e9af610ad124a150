"""Push reads only some types of event. It must still find standing what the whole log leaves standing."""

import pytest

from mayday.push import _standing
from mayday.records.reading import read
from tests.records.logs import STORIES, story


@pytest.mark.parametrize("name", STORIES)
def test_the_events_that_push_leaves_out_change_no_alarm(name):
    fixture = story(name)
    lead, logs = fixture["incident"], fixture["logs"]

    for length in range(1, len(logs[lead]) + 1):
        whole = logs | {lead: logs[lead][:length]}
        part = {each: [e for e in log if e["type"] in _standing._BEARING] for each, log in whole.items()}
        found, truth = read(lead, part), read(lead, whole)
        for title in _standing.REVIVING:
            assert _standing._standing(found, title) == _standing._standing(truth, title), length
