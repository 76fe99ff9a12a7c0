"""`/join`: one ordinary form. It is handled in the event loop, which is several times quicker than the thread pool."""

import os
import re
import threading
from functools import cache
from urllib.parse import parse_qs, urlsplit

from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from core.present.room import phone
from core.reference import places
from core.storage.database import StorageError
from core.text.errors import InputError
from core.text.language import current, speaking, tr
from core.work.owners import is_token, new_secret
from core.workshop import people, rooms
from core.workshop.addresses import PUBLIC_URL_VARIABLE, is_loopback
from core.workshop.questions import Form, first, questions, read_form, retyped
from core.workshop.rooms import NoSuchRoom, Room
from web.phones import languages
from web.phones.languages import NEVER_SHARED, SWITCH, TYPED_IN, language_of, refusal
from web.phones.writes import on_the_disk

COOKIE = "rootprint_person"
COOKIE_SECONDS = 60 * 24 * 3600
MOST_BYTES, MOST_FIELDS = 8192, 100
HEADERS = NEVER_SHARED | {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; "
        "connect-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
# The rooms that a phone, and not this computer's own browser, has reached.
reached: set[str] = set()


def room_of(request: Request) -> Room:
    asker = request.client.host if request.client else ""
    return rooms.look_up(request.query_params.get("room", ""), asker, request.headers.get("X-Forwarded-For", ""))


@cache
def _load_the_gazetteer() -> None:
    """While the first attendee types, and not while everyone waits."""
    threading.Thread(target=places.find, args=("서울",), daemon=True).start()


def _from_another_site(request: Request) -> bool:
    if (fetched_by := request.headers.get("Sec-Fetch-Site")) and fetched_by not in ("same-origin", "none"):
        return True
    origin = request.headers.get("Origin") or request.headers.get("Referer")
    ours = {request.headers.get("Host"), urlsplit(os.environ.get(PUBLIC_URL_VARIABLE, "")).netloc or None}
    return origin is not None and re.sub(r"^https?://([^/]*).*", r"\1", origin) not in ours


async def _form(request: Request) -> Form | None:
    """None if it is too large."""
    body = b""
    async for chunk in request.stream():
        if len(body := body + chunk) > MOST_BYTES:
            return None
    return None if body.count(b"&") >= MOST_FIELDS else parse_qs(body.decode(errors="replace"))


def _act(room: Room, person: str, action: str, form: Form) -> people.Mine | None:
    before = people.mine(room.code, person)
    if action == "withdraw":
        people.withdraw(room.code, person)
        return None
    if action == "pledge" and before:
        return people.save(room, person, before.answers, before.team, form.get("pledge", ()))
    if action != "answer":
        raise InputError(tr("Answer the questions first."))
    answers = read_form(room, form, before.answers if before else None)
    return people.save(room, person, answers, first(form, "team"), before.pledges if before else ())


def _page(html: str, status: int = 200) -> Response:
    return HTMLResponse(html, status, HEADERS)


def _room_page(request: Request, visit: phone.Visit, status: int = 200) -> Response:
    """The page's own script says `X-Page`, and needs no second copy of itself."""
    return _page(phone.room_page(visit, whole="X-Page" not in request.headers), status)


async def _post(request: Request, room: Room, person: str, form: Form, has_cookie: bool) -> Response:
    action, form = first(form, "do"), retyped(form, first(form, TYPED_IN) or current().code)
    try:
        if SWITCH in form:
            mine = people.mine(room.code, person)
            return _room_page(request, phone.Visit(room, mine, action == "answer", sent=form))
        if not has_cookie:
            raise InputError(
                tr(
                    "Nothing was saved yet. This page needs a cookie to know your answer again. Allow cookies, and "
                    "send it once more."
                )
            )
        mine = await on_the_disk(lambda: _act(room, person, action, form))
    except InputError as error:
        problems = {each.field.partition(".")[0]: each.message for each in error.problems}
        if not problems.keys() <= {"team", "place", *(each.key for each in questions(room))}:
            problems = {"": str(error)}
        unreadable = isinstance(error, StorageError)
        mine = None if unreadable else people.mine(room.code, person)
        visit = phone.Visit(room, mine, action == "answer", sent=form, problems=problems)
        return _room_page(request, visit, 503 if unreadable else 400)
    if "X-Page" in request.headers:
        return _room_page(request, phone.Visit(room, mine, done=action))
    return RedirectResponse(f"join?room={room.code}&done={action}", 303, HEADERS)


def _is_a_phone(request: Request) -> bool:
    passed_on = "X-Forwarded-For" in request.headers or "by_the_door" in request.scope
    return passed_on or not is_loopback(request.url.hostname)


async def _respond(request: Request, form: Form, person: str, has_cookie: bool) -> Response:
    query = request.query_params
    if not query.get("room"):
        return _page(phone.code_page(first(form, "room")))
    try:
        room = room_of(request)
        if _is_a_phone(request):
            reached.add(room.code)
        if room.is_event:
            _load_the_gazetteer()
        if request.method == "POST":
            return await _post(request, room, person, form, has_cookie)
        mine = people.mine(room.code, person)
        return _room_page(request, phone.Visit(room, mine, "edit" in query, query.get("done", "")))
    except InputError as error:
        status = 503 if isinstance(error, StorageError) else 404 if isinstance(error, NoSuchRoom) else 429
        return _page(phone.code_page(query["room"], str(error)), status)


async def join(request: Request) -> Response:
    """A person is a random token in a cookie. It is never put in the address, which people pass on to each other."""
    given, posted = request.cookies.get(COOKIE), request.method == "POST"
    person = given if given and is_token(given) else new_secret()
    foreign = posted and _from_another_site(request)
    try:
        form = await _form(request) if posted and not foreign else {}
    except ClientDisconnect:
        return Response(status_code=400)
    with speaking(code := language_of(request, form)):
        if foreign:
            return refusal(tr("Answers are taken only from Rootprint's own page."), 403)
        if form is None:
            return refusal(tr("This is far larger than any answer."), 413)
        response = await _respond(request, form, person, person == given)
    cookies = {COOKIE: person} if not posted or person != given else {}
    if SWITCH in form:
        cookies[languages.COOKIE] = code
    for name, value in cookies.items():
        response.set_cookie(
            name, value, COOKIE_SECONDS, httponly=True, samesite="lax", secure=request.url.scheme == "https"
        )
    return response
