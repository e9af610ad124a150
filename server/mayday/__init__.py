"""Mayday Board's server. Every name in this package is internal: see docs/development.md."""
