"""Typing a place in any script, and picking among those that it may mean."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from core.methods.event_inputs import Located, label_of, shown_label
from core.reference import places
from core.reference.countries import country_names
from core.text.language import tr
from core.worksheet.fields import asks
from ui.calculator.form import Form
from ui.text import plain
from ui.work.draft import Draft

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
    draft, others = form.draft, form.draft.key(f"others:{form.prefix}{name}")

    def take(place: places.Place) -> None:
        form.set(name, put(draft, place))
        if then:
            then(draft, place)

    def typed(text: str) -> None:
        text = text.strip()
        st.session_state[others] = found = places.matches(text, every=True)[:MOST_OFFERED]
        if found:
            take(found[0])
        else:
            form.set(name, text or None)

    ask = asks(form.model)[name]
    start = shown(draft, str(form.get(name) or ""))
    key = form.bind(name, start, typed)
    st.text_input(ask.label, start, ask.longest, key, help=ask.help, placeholder=tr("Type a city"))
    labelled = {label_of(each.name, each.country): each for each in reversed(st.session_state.get(others, ()))}
    offered = [label for label in reversed(labelled) if label != form.get(name)]
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        if offered and form.get(name) in labelled:
            st.caption(tr("Or did you mean"), width="content")
            for label in offered:
                place = labelled[label]
                st.button(
                    plain(shown_label(place.name, place.country)),
                    f"{others}:{label}",
                    on_click=take,
                    args=(place,),
                    type="tertiary",
                )
    form.problems(name)
