"""An event's journeys: where people come from, and where else they could meet."""

import streamlit as st

from core.methods.event_inputs import MOST_VENUES, Located
from core.present.views import journeys
from core.reference import places
from core.scenarios.result import Result
from core.scenarios.scenario import Scenario
from core.text.errors import InputError
from core.text.language import marked, tr
from core.whatif import hosts
from ui import charts
from ui.calculator import memory
from ui.calculator import places as place_fields
from ui.calculator.draft import Draft
from ui.frame import PAGES
from ui.text import plain, table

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


def _name_venues(draft: Draft, key: str) -> None:
    names = []
    for text in st.session_state[key]:
        if text in (draft.get("inputs.other_venues") or ()):
            names.append(text)
        elif place := places.find(text):
            names.append(place_fields.put(draft, place))
        else:
            st.toast(plain(tr("No place called “{text}” is known.", text=text)), icon=":material/error:")
    draft.set("inputs.other_venues", list(dict.fromkeys(names)))


def _try(draft: Draft, scenario: Scenario, here: Located, there: Located) -> None:
    """Move the event, and keep it at both venues for the Compare page."""
    moved = hosts.moved_to(scenario.plain(), there)
    try:
        memory.keep(tr("Meeting in {place}", place=here.city), scenario)
        memory.keep(tr("Meeting in {place}", place=there.city), Scenario.checked(moved))
        st.toast(tr("Both venues are now on the Compare page."), icon=":material/check:")
    except InputError as error:
        st.toast(plain(error), icon=":material/error:", duration="long")
    draft.replace(moved)


def where_to_meet(draft: Draft, result: Result) -> None:
    ranking = draft.once("hosts", lambda: hosts.ranked(result))
    if not ranking:
        st.caption(tr(NO_ORIGINS))
        return
    bars, controls = st.columns([11, 9], gap="large")
    with bars:
        charts.show(journeys.by_host(ranking), "hosts")
    with controls:
        key = draft.key("other_venues")
        st.session_state[key] = named = list(draft.get("inputs.other_venues") or ())
        st.multiselect(
            tr("Cities that you are considering"),
            named,
            format_func={name: place_fields.shown(draft, name) for name in named}.__getitem__,
            key=key,
            on_change=_name_venues,
            args=(draft, key),
            accept_new_options=True,
            max_selections=MOST_VENUES,
            placeholder=tr("Type a city, then Enter"),
        )
        here = next(each.place for each in ranking if each.role == "venue")
        with st.container(horizontal=True):
            for index, each in enumerate(ranking):
                if each.place != here and st.button(plain(tr("Try {place}", place=each.place.city)), f"host:{index}"):
                    _try(draft, result.scenario, here, each.place)
                    st.rerun()
        st.page_link(
            PAGES["compare"].script,
            label=tr("Compare ({count} kept)", count=len(memory.kept())),
            icon=PAGES["compare"].icon,
        )
