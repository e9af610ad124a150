"""Push reads only some types of event. It must still find standing what the whole log leaves standing."""

from mayday.push import _standing
from mayday.records.reading import read
from tests.records.test_agreement import SEEDS, play_fires


def test_the_events_that_push_leaves_out_change_no_alarm(tmp_path):
    for name, fire in play_fires(tmp_path, SEEDS).items():
        lead, logs = fire["incident"], fire["logs"]
        for share in (0.25, 0.5, 0.75, 1):
            whole = {each: log[: round(len(log) * share)] for each, log in logs.items()}
            part = {each: [e for e in log if e["type"] in _standing._BEARING] for each, log in whole.items()}
            found, truth = read(lead, part), read(lead, whole)
            for title in _standing.REVIVING:
                assert _standing._standing(found, title) == _standing._standing(truth, title), (name, share)
