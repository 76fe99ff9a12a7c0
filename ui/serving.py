"""What Streamlit's server needs beyond `config.toml`, however the app is started."""

import os
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from urllib.parse import urlsplit

import streamlit as st
from starlette.datastructures import Headers
from starlette.middleware import Middleware
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from core.workshop.addresses import PUBLIC_URL_VARIABLE, is_loopback
from ui import streamlit_internals
from web import routes
from web.owner_cookie import OwnerCookie
from web.phones import door

LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")
UNKNOWN_HOST = "This Rootprint does not answer to that name. Behind a proxy, start it with --public-url."


def allowed_hosts(listens_on: str | None, *public_names: str | None) -> list[str]:
    """The names to answer to; none means any. On loopback, a strange name is another site's, pointed at us."""
    if not is_loopback(listens_on):
        return []
    return list(dict.fromkeys(filter(None, (*LOOPBACK_NAMES, listens_on, *public_names))))


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    if not st.get_option("server.allowedHosts"):
        public = urlsplit(os.environ.get(PUBLIC_URL_VARIABLE, "")).hostname
        names = allowed_hosts(st.get_option("server.address"), st.get_option("browser.serverAddress"), public)
        streamlit_internals.set_allowed_hosts(names)
    streamlit_internals.stop_address_lookups()
    with routes.running():
        yield


class KnownHostsOnly:
    """Holds plain requests to `server.allowedHosts`, which Streamlit applies only to its websocket."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refused = scope["type"] == "http" and not streamlit_internals.is_host_allowed(Headers(scope=scope).get("host"))
        await (PlainTextResponse(UNKNOWN_HOST, 400) if refused else self.app)(scope, receive, send)


class PhonesFirst:
    """Hands a phone's request straight to its route. Streamlit's own middleware would add half to its cost."""

    def __init__(self, app: ASGIApp) -> None:
        self.app, self.paths = app, {route.path for route in door.ROUTES}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        await (door.PHONES_ONLY if scope["type"] == "http" and scope["path"] in self.paths else self.app)(
            scope, receive, send
        )


MIDDLEWARE = [Middleware(KnownHostsOnly), Middleware(PhonesFirst), Middleware(OwnerCookie)]
