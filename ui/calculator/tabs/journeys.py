"""An event's journeys: where people come from, and where else they could meet."""

from dataclasses import replace
from functools import partial

import streamlit as st

from core.methods.event_inputs import MOST_VENUES, Located
from core.present.views import journeys
from core.reference import places
from core.scenarios.result import Result
from core.scenarios.scenario import Scenario
from core.text.language import marked, tr
from core.whatif import hosts
from core.work import example_values
from core.work.library import with_name
from core.work.state import State
from ui import charts
from ui.calculator import places as place_fields
from ui.pages import PAGES
from ui.text import plain, table
from ui.work import opening
from ui.work.draft import Draft

NO_ORIGINS = marked("This appears when the event has a venue, and places that its guests come from.")


def origins(draft: Draft, result: Result) -> None:
    drawing = draft.once("journeys", lambda: journeys.journeys(result))
    if drawing is None:
        st.caption(tr(NO_ORIGINS))
        return
    picture, bars = st.columns([9, 11], gap="medium")
    with picture:
        charts.picture(drawing)
    with bars:
        charts.show(journeys.by_origin(result), "origins")
    with st.expander(
        tr("Every origin, as it was understood"), key="every origin", type="compact", on_change="rerun"
    ) as panel:
        if panel.open:
            table(journeys.table(result), tr("Every origin"))


def _name_venues(draft: Draft, typed: list[str]) -> None:
    names = []
    for text in typed:
        if text in (draft.get("inputs.other_venues") or ()):
            names.append(text)
        elif place := places.find(text):
            names.append(place_fields.put(draft, place))
        else:
            st.toast(plain(tr("No place called “{text}” is known.", text=text)), icon=":material/error:")
    draft.set("inputs.other_venues", list(dict.fromkeys(names)))


def _try(draft: Draft, scenario: Scenario, there: Located) -> None:
    """Open a new piece of work, which is this event at another venue."""
    begun = example_values.own_copy(draft.state) if draft.example else draft.state
    moved = State.checked(hosts.moved_to(scenario.plain(), there))
    name = tr("{name}, in {place}", name=begun.name[:60], place=there.city) if begun.name else None
    moved = with_name(moved, name or tr("Meeting in {place}", place=there.city))
    st.toast(tr("This is a new piece of work. The Compare page can set it beside the first."), duration="long")
    opening.open_as_new(replace(moved, example=begun.example, stamps={}))


def where_to_meet(draft: Draft, result: Result) -> None:
    ranking = draft.once("hosts", lambda: hosts.ranked(result))
    if not ranking:
        st.caption(tr(NO_ORIGINS))
        return
    bars, controls = st.columns([11, 9], gap="large")
    with bars:
        charts.show(journeys.by_host(ranking), "hosts")
    with controls:
        named = list(draft.get("inputs.other_venues") or ())
        labels = {name: place_fields.shown(draft, name) for name in named}
        st.multiselect(
            tr("Cities that you are considering"),
            named,
            named,
            lambda name: labels.get(name, name),
            draft.bind("inputs.other_venues", named, partial(_name_venues, draft)),
            accept_new_options=True,
            max_selections=MOST_VENUES,
            placeholder=tr("Type a city, then Enter"),
        )
        here = next(each.place for each in ranking if each.role == "venue")
        with st.container(horizontal=True):
            for index, each in enumerate(ranking):
                if each.place != here and st.button(plain(tr("Try {place}", place=each.place.city)), f"host:{index}"):
                    _try(draft, result.scenario, each.place)
        st.page_link(PAGES["compare"].script, label=PAGES["compare"].title, icon=PAGES["compare"].icon)
