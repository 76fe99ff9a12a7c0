"""A planting over time, forwards or solved for a footprint."""

import streamlit as st

from core.present.views import planting
from core.present.views.trees_needed import CARE
from core.scenarios.result import Result
from core.text import digits
from core.text.language import tr
from core.trees.species import species_names
from ui import charts
from ui.calculator import headline
from ui.calculator.answer import Card
from ui.calculator.page import Calculator
from ui.calculator.species_mix import species_or_mix
from ui.widgets import sections
from ui.work.draft import Draft


def living(_: Draft, result: Result) -> None:
    headline.metrics(planting.target_stats(result))
    needed = result.figures.get("trees_for_target")
    if needed and needed != form.get("trees"):
        st.button(
            digits.counted(needed, "Plant {count} tree", "Plant {count} trees"),
            on_click=form.set,
            args=("trees", int(needed)),
            icon=":material/check:",
        )
    charts.show(planting.living(result), "living")
    st.caption(
        tr("Removals stand beside a footprint. They are not subtracted from it, and last only while the trees do.")
    )


def spacing(_: Draft, result: Result) -> None:
    if chart := planting.by_spacing(result):
        charts.show(chart, "spacing")
    else:
        st.markdown(tr("These trees are counted one by one, so their spacing sets the land that they take."))
    st.caption(tr(CARE))


page = Calculator("planting")
form = page.form


def inputs() -> None:
    for section in sections(
        "planting", trees=tr("Trees"), growth=tr("Growth and survival"), cost=tr("Footprint and cost")
    ):
        if section == "trees":
            species_or_mix(form, lambda part: part.suggested("species", species_names()), "Acacia mangium")
            singly = form.get("setting") not in (None, "forest") or form.get("growth_cm_per_year") is not None
            size = ["start_dbh_cm"] if singly or form.get("start_dbh_cm") else []
            form.fields("trees", "years", "setting", "trees_per_ha", *size)
        elif section == "growth":
            form.fields("growth_cm_per_year", "site", "climate")
            form.field("survival")
            form.field("annual_mortality")
        else:
            form.field("target_kg_co2e")
            form.field("target_recurs")
            form.fields("cost_per_tree", "currency")


page.show(
    inputs,
    Card(tr("CO₂ over time"), planting.stored, planting.side_stats, planting.context),
    {tr("Spacing"): spacing, tr("Target and living trees"): living},
)
