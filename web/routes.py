"""Every plain route that stands beside the pages, however the app is started, and what they need while it runs."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from core.storage import database
from web import scope_one
from web.phones import door, phase

ROUTES = [*scope_one.ROUTES, *door.ROUTES]
OPEN_FILES = 10_000
GC_THRESHOLDS = (10_000, 10, 50)


def allow_many_connections() -> None:
    """Each phone holds two, and macOS starts a program with room for 256. Windows has no such limit."""
    with suppress(ImportError, OSError, ValueError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < OPEN_FILES:
            resource.setrlimit(resource.RLIMIT_NOFILE, (OPEN_FILES if hard < 0 else min(OPEN_FILES, hard), hard))


@contextmanager
def running() -> Iterator[None]:
    allow_many_connections()
    # A full collection stops a full room for half a second. `make bench` checks that memory stays level with fewer.
    gc.set_threshold(*GC_THRESHOLDS)
    phase.end_streams_at_a_signal()
    door.reopen_after_a_crash()
    yield
    if door.current():
        door.close()
    database.close_all()
