"""Bring the database up to date, so that no command needs a set-up step."""

import logging
import time
from contextlib import suppress

from django.core.management import CommandError, call_command
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor

from questions.format.faults import QuestionError
from questions.versions import load_bank

_log = logging.getLogger(__name__)


def prepare_database() -> None:
    try:
        call_command("migrate", interactive=False, verbosity=0)
        load_bank()
    except OperationalError as error:
        raise CommandError(f"cannot use the database: {error}") from None
    except QuestionError as error:
        raise CommandError(f"the bank has a faulty question, so none of it was loaded:\n{error}") from None


def await_database() -> None:
    """For a worker, which may start before the web server has migrated, and must not race it to do so."""
    has_said = False
    while True:
        with suppress(OperationalError):
            migrations = MigrationExecutor(connection)
            if not migrations.migration_plan(migrations.loader.graph.leaf_nodes()):
                return
        if not has_said:
            _log.warning("waiting for the database; `mechdrill serve` sets it up")
        has_said = True
        connection.close()
        time.sleep(1)
