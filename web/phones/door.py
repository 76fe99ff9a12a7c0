"""A second listener, which opens the phones' routes and nothing else to one of this computer's networks."""

import json
import socket
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.requests import HTTPConnection
from starlette.responses import RedirectResponse
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send

from core.storage.database import data_folder
from core.text.errors import InputError
from core.text.language import speaking, tr
from core.workshop.addresses import lan_addresses
from web.phones import page, phase
from web.phones.languages import language_of, refusal

ROUTES = [Route("/join", page.join, methods=["GET", "POST"]), Route("/join/phase", phase.stream)]
PORTS_TRIED, BACKLOG = 10, 2048
# After a crash the door opens again by itself, but not on another day.
REOPEN_WITHIN_SECONDS = 6 * 3600

PHONES_ONLY = Starlette(routes=[*ROUTES, Route("/", RedirectResponse("join"))])
_lock = threading.Lock()


@dataclass(frozen=True)
class Door:
    address: str
    port: int
    server: uvicorn.Server
    thread: threading.Thread

    @property
    def url(self) -> str:
        return f"http://{self.address}:{self.port}"


_open: list[Door] = []


def current() -> Door | None:
    return next(iter(_open), None)


def _note() -> Path:
    return data_folder() / "open-to-phones.json"


async def _app(scope: Scope, receive: Receive, send: Send) -> None:
    """It answers only to its own address, so that another site cannot point its name at it."""
    request = HTTPConnection(scope)
    app: ASGIApp = PHONES_ONLY
    if request.headers.get("Host", "").partition(":")[0] != scope["server"][0]:
        with speaking(language_of(request)):
            app = refusal(tr("Use the address that is on the wall."), 400)
    await app({**scope, "by_the_door": True}, receive, send)


def _listen(address: str, port: int) -> socket.socket:
    """On the pages' own port if that is free at this address, so that the link stays the same from day to day."""
    for each in range(port, min(port + PORTS_TRIED, 65_536)):
        with suppress(OSError):
            return socket.create_server((address, each), backlog=BACKLOG)
    raise InputError(
        tr("Rootprint could not listen at {address}. Choose another address, or check the network.", address=address)
    )


def close() -> None:
    with _lock:
        while _open:
            door = _open.pop()
            door.server.should_exit = True
            door.thread.join(5)
        with suppress(OSError):
            _note().unlink()


def open_at(address: str, port: int) -> Door:
    if address not in lan_addresses():
        raise InputError(tr("This computer no longer has that address. Choose another."))
    close()
    with _lock:
        listener = _listen(address, port)
        config = uvicorn.Config(
            _app,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            log_config=None,
            log_level="critical",
            timeout_graceful_shutdown=1,
            backlog=BACKLOG,
        )
        server = uvicorn.Server(config)
        door = Door(
            address,
            listener.getsockname()[1],
            server,
            threading.Thread(target=server.run, args=([listener],), daemon=True),
        )
        door.thread.start()
        _open.append(door)
        with suppress(OSError):
            _note().write_text(json.dumps([address, door.port]), encoding="utf-8")
    return door


def reopen_after_a_crash() -> None:
    with suppress(OSError, ValueError, TypeError):
        if time.time() - _note().stat().st_mtime < REOPEN_WITHIN_SECONDS:
            address, port = json.loads(_note().read_text(encoding="utf-8"))
            open_at(str(address), int(port))
