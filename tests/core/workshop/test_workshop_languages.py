"""The wall and the exports in the room's language."""

import html
import io
import re

import pytest
from pptx import Presentation

from core.present.room import group as workshop
from core.present.room.wall import wall_html
from core.text import language
from core.workshop import demo, event_room, hosting, rooms
from core.workshop.group import group
from tests.pseudo_language import CODE, untranslated
from tests.support import refusal, run

pytestmark = pytest.mark.usefixtures("with_pseudo")
JOIN = "http://127.0.0.1:8501/join?room=1"
EVENT = {"method": "event", "venue": "Bangkok", "attendees": 2000, "days": 2}
ROOMS = [{"method": "individual", "country": "THA"}, {"method": "household", "factors": "published"}, EVENT]


def wall_text(code, join_url=JOIN):
    page = re.sub(r"(?s)<style.*?</style>", "", wall_html(group(code), join_url))
    labels = re.findall(r'(?:alt|aria-label)="(.*?)"', page)
    return html.unescape("\n".join([*labels, re.sub(r"<.*?>", "\n", page)]))


@pytest.mark.parametrize("settings", ROOMS)
def test_every_step_and_slide_is_in_the_rooms_language_whoever_looks(settings):
    room, secret = rooms.create(settings | {"language": CODE}, demo=True)
    texts = [wall_text(room.code, None)]
    for filled in (False, True):
        if filled:
            demo.answer(room)
            for flagged in group(room.code).flagged:
                rooms.leave_out(room.code, secret, flagged.id, True)
        for step in room.steps:
            rooms.show_step(room.code, secret, step)
            texts.append(wall_text(room.code))
    for step in room.steps[-2:]:
        hosting.go_to(room.code, secret, step)
        texts.append(wall_text(room.code))
    rooms.move_to(room.code, secret, "closed")
    rooms.show_step(room.code, secret, "scan")
    texts.append(wall_text(room.code))
    deck = Presentation(io.BytesIO(workshop.slides(group(room.code))))
    texts += [shape.text_frame.text for slide in deck.slides for shape in slide.shapes if shape.has_text_frame]
    assert untranslated("\n".join(texts), [room.code, *demo.CITIES]) == []


@pytest.mark.parametrize("settings", ROOMS[1:])
def test_the_host_changes_the_words_and_nothing_else(settings):
    def exported():
        people = group(room.code)
        inputs = event_room.scenario(people)["inputs"] if room.is_event else None
        return workshop.anonymous_csv(people), inputs

    with language.speaking(CODE):
        room, secret = rooms.create(settings | {"title": "9B"})
        demo.answer(room)
        hosting.go_to(room.code, secret, "forest")
        before = exported()
        assert room.language == CODE and "That is the forest" not in wall_text(room.code)
        rooms.set_language(room.code, secret, "en")
        assert "That is the forest" in wall_text(room.code) and not re.search("[а-я]", wall_text(room.code))
    assert exported() == before
    assert "host link" in refusal(rooms.set_language, room.code, "", CODE)
    assert "not known" in refusal(rooms.set_language, room.code, secret, "xx")


def test_room_new_takes_a_language():
    for options, code in (((), "en"), (("--language", CODE), CODE)):
        assert rooms.get(run("room", "new", "--method", "individual", "--json", *options).json["code"]).language == code
