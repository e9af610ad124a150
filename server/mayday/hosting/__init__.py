"""What a host needs around the API: the app's files, addresses and links, HTTPS, logs and backups."""
