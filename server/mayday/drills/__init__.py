"""Drills: scenarios, the player that acts them out in a log, and the debrief."""
