"""A company's Scope 1, typed month by month or read from a ledger."""

import streamlit as st

from core.intake.choices import DATE_ORDERS, NONE
from core.intake.ledger.marks import FATES
from core.intake.ledger.meters import READINGS
from core.intake.ledger.reader import GAS_ENERGY, READER
from core.intake.ledger.repeats import DUPLICATES
from core.intake.ledger.units import UNIT_LABELS
from core.methods.fuels import fuel_names
from core.present.views import company
from core.scenarios.result import Result
from core.text.language import tr
from ui import charts
from ui.calculator.monthly_grid import monthly_grid
from ui.calculator.page import Calculator
from ui.text import table
from ui.upload import picker
from ui.work.draft import Draft

DOOR = picker.Door(
    "ledger",
    tr("Your ledger"),
    READER,
    picker.replacing("entries"),
    {
        "--fuel": (tr("Fuel, where none is given"), fuel_names()),
        "--unit": (tr("Unit, where none is given"), UNIT_LABELS),
        "--date-order": (tr("Date order"), DATE_ORDERS),
        "--readings": (tr("The numbers are"), READINGS),
        "--duplicates": (tr("Repeated rows"), DUPLICATES),
        "--gas-energy": (tr("Gas energy"), GAS_ENERGY),
    },
    {"--fuel": lambda: {NONE: tr("Leave it out"), **fuel_names()}, "--status": lambda: FATES},
)


def breakdown(_: Draft, result: Result) -> None:
    headings = {
        "fuel": tr("By fuel"),
        "month": tr("By month"),
        "gas": tr("By gas"),
        "site": tr("By site"),
        "year": tr("By year"),
    }
    grid = st.grid(2, min_column_width=380, gap="medium")
    for by in company.GROUPINGS:
        chart = company.chart(result, by)
        if by not in ("site", "year") or len(chart.labels) > 1:
            with grid.cell():
                charts.show(chart, by, headings[by])


def steps(_: Draft, result: Result) -> None:
    table(company.steps(result), tr("Each step from the amount used to tonnes of CO₂e"))
    st.caption(
        tr(
            "Amount × density gives fuel; × calorific value, energy; × each factor, the gases; × warming potentials, "
            "CO₂e."
        )
    )


page = Calculator("scope1", DOOR)


def typed() -> None:
    monthly_grid(page.form, "entries", "fuel", "unit", "quantity", after=("site", "year", "vehicle", "gross"))
    how = tr("Type or paste the months, or one quantity for the whole period. The grid scrolls sideways.")
    units = tr("A cubic metre of LPG means liquid. A refrigerant's amount is what leaked or was topped up.")
    st.caption(f"{how}\n\n{units}")


page.show(
    {tr("Your figures"): typed, tr("Upload a ledger"): lambda: picker.show(page.draft, DOOR)},
    tabs={tr("Fuel, month and gas"): breakdown, tr("Litres to tonnes"): steps},
)
