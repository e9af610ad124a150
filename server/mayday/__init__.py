"""Mayday Board: the sync server, and everything else that need not run offline."""
