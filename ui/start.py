"""The start page: the visitor's work, a footprint that becomes a forest as you move it, and a way in for each use."""

import streamlit as st

from core.methods.afoco import DIETS
from core.present.views import trees_needed
from core.scenarios.calculate import calculate
from core.scenarios.examples import example_for
from core.text.digits import ended, unbroken
from core.text.language import Labels, tr, tr_as
from ui import charts, preferences, visit
from ui.calculator import factor_set
from ui.frame import frame
from ui.pages import PAGES
from ui.text import bold, plain, problem
from ui.work import files, my_work, opening

USES = Labels({"workshop": "Run a workshop", "individual": "Explore a what-if", "project": "Present a project"})
ABOUT = Labels(
    {
        "workshop": "People answer on their phones, and the wall grows their forest. It needs no internet.",
        "individual": "Change a year, an event, a home or a company, and watch the trees follow.",
        "project": "Turn cups or a planting into slides that say where every number comes from.",
    }
)


def _live_example() -> None:
    data = example_for("individual", preferences.country())
    levers, picture = st.columns([2, 5], gap="large", vertical_alignment="center")
    with levers:
        st.markdown(bold(tr("Try it: one person's year")))
        data["inputs"] |= {
            "flight_hours_per_year": st.slider(tr("Hours of flying a year"), 0, 100, 12),
            "car_km_per_month": st.slider(tr("Kilometres by car a month"), 0, 3000, 300, 50),
            "car_fuel": "gasoline",
            "diet": st.selectbox(tr("Diet"), DIETS, 1, DIETS.__getitem__),
        }
        st.caption(plain(tr("The rest is from the example “{name}”.", name=tr_as("example", data["name"]))))
    result = calculate(data)
    with picture, st.container(gap="xsmall"):
        st.header(plain(unbroken(tr("That is {total} a year", total=result.headline_text))), anchor=False)
        st.markdown(plain(unbroken(ended(trees_needed.sentence(result.tree_counter, result.headline.value)))))
        charts.picture(trees_needed.picture(result.tree_counter, {"": result.headline.value}), "max(14rem, 35vh)")


def show() -> None:
    visit.begin()
    frame("start")
    entries, problems = my_work.read()
    visit.redraw_when(lambda: my_work.read() != (entries, problems))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.title(tr("My work") if entries else tr("From a footprint to a forest"), anchor=False)
        factor_set.country(None)
    for reason in problems:
        problem(tr("Your saved work cannot be listed.") + f"\n{reason}")
    if entries:
        my_work.show(entries)
        files.show(has_work=True)
        st.header(tr("From a footprint to a forest"), anchor=False)
    _introduction()
    if not entries:
        files.show(has_work=False)


def _introduction() -> None:
    st.markdown(
        tr(
            "Rootprint works out a carbon footprint, and the trees that would take it up. It follows five "
            "published methods, says where they are at fault, and shows where every number comes from."
        )
    )
    with st.container(border=True):
        _live_example()
    grid = st.grid(3, min_column_width=220, border=True)
    for key, title in USES.items():
        with grid.cell(), st.container(gap="xsmall"):
            if st.button(title, icon=PAGES[key].icon, type="primary", width="stretch"):
                address = opening.menu_addresses().get(key, {}) | ({"what-if": "1"} if key == "individual" else {})
                st.switch_page(PAGES[key].script, query_params=address)
            st.markdown(ABOUT[key])
