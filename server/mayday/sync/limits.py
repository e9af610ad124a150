"""How much one device may send at once, so that it cannot hold up the others."""

EVENT_BYTES = 64 * 1024
EVENT_DEPTH = 16
MESSAGE_BYTES = 1024 * 1024
MESSAGE_EVENTS = 1000

# It goes into addresses and file names.
INCIDENT_ID = r"[A-Za-z0-9][A-Za-z0-9._-]{0,99}\Z"
