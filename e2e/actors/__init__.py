"""The people at a fire, each with a device. Tests tell their story through these."""

from e2e.actors.command import Command
from e2e.actors.crew import Officer, RitLeader
from e2e.actors.dispatch import Dispatcher

__all__ = ["Command", "Dispatcher", "Officer", "RitLeader"]
