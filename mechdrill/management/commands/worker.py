import os
import socket
import warnings
from typing import Any

from django.core.management import BaseCommand

from mechdrill.installation import await_database
from mechdrill.server.preflight import check_settings
from mechdrill.server.processes import die_with_parent


class Command(BaseCommand):
    help = "Run one Celery worker for bulk jobs. Start as many as you like, on any hosts."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        from celery.exceptions import SecurityWarning

        from mechdrill.celery import app

        # Celery warns about running as root because of pickled messages, and these are JSON.
        warnings.simplefilter("ignore", SecurityWarning)
        die_with_parent()
        check_settings()
        await_database()
        name = f"mechdrill-{os.getpid()}@{socket.gethostname()}"
        app.Worker(
            hostname=name,
            pool_cls="solo",
            concurrency=1,
            quiet=True,
            without_mingle=True,
            without_gossip=True,
            without_heartbeat=True,
        ).start()
