"""Typing a place in any script, and picking among those that it may mean."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from core.methods.event_inputs import Located, label_of, shown_label
from core.reference import places
from core.reference.countries import country_names
from core.text.language import tr
from core.worksheet.fields import asks
from ui.calculator.draft import Draft
from ui.calculator.form import Form
from ui.text import plain

MOST_OFFERED = 6


def put(draft: Draft, place: places.Place) -> str:
    """Keep a place in the scenario, and return the name that it goes by there."""
    name = label_of(place.name, place.country)
    draft.set("inputs.places", (draft.get("inputs.places") or {}) | {name: Located.data(place)})
    return name


def shown(draft: Draft, name: str) -> str:
    """A place that was picked, in the reader's language. A name of the user's own stays as it is."""
    place = (draft.get("inputs.places") or {}).get(name) or {}
    parts = (place.get("name", ""), place.get("country", ""))
    return shown_label(*parts) if place and name == label_of(*parts) else name


def suggest_country(draft: Draft, place: places.Place) -> None:
    if place.country in country_names():
        draft.set("country", place.country)


def field(form: Form, name: str, then: Callable[[Draft, places.Place], Any] | None = None) -> None:
    """What is typed is replaced by what was understood. The other places of that name stay one click away."""
    key, draft = form.key(name), form.draft
    others = f"{key}:others"

    def take(place: places.Place) -> None:
        form.set(name, put(draft, place))
        if then:
            then(draft, place)

    def typed() -> None:
        text = st.session_state[key].strip()
        st.session_state[others] = found = places.matches(text, every=True)[:MOST_OFFERED]
        if found:
            take(found[0])
        else:
            form.set(name, text or None)

    ask = asks(form.model)[name]
    st.session_state[key] = shown(draft, str(form.get(name) or ""))
    st.text_input(
        ask.label, key=key, max_chars=ask.longest, help=ask.help, on_change=typed, placeholder=tr("Type a city")
    )
    labelled = {label_of(each.name, each.country): each for each in reversed(st.session_state.get(others, ()))}
    if offered := [label for label in reversed(labelled) if label != form.get(name)]:
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            st.caption(tr("Or did you mean"), width="content")
            for label in offered:
                place = labelled[label]
                st.button(
                    plain(shown_label(place.name, place.country)),
                    f"{key}:{label}",
                    on_click=take,
                    args=(place,),
                    type="tertiary",
                )
    form.problems(name)
