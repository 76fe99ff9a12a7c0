"""Carbon in standing trees, typed or read from an inventory."""

from typing import Any

import streamlit as st

from core.intake.choices import NONE
from core.intake.inventory.judging import HEIGHT_UNITS, LENGTH_UNITS
from core.intake.inventory.living import STATES
from core.intake.inventory.reader import READER
from core.intake.inventory.stems import SEVERAL
from core.present.views import urban
from core.reference import factors
from core.scenarios.result import Result
from core.text.language import tr
from core.trees.species import species_names
from core.worksheet.fields import Inputs
from ui import charts
from ui.calculator.answer import Card
from ui.calculator.form import said
from ui.calculator.page import Calculator
from ui.calculator.species_mix import by_common_name
from ui.text import table
from ui.upload import picker
from ui.widgets import sections
from ui.work.draft import Draft

DOOR = picker.Door(
    "inventory",
    tr("Your inventory"),
    READER,
    picker.replacing("trees", "survey", "area_ha"),
    {
        "--unit": (tr("Unit of the diameters"), LENGTH_UNITS),
        "--height-unit": (tr("Unit of the heights"), HEIGHT_UNITS),
        "--census": (tr("Repeat censuses"), {"latest": tr("Count the latest"), "all": tr("Count every row")}),
        "--several": (tr("Several columns of sizes are"), SEVERAL),
    },
    {"--species": lambda: {NONE: tr("Leave it out"), **species_names()}, "--status": lambda: STATES},
)
NEW_TREE = {"species": "Ilex rotunda", "dbh_cm": 10, "count": 1}


def curves(_: Draft, result: Result) -> None:
    rows = {key: row["name"] for key, row in factors.table("jo.rows").items()}
    focus = st.selectbox(tr("Mark the harvested range of"), rows, format_func=rows.__getitem__, key="focus", width=320)
    charts.side_by_side([urban.curves(result, what, focus) for what in urban.MEASURES], "curves")


def species_and_size(_: Draft, result: Result) -> None:
    table(urban.by_equation(result), tr("Each species with its equation"))
    charts.side_by_side([urban.by_size(result, what) for what in urban.MEASURES], "size")
    charts.show(urban.by_species(result, "uptake_kg_c_per_year"), "uptake")


def parts(_: Draft, result: Result) -> None:
    charts.side_by_side([urban.by_part(result, row) for row in ("ilex", "machilus")], "parts")


def tree_summary(model: type[Inputs], row: dict[str, Any]) -> str:
    count = () if row.get("count") == 1 else ("count",)
    return said(model, by_common_name(row), "species", "dbh_cm", "circumference_cm", *count)


def drop_survey() -> None:
    picker.remove_file(page.draft)
    page.draft.set("notes", None)
    form.set("survey", None)


page = Calculator("urban_trees", DOOR)
form = page.form


def inputs() -> None:
    form.field("setting")
    for section in sections("urban_trees", typed=tr("List of trees"), upload=tr("Upload an inventory")):
        if section == "upload":
            picker.show(page.draft, DOOR)
            continue
        if form.get("survey"):
            st.button(tr("Remove the uploaded trees"), on_click=drop_survey, icon=":material/delete:")
        for tree in form.rows(
            "trees",
            NEW_TREE,
            tree_summary,
            tr("Add a tree"),
            tr("Remove this tree"),
        ):
            tree.suggested("species", species_names())
            tree.fields("dbh_cm", "circumference_cm", "count", "height_m", "wood_density")
    if any(each.field in ("inputs.climate", "inputs.area_ha") for each in page.draft.problems):
        st.session_state["survey"] = True
    with st.expander(tr("Climate and area surveyed"), key="survey", type="compact", on_change="rerun") as panel:
        if panel.open:
            form.fields("climate", "area_ha")


page.show(
    inputs,
    Card(tr("CO₂ by species"), urban.by_species, urban.side_stats, urban.context),
    {tr("Jo's curves"): curves, tr("Species and size"): species_and_size, tr("Biomass by part"): parts},
)
