"""What each `mayday` command does: read its flags, call a feature, and print."""
