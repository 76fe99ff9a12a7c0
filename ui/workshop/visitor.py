"""Finding a room for this browser, and the addresses at which others reach it."""

import os
from urllib.parse import urljoin, urlsplit

import streamlit as st

from core.workshop import rooms
from core.workshop.addresses import PUBLIC_URL_VARIABLE, is_loopback
from web.phones import door


def room_for(typed: str) -> rooms.Room:
    """The room for a code. Only a code that this visit has not found before can count as a wrong guess."""
    found: dict[str, str] = st.session_state.setdefault("rooms_found", {})
    if typed in found:
        return rooms.get(found[typed])
    room = rooms.look_up(typed, str(st.context.ip_address), st.context.headers.get("X-Forwarded-For", ""))
    found[typed] = room.code
    return room


def own_base() -> str:
    return urljoin(st.context.url or "http://localhost:8501/", ".").rstrip("/")


def pages_base() -> str | None:
    """The address at which others reach every page of this Rootprint, if they can."""
    host = urlsplit(own_base()).hostname
    return os.environ.get(PUBLIC_URL_VARIABLE) or (None if is_loopback(host) or host == "0.0.0.0" else own_base())


def phones_base() -> str | None:
    """The address at which phones reach their page, if they can."""
    return opened.url if (opened := door.current()) else pages_base()
