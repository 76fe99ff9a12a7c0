"""What a visitor chooses once for every page. The browser remembers it, and suggests it at first."""

from functools import lru_cache
from typing import Any

import streamlit as st
from babel.core import get_global
from streamlit.runtime.scriptrunner import get_script_run_ctx

from core.reference.countries import country_names
from core.reference.places import country_named
from core.text import language
from core.text.catalogues import ENGLISH


def lasting() -> dict[str, Any]:
    """The part of a visit that outlasts an outage, since the browser holds a copy. It must be small, and plain data."""
    kept: dict[str, Any] = st.session_state.setdefault("lasting", {})
    return kept


def chosen() -> dict[str, str]:
    found: dict[str, str] = lasting().setdefault("chosen", {})
    return found


def choose(name: str, value: str) -> None:
    chosen()[name] = value
    st.session_state.setdefault("to_store", {})[f"chosen:{name}"] = f'"{value}"'
    speak()


def _language() -> str | None:
    """The language of the visitor whom this thread serves, if it serves one."""
    if get_script_run_ctx(suppress_warning=True) is None:
        return None
    return language.best_match(chosen().get("language"), st.context.locale)


# Callbacks and fragments run in new threads, before any line of a page.
language.finders.append(_language)


def speak() -> None:
    """Follow the visitor's language, after anything that may have changed it."""
    language.use(_language() or ENGLISH)


@lru_cache(maxsize=500)
def _country_of(time_zone: str | None) -> str | None:
    """A browser's language is often American English wherever it is, but its clock is local."""
    zone = get_global("zone_aliases").get(time_zone or "", time_zone)
    code = country_named(get_global("zone_territories").get(zone, "001"))
    return code if code in country_names() else None


def country() -> str | None:
    own = chosen().get("country")
    return own if own in country_names() else _country_of(st.context.timezone)
