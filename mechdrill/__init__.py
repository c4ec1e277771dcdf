"""The service: settings, URLs, the command, the server and the Django apps."""
