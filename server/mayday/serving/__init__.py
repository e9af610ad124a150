"""The process that serves the app: its listener, certificates and workers."""
