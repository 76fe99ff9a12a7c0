"""Open a room, or a demonstration."""

from typing import Any

import streamlit as st

from core.text.errors import InputError
from core.text.language import current, tr
from core.worksheet.fields import asks
from core.workshop import demo, own_rooms, rooms
from ui import owner, preferences
from ui.text import plain, problem
from ui.widgets import widget
from ui.workshop import visitor

START = {"factors": "current", "venue": "", "attendees": 100, "days": 1}
LATEST_ROOMS = 5


def _settings(kind: str) -> dict[str, Any]:
    """A room that is given no title has one in each reader's language."""
    described, own = asks(rooms.NewRoom), current().code
    title = described["title"]
    settings = {
        "method": kind,
        "title": st.text_input(title.label, key="room:title", max_chars=title.longest, placeholder=tr(rooms.UNTITLED)),
        "country": widget(described["country"], "room:country", preferences.country(), optional=True),
        # The key holds the page's language, so that this follows it when it changes.
        "language": widget(described["language"], f"room:language:{own}", own),
    }
    keys = ("factors", *(rooms.EVENT_DETAILS if kind == "event" else ()))
    return settings | {key: widget(described[key], f"room:{key}", START[key]) for key in keys}


def _open(settings: dict[str, Any], rehearsal: bool) -> None:
    room, secret = rooms.create({key: value for key, value in settings.items() if value}, rehearsal)
    if rehearsal:
        demo.answer(room)
    own_rooms.claim(owner.current(), room.code, secret)
    st.query_params.from_dict({"room": room.code, "view": "host"})
    st.rerun()


def _own_rooms() -> None:
    """The latest of the rooms that this visitor hosts. My work lists them all."""
    for listed in own_rooms.listed(owner.current())[:LATEST_ROOMS]:
        label = plain(tr("Back to {room} ({code})", room=listed.room.label, code=listed.room.code))
        address = {"room": listed.room.code, "view": "host"}
        st.page_link("pages/workshop.py", label=label, icon=":material/meeting_room:", query_params=address)


def show() -> None:
    st.title(tr("Workshop"), anchor=False)
    st.markdown(
        tr(
            "Open a room and put its wall on the projector. People scan a QR code, answer on their phones in about two "
            "minutes, and then pledge actions. It needs no accounts and no internet."
        )
    )
    with st.container(border=True):
        kind = st.segmented_control(
            asks(rooms.NewRoom)["method"].label,
            rooms.KINDS,
            default="individual",
            required=True,
            format_func=rooms.KINDS.__getitem__,
            key="room:method",
        )
        with st.form("new room", enter_to_submit=False, border=False):
            with st.grid(3, min_column_width=220):
                settings = _settings(kind)
            with st.container(horizontal=True):
                real = st.form_submit_button(tr("Open a room"), type="primary", icon=":material/add:")
                rehearsal = st.form_submit_button(tr("Rehearse with simulated people"), icon=":material/smart_toy:")
    if real or rehearsal:
        try:
            _open(settings, rehearsal)
        except InputError as error:
            problem(error)
    st.link_button(
        tr("Join a room with its code"), f"{visitor.own_base()}/join", type="tertiary", icon=":material/smartphone:"
    )
    _own_rooms()
