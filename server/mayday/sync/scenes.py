"""Which devices are at each incident, and when each was last heard. None of it is stored."""

import hashlib
import json
from dataclasses import dataclass, field
from typing import Any

from mayday.clock import DAY_MS, now_ms

MOST_DEVICES = 1000
FORGET_MS = DAY_MS


@dataclass
class _Scene:
    devices: dict[str, dict[str, str]] = field(default_factory=dict)
    heard_ms: dict[str, int] = field(default_factory=dict)
    latest_ms: int = 0
    version: str = ""


class Scenes:
    def __init__(self) -> None:
        self._scenes: dict[tuple[str, str], _Scene] = {}

    def heard(self, department_id: str, announcement: dict[str, str], at_ms: int) -> None:
        scene = self._scenes.setdefault((department_id, announcement["incident"]), _Scene())
        device = announcement["device"]
        if device not in scene.devices and len(scene.devices) == MOST_DEVICES:
            longest_silent = min(scene.heard_ms, key=scene.heard_ms.__getitem__)
            del scene.devices[longest_silent], scene.heard_ms[longest_silent]
        scene.heard_ms[device] = scene.latest_ms = at_ms
        if scene.devices.get(device) != announcement:
            scene.devices[device] = announcement
            scene.version = hashlib.sha256(json.dumps(scene.devices).encode()).hexdigest()[:12]

    def report(self, department_id: str, incident_id: str, held_version: str | None) -> dict[str, Any]:
        """It goes to every device at every ping, so the list itself is sent only when it has changed."""
        scene, now = self._scenes[department_id, incident_id], now_ms()
        silent_s = [max(0, now - heard_ms) // 1000 for heard_ms in list(scene.heard_ms.values())]
        listed = {} if held_version == scene.version else {"devices": list(scene.devices.values())}
        return {"incident": incident_id, "version": scene.version, "silent_s": silent_s, **listed}

    def forget_old(self) -> None:
        oldest_ms = now_ms() - FORGET_MS
        for key, scene in list(self._scenes.items()):
            if scene.latest_ms < oldest_ms:
                del self._scenes[key]
