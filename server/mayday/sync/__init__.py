"""Each incident's append-only log, and the routes and socket that keep devices in step with it."""
