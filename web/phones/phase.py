"""`/join/phase`: server-sent events that tell a phone the room's phase, by an id that no language changes."""

import asyncio
import signal
import threading
import time
from collections.abc import AsyncIterator
from functools import lru_cache
from typing import Any

from starlette.requests import Request
from starlette.responses import Response, StreamingResponse

from core.storage.database import StorageError
from core.text.errors import InputError
from core.text.language import speaking
from core.workshop import rooms
from web.phones.languages import NEVER_SHARED, language_of, refusal
from web.phones.page import room_of

LOOK_SECONDS, QUIET_SECONDS = 1, 20
GONE = "gone"
stopping = threading.Event()


@lru_cache(maxsize=1000)
def _phase(code: str, _moment: int) -> str | None:
    """The store is read once in each moment, however many phones listen. None if it cannot be read."""
    try:
        return rooms.get(code).phase
    except InputError as error:
        return None if isinstance(error, StorageError) else GONE


async def _events(code: str, phase: str) -> AsyncIterator[str]:
    yield f"retry: 2000\ndata: {phase}\n\n"
    said = time.monotonic()
    while phase != GONE and not stopping.is_set():
        await asyncio.sleep(LOOK_SECONDS)
        now = time.monotonic()
        latest = _phase(code, int(now * 4)) or phase
        if latest != phase or now - said > QUIET_SECONDS:
            phase, said = latest, now
            yield f"data: {phase}\n\n"


async def stream(request: Request) -> Response:
    try:
        with speaking(language_of(request)):
            room = room_of(request)
    except InputError as error:
        return refusal(str(error), 404)
    headers = NEVER_SHARED | {"X-Accel-Buffering": "no"}
    return StreamingResponse(_events(room.code, room.phase), headers=headers, media_type="text/event-stream")


def end_streams_at_a_signal() -> None:
    """A server that is asked to stop waits for its replies, and these would never end."""
    for number in (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ():
        if callable(before := signal.getsignal(number)):

            def handle(*arguments: Any, before: Any = before) -> None:
                stopping.set()
                before(*arguments)

            signal.signal(number, handle)
