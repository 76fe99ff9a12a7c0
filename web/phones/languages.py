"""Which language a phone reads, and keeping a reply in one language from reaching a phone that reads another."""

from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse, Response

from core.text import language
from core.workshop.questions import Form, first

COOKIE = "rootprint_language"
# The names of the switch's buttons, and of the field in which a form says what language it was shown in.
SWITCH, TYPED_IN = "language", "typed_in"
NEVER_SHARED = {"Cache-Control": "no-store", "Vary": "Accept-Language, Cookie"}


def language_of(request: HTTPConnection, form: Form | None = None) -> str:
    """The one just chosen, or chosen before, or else the browser's. The form remembers for a phone with no cookies."""
    switched, shown_in = first(form or {}, SWITCH), first(form or {}, TYPED_IN)
    return language.best_match(switched, request.cookies.get(COOKIE), shown_in, request.headers.get("Accept-Language"))


def refusal(text: str, status: int) -> Response:
    return PlainTextResponse(text, status, NEVER_SHARED)
