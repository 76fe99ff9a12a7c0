"""The start of every run of every page: take the user's changes and save them. Also, following other windows."""

import secrets
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import streamlit as st

from core.text import digits
from core.text.errors import InputError
from core.text.language import current
from core.work import from_browser
from core.workshop import own_rooms
from ui import bindings, owner, preferences
from ui.work import opening

WATCH_SECONDS = 3
# Rootprint 1.0 and 1.1 kept a host's secret in a cookie for each room.
OLD_HOST_COOKIE = "rootprint_host_"
_SCRIPT = Path(__file__).with_name("browser.js").read_text(encoding="utf-8")


def _arrive() -> None:
    """Once for each visit. The page works without any of this, so a failure waits for the next visit."""
    with suppress(InputError):
        owner.library().note_visit()
    with suppress(InputError):
        own_rooms.remove_expired()
    for name, secret in st.context.cookies.items():
        if name.startswith(OLD_HOST_COOKIE):
            with suppress(InputError):
                own_rooms.claim(owner.current(), name.removeprefix(OLD_HOST_COOKIE), secret)


def _take_in_from_the_browser() -> None:
    found = (st.session_state.get("browser") or {}).get("found")
    if not isinstance(found, dict) or "taken in" in st.session_state:
        return
    done, added = from_browser.take_in(owner.library(), {key: str(text) for key, text in found.items()})
    st.session_state["taken in"] = [] if owner.keeping().why_not_saved else done
    preferences.read_again()
    if added:
        moved = digits.counted(
            added,
            "{count} scenario that this browser kept is now in My work.",
            "{count} scenarios that this browser kept are now in My work.",
        )
        st.toast(moved, icon=":material/check:", duration="long")


def begin() -> None:
    """Call this first on every page."""
    preferences.use_language()
    opening.finish_going()
    bindings.take_changes()
    for draft in opening.drafts().values():
        draft.sync()
    if "visit" not in st.session_state:
        _arrive()
        st.session_state["visit"] = secrets.token_hex(8)
    _take_in_from_the_browser()


def tell_the_browser() -> None:
    data = {"language": current().code, "visit": st.session_state["visit"]}
    data["saved"] = st.session_state.get("taken in", [])
    with st.container(key="unseen-script"):
        st.components.v2.component("rootprint_browser", js=_SCRIPT)(
            data=data, key="browser", on_found_change=lambda: None
        )


def redraw_when(is_stale: Callable[[], bool]) -> None:
    """Draw the page again once another window has changed what it shows.

    The timer also makes a browser ask for the page as soon as a restarted server is back, before its next click.
    """
    is_part_of_the_page = True

    @st.fragment(run_every=WATCH_SECONDS)
    def watch() -> None:
        with suppress(InputError):
            if not is_part_of_the_page and is_stale():
                st.rerun()

    with st.container(key="unseen-timer"):
        watch()
    is_part_of_the_page = False
