"""Each phone in its own language, over HTTP."""

import asyncio
import html
import re

import httpx
import pytest
from starlette.applications import Starlette
from starlette.testclient import TestClient

from core.text import language
from core.text.language import tr
from core.workshop import demo, hosting, rooms, store
from core.workshop.group import group
from tests.pseudo_language import CODE, untranslated
from web import scope_one
from web.phones import door

pytestmark = pytest.mark.usefixtures("with_pseudo")
APP = Starlette(routes=[*door.ROUTES, *scope_one.ROUTES])
EVENT = {"method": "event", "venue": "Bangkok", "attendees": 2000, "days": 2}
UNCHECKED = "This translation was made by an AI model. Native speakers have not checked it yet."


def phone_in(room, wish=CODE):
    client = TestClient(APP, "http://localhost", client=(room.code, 1), headers={"Accept-Language": wish})
    client.address = f"/join?room={room.code}"
    client.first = client.get(client.address)
    client.submit = lambda **form: client.post(client.address, data=form)
    return client


def language_of(reply):
    return re.search(r'<html lang="(\w+)"', reply.text)[1]


def english_in(reply):
    """What is left untranslated in a page, with the messages that its script shows."""
    page = re.sub(r"(?s)<(style|script|svg).*?</\1>", "", reply.text)
    messages = re.findall(r'(?:data-(?:sending|offline|unreached)|aria-label)="(.*?)"', page)
    text = html.unescape("\n".join([*messages, re.sub(r"<.*?>", "\n", page)]))
    return untranslated(text, [*language.own_names().values(), "Seoul", "xyz"])


@pytest.fixture
def room():
    return rooms.create({"method": "individual", "country": "IDN"})[0]


@pytest.mark.parametrize(
    "settings",
    [
        {"method": "individual", "country": "THA"},
        {"method": "individual", "country": "KOR", "factors": "published"},
        {"method": "household"},
        EVENT,
    ],
)
def test_a_phone_is_translated_in_every_phase(settings):
    room, secret = rooms.create(settings, demo=True)
    phone, number = phone_in(room), "nights.exact" if room.is_event else "kwh_per_month.exact"
    replies = [phone.first, phone.get("/join"), phone.get("/join?room=WRONG"), phone.get("/join/phase?room=WRONG")]
    replies += [phone.submit(do="pledge"), phone.submit(do="answer", team="1" * 31), phone.submit(team="1" * 9000)]
    replies += [phone.submit(do="answer", place="xyz", **{number: typed}) for typed in ("xyz", "-1", "1")]
    replies.append(phone.post(phone.address, headers={"Origin": "null"}))
    replies.append(phone.submit(do="answer", place="Seoul", people="1", **{number: "9" if room.is_event else "19000"}))
    demo.answer(room)
    replies += [
        phone.get(phone.address),
        phone.get(f"{phone.address}&edit=1"),
        phone.submit(do="pledge", pledge="recycle"),
    ]
    hosting.go_to(room.code, secret, room.steps[-1])
    replies += [phone.get(phone.address), phone.submit(do="pledge", pledge="recycle")]
    rooms.move_to(room.code, secret, "closed")
    replies += [phone.submit(do="answer", place="Seoul"), phone.submit(do="withdraw")]
    assert {line for reply in replies for line in english_in(reply)} == set()
    assert {(each.headers["Cache-Control"], each.headers["Vary"]) for each in replies} == {
        ("no-store", "Accept-Language, Cookie")
    }


def test_the_browser_suggests_and_the_switch_is_remembered(room):
    phone, other = phone_in(room, f"xx-YY, {CODE};q=0.9, en;q=0.8"), phone_in(room, "xx")
    assert (language_of(phone.first), language_of(other.first)) == (CODE, "en")
    with language.speaking(CODE):
        assert tr(UNCHECKED) in phone.first.text and UNCHECKED not in other.first.text
    assert language_of(phone.submit(language="en")) == language_of(phone.get(phone.address)) == "en"
    assert language_of(other.submit(language="../xx")) == "en"


@pytest.mark.parametrize(
    ("code", "typed", "km"),
    [
        (CODE, "2,5", 2.5),
        (CODE, "2.5", 2.5),
        (CODE, "1,125", 1.125),
        ("en", "1,125", 1125),
        ("en", "๑๒", 12),
        ("id", "1.500", 1500),
    ],
)
def test_a_number_is_read_as_its_form_was_shown(room, code, typed, km):
    if code not in language.codes():
        pytest.skip(f"There is no catalogue for {code}.")
    phone, form = phone_in(room), {"do": "answer", "typed_in": code, "car_km_per_week.exact": typed}
    shown = re.search(r'name="car_km_per_week.exact" value="(.*?)"', phone.submit(**form, language="en").text)[1]
    assert float(shown) == km and not group(room.code).members
    phone.submit(**form)  # As a form that waited for the network would be, after the switch.
    assert group(room.code).members[0].answers["car_km_per_week"] == km


def test_what_is_stored_is_the_same_in_every_language():
    for settings in ({"method": "household"}, EVENT):
        room, _ = rooms.create(settings)
        for wish in ("en", CODE):
            phone_in(room, wish).submit(do="answer", place="Seoul", car_km_per_week="1.125", bins_per_week="0.25")
        first, second = group(room.code).members
        assert (first.answers_json, first.categories) == (second.answers_json, second.categories)


def test_a_place_outlasts_a_switch():
    room, _ = rooms.create(EVENT)
    phone = phone_in(room)
    phone.submit(do="answer", place="Seoul")
    label = html.unescape(re.search(r'name="place" value="(.*?)"', phone.get(f"{phone.address}&edit=1").text)[1])
    assert html.escape(label) in phone.submit(do="answer", place=label, language="en").text
    assert "From Seoul, South Korea" in phone.submit(do="answer", place=label).text


@pytest.mark.parametrize(("typed", "status", "words"), [("xyz", 400, "not a clear number"), ("1", 503, "read-only")])
def test_phones_whose_answers_are_written_together_keep_their_own_languages(room, typed, status, words):
    async def together():
        async with httpx.AsyncClient(transport=httpx.ASGITransport(APP), base_url="http://localhost") as client:
            form = {"do": "answer", "people.exact": typed}
            headers = [{"Accept-Language": wish, "Cookie": f"rootprint_person={wish * 20}"} for wish in (CODE, "en")]
            sent = (client.post(f"/join?room={room.code}", data=form, headers=each) for each in headers)
            return await asyncio.gather(*sent)

    if status == 503:
        with store.ROOMS.writing() as db:
            db.execute("PRAGMA query_only = ON")
    with TestClient(APP) as own_loop:
        made_up, english = own_loop.portal.call(together)
    assert (made_up.status_code, english.status_code) == (status, status)
    assert english_in(made_up) == [] and words in english.text


def test_the_scope_1_api_stays_english(room, in_pseudo):
    phone = phone_in(room)
    assert "is not known" in phone.post(scope_one.PATH, json={"monthlyUsage": {"smarch": 1}}).json()["error"]
