"""What a visitor chooses once for every page. It is kept with their work, and their browser suggests it at first."""

from contextlib import suppress
from functools import lru_cache
from typing import Any

import streamlit as st
from babel.core import get_global

from core.reference.countries import country_names
from core.reference.places import country_named
from core.text import language
from core.text.catalogues import ENGLISH
from core.text.errors import InputError
from core.work.preferences import usable
from ui import owner, streamlit_internals

# A window keeps its own language and country while it is open, whatever is chosen in another.
FOR_THE_WINDOW = ("language", "country")


def _in_this_window() -> dict[str, Any]:
    held: dict[str, Any] = st.session_state.setdefault("preferences", {})
    return held


def get(name: str) -> Any:
    """One of `core.work.preferences.Preferences`, or None if it has not been chosen."""
    held, value = _in_this_window(), None
    if name in held:
        return held[name]
    with language.speaking(ENGLISH), suppress(InputError):
        value = usable({name: owner.library().preferences().get(name)}).get(name)
    if name in FOR_THE_WINDOW:
        held[name] = value
    return value


def choose(name: str, value: Any) -> None:
    """Keep a choice. One that cannot be saved still holds in this window."""
    held = _in_this_window()
    held[name] = value = usable({name: value})[name]
    with suppress(InputError):
        owner.library().prefer(name, value)
        if name not in FOR_THE_WINDOW:
            del held[name]
    use_language()


def read_again() -> None:
    """Follow preferences that were added from elsewhere, where this window has none."""
    st.session_state["preferences"] = {name: value for name, value in _in_this_window().items() if value}
    use_language()


def _language() -> str | None:
    """The language of the visitor whom this thread serves, if it serves one."""
    return language.best_match(get("language"), st.context.locale) if streamlit_internals.serves_a_visit() else None


# Callbacks and fragments run in new threads, before any line of a page.
language.finders.append(_language)


def use_language() -> None:
    """Follow the visitor's language, after anything that may have changed it."""
    language.use(_language() or ENGLISH)


@lru_cache(maxsize=500)
def _country_of(time_zone: str | None) -> str | None:
    """A browser's language is often American English wherever it is, but its clock is local."""
    zone = get_global("zone_aliases").get(time_zone or "", time_zone)
    code = country_named(get_global("zone_territories").get(zone, "001"))
    return code if code in country_names() else None


def country() -> str | None:
    own: str | None = get("country")
    return own if own in country_names() else _country_of(st.context.timezone)
