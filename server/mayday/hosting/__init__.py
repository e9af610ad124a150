"""Running a server: the listener, the app's files, HTTPS, logs and backups."""
