"""Trees needed by species, for the species and years that the visitor picks."""

from functools import partial

import streamlit as st

from core.present.chart import Chart
from core.present.views import footprint, trees_needed
from core.scenarios.result import Result
from core.scenarios.scenario import MOST_OWN_SPECIES
from core.text.digits import capitalised, ended, unbroken
from core.text.language import tr, tr_as
from core.trees.growth import MOST_YEARS
from core.trees.needed import ByStands, TreeCounter
from core.work.state import State
from ui import charts, preferences
from ui.calculator import own_species
from ui.pages import PAGES
from ui.text import plain
from ui.widgets import select
from ui.work import opening
from ui.work.draft import Draft

# The factor set under which the visitor asked for the other way of counting, if they did.
OTHER_WAY = "trees counted the other way"


def counter_shown(result: Result) -> TreeCounter:
    """The way of counting that goes with the factor set, unless the visitor has asked for the other."""
    measured = st.session_state.get(OTHER_WAY, {}).get(result.scenario.header.factors, result.sheet.current)
    return result.by_stands if measured else result.by_table


def offer_other_way(counter: TreeCounter) -> None:
    measured = isinstance(counter, ByStands)
    choice = {"current" if counter.sheet.current else "published": not measured}
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.caption(plain(trees_needed.other_way(counter)), width="content")
        if st.button(tr("Show AFoCO's table") if measured else tr("Show measured plantations"), type="tertiary"):
            st.session_state[OTHER_WAY] = choice
            st.rerun()


def _answer(counter: TreeCounter, result: Result) -> tuple[str, str, Chart]:
    kg = result.headline.value
    sentence = plain(unbroken(ended(trees_needed.sentence(counter, kg))))
    return (
        f":material/forest: **{sentence}** {plain(trees_needed.land_line(counter, kg))}",
        plain(trees_needed.sureness(counter, kg)),
        trees_needed.first_chart(counter, footprint.totals(result)),
    )


def answer(draft: Draft, result: Result) -> Chart:
    """Writes the one sentence that stands beside every footprint, and returns the chart that goes with it."""
    counter = counter_shown(result)
    sentence, sureness, chart = draft.once(f"trees {type(counter).__name__}", lambda: _answer(counter, result))
    st.markdown(sentence, help=sureness)
    return chart


def _plan(result: Result) -> None:
    lead, kg = result.by_stands.lead, result.headline.value
    inputs = {"species": lead.name, "trees": lead.trees_for(kg), "years": result.by_stands.plant.years}
    edits = {term.factor.id: term.value for term in result.by_stands.sheet.used.values() if term.factor and term.edited}
    name = tr("Trees for {scenario}", scenario=tr_as("example", result.scenario.name))
    about = {"name": name[:120], "country": result.scenario.country, "overrides": edits}
    opening.open_as_new(State.checked({"method": "planting", **about, "inputs": inputs | {"target_kg_co2e": kg}}))


def _prefer(draft: Draft, name: str, value: object) -> None:
    """A choice for this footprint, and for each new one. It does not make an example the user's own."""
    trees = preferences.get("trees") or {}
    preferences.choose("trees", trees | {"plant": trees.get("plant", {}) | {name: value}})
    if draft.is_own:
        draft.set(f"plant.{name}", value)


def _picks(draft: Draft, counter: TreeCounter) -> None:
    names = {name: capitalised(common) for name, common in counter.species.items()}
    species, years = next(iter(names)), counter.plant.years
    select(tr("Species"), names, species, draft.bind("plant.species", species, partial(_prefer, draft, "species")))
    if isinstance(counter, ByStands):
        key = draft.bind("plant.years", years, partial(_prefer, draft, "years"))
        st.slider(tr("Years of growth"), 1, MOST_YEARS, years, key=key)


def _offer_own_species(draft: Draft) -> None:
    """Species from the Methods page that this piece of work does not have yet."""
    held = draft.get("own_species") or []
    together = list({species["name"]: species for species in (*held, *own_species.listed())}.values())
    if together != held and len(together) <= MOST_OWN_SPECIES:
        st.button(tr("Add my own species"), on_click=draft.set, args=("own_species", together), type="tertiary")


def show(draft: Draft, result: Result) -> None:
    counter, kg = counter_shown(result), result.headline.value
    with st.container(horizontal=True, vertical_alignment="bottom"):
        _picks(draft, counter)
        everything = st.toggle(tr("Show all species"), key="trees:all")
        if isinstance(counter, ByStands) and st.button(tr("Plan this planting"), icon=PAGES["planting"].icon):
            _plan(result)
    _offer_own_species(draft)
    st.markdown(f"{plain(trees_needed.sureness(counter, kg))} {plain(tr(trees_needed.CARE))}")
    if everything:
        charts.side_by_side(trees_needed.charts(counter, footprint.totals(result), everything), "trees")
    offer_other_way(counter)
