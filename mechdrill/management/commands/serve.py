import os
import signal
import sys
import threading
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import connections
from django.urls import reverse

from mechdrill.accounts.setup import issue_setup_token
from mechdrill.common import shelf
from mechdrill.courses.demo import demo_links
from mechdrill.installation import prepare_database
from mechdrill.server.clock import run_clock
from mechdrill.server.preflight import check_settings
from mechdrill.server.processes import adopt_children, running_workers
from mechdrill.server.static_files import collect_static_files
from mechdrill.server.web import LOOPBACK_FOR, claim, serve_web
from questions.versions import listed_questions


class Command(BaseCommand):
    help = "Migrate, load the bank and start the web server and a worker."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: this machine only)")
        parser.add_argument("--port", type=int, default=8000, help="0 takes any free port")
        parser.add_argument(
            "--processes",
            type=int,
            choices=range(1, 65),
            metavar="N",
            default=1,
            help="web processes; one a core suits an exam",
        )
        parser.add_argument("--no-worker", action="store_true", help="leave bulk jobs to `mechdrill worker`")
        parser.add_argument("--demo", action="store_true", help="load a demo course with marked work")

    def handle(
        self, *args: Any, host: str, port: int, demo: bool, processes: int, no_worker: bool, **options: Any
    ) -> None:
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # until the server takes the signals over
        if not 0 <= port <= 65535:
            raise CommandError("--port must be between 0 and 65535")
        try:
            address, port = claim(host, port)
        except OSError as error:
            raise CommandError(
                f"cannot listen on {host} port {port}: {error.strerror}; try another --host or --port"
            ) from None
        check_settings()
        prepare_database()
        shelf.clear()
        collect_static_files()  # here, so that the web processes do not race to do it
        name = LOOPBACK_FOR.get(host, host)
        name = f"[{name}]" if ":" in name else name
        has_names = os.environ.get("MECHDRILL_HOSTS") or settings.SITE_URL
        _allow_host("*" if address in LOOPBACK_FOR and not has_names else name)
        site = settings.SITE_URL or f"http://{name}:{port}"
        lines = [f"Mechdrill is running at {site}/", f"Data is kept in {settings.DATA_FOLDER}"]
        if token := issue_setup_token():
            lines.append(f"Create the administrator (works once): {site}{reverse('accounts:setup', args=[token])}")
        lines += demo_links(site) if demo else []
        if processes > 1:
            listed_questions()  # Compiled here, the bank is shared by the web processes that are forked.
        connections.close_all()  # The worker process must not inherit them.

        adopt_children()
        stopping = threading.Event()
        with running_workers(0 if no_worker else 1) as workers:

            def on_ready() -> None:
                threading.Thread(target=run_clock, args=[stopping, workers], daemon=True).start()
                print(*lines, "Press Ctrl-C to stop.", sep="\n", file=sys.stderr, flush=True)

            try:
                serve_web(address, port, processes, on_ready)
            finally:
                stopping.set()


def _allow_host(name: str) -> None:
    """In the settings for a forked worker, and in the environment for a spawned one."""
    settings.ALLOWED_HOSTS.append(name)
    os.environ["MECHDRILL_HOSTS"] = ",".join(settings.ALLOWED_HOSTS)
