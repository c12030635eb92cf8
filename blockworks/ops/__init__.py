"""Running a server: serve, the worker, backups and the health check."""
