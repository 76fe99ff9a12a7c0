"""The cookie that tells one visitor's work and rooms from another's.

The server sets it, and renews it with each page, since Safari drops a cookie that a script has set after a week.
"""

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from core.work.owners import is_token, new_secret

NAME = "rootprint_owner"
# The longest that browsers allow.
SECONDS = 400 * 24 * 3600


def _asks_for_a_page(request: HTTPConnection) -> bool:
    """A browser withholds its cookie from another site's frame or form, and a new one would then replace it."""
    is_whole_page = request.headers.get("Sec-Fetch-Dest", "document") == "document"
    return request.scope["method"] == "GET" and is_whole_page and "text/html" in request.headers.get("Accept", "")


def _cookie(request: HTTPConnection) -> str:
    token = request.cookies.get(NAME)
    is_secure = "https" in (request.url.scheme, request.headers.get("X-Forwarded-Proto"))
    attributes = f"Max-Age={SECONDS}; Path=/; HttpOnly; SameSite=Lax{'; Secure' * is_secure}"
    return f"{NAME}={token if is_token(token) else new_secret()}; {attributes}"


class OwnerCookie:
    """Middleware that adds the cookie to each page that a browser opens."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_cookie(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.append("Set-Cookie", _cookie(HTTPConnection(scope)))
                headers["Cache-Control"] = "private, no-cache"
            await send(message)

        wanted = scope["type"] == "http" and _asks_for_a_page(HTTPConnection(scope))
        await self.app(scope, receive, send_with_cookie if wanted else send)
