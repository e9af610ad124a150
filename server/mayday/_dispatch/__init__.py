"""Dispatch pages: reading them by a taught layout, and the mailbox that they arrive in."""
