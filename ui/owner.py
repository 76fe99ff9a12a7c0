"""Who is at this browser, and where their work is kept."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import urlsplit

import streamlit as st

from core.text.language import marked
from core.work import store
from core.work.library import Library
from core.work.owners import COMPUTER, Owner, is_token, new_secret
from core.workshop.addresses import PROXY_VARIABLE, is_loopback
from web import owner_cookie

PROXY_HEADERS = ("X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "Forwarded", "X-Real-IP", "Via")
# Streamlit's Community Cloud empties an app's disk whenever it restarts.
COMMUNITY_CLOUD = ".streamlit.app"
NO_COOKIE = marked("This browser refuses Rootprint's cookie, so your work lasts only until you reload or close it.")
NO_DISK = marked("This copy of Rootprint has no lasting storage, so your work lasts only until you reload or close it.")


@dataclass(frozen=True)
class Keeping:
    """Where a visit's work goes. If that is only memory, `why_not_saved` says why, in English."""

    library: Library
    why_not_saved: str = ""


def _host_name(address: str | None) -> str:
    try:
        return urlsplit(address or "//localhost").hostname or ""
    except ValueError:
        return ""


def is_this_computer(ip_address: str | None, headers: Mapping[str, str], url: str | None) -> bool:
    """Whether a browser runs on the computer that serves it. Streamlit gives no address for one on loopback.

    A proxy on this computer connects from loopback too, so any sign of one makes everybody a visitor.
    """
    if os.environ.get(PROXY_VARIABLE) or any(name in headers for name in PROXY_HEADERS):
        return False
    if not is_loopback(st.get_option("browser.serverAddress")):
        return False
    names = (_host_name(url), _host_name(headers.get("Origin")), _host_name(f"//{headers.get('Host', 'localhost')}"))
    return all(map(is_loopback, (ip_address or "localhost", *names)))


def at_this_computer() -> bool:
    address = st.context.ip_address  # Under Streamlit's AppTest, which has no network, this is not text.
    return is_this_computer(address if isinstance(address, str) else None, st.context.headers, st.context.url)


def keeping_for(is_the_computer: bool, token: str | None, url: str | None) -> Keeping:
    if _host_name(url).endswith(COMMUNITY_CLOUD):
        return Keeping(Library(Owner(new_secret()), store.in_memory()), NO_DISK)
    if is_the_computer:
        return Keeping(Library(COMPUTER))
    if token and is_token(token):
        return Keeping(Library(Owner(token)))
    return Keeping(Library(Owner(new_secret()), store.in_memory()), NO_COOKIE)


def keeping() -> Keeping:
    if "keeping" not in st.session_state:
        token = st.context.cookies.get(owner_cookie.NAME)
        st.session_state["keeping"] = keeping_for(at_this_computer(), token, st.context.url)
    found: Keeping = st.session_state["keeping"]
    return found


def library() -> Library:
    return keeping().library


def current() -> Owner:
    return library().owner
