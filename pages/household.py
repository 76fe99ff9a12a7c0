"""A South African household's year, by the Climate Action Partnership's method."""

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from core.methods.household import PRIVATE, Vehicle, Waste
from core.text.language import tr
from core.worksheet.fields import Inputs, asks
from ui.calculator.form import Form, said
from ui.calculator.page import Calculator
from ui.widgets import sections

NEW_VEHICLE = {"type": "sedan", "fuel": "petrol", "engine": 1400, "km_per_year": 10_000}
BINS = ("0", "1/6", "1/3", "1/2", "2/3", "1", "1 1/2", "2", "2 1/2", "3")
NEW_FLIGHT = {"from": "JNB", "to": "DUR", "return_trips": 1}

page = Calculator("household")
form = page.form


def electricity(group: Form) -> None:
    """The method reads only South African bills."""
    by_bill = ("bill_rand_per_month", "tariff", "rand_per_kwh")
    if page.draft.get("country") in (None, page.method.home) or any(map(group.get, by_bill)):
        st.caption(tr("Give the kWh if you know them. Otherwise clear that box, and give the bill and the tariff."))
        group.fields("kwh_per_month", *by_bill)
    else:
        group.field("kwh_per_month")
        st.caption(tr("Your electricity bill shows the kWh that you used."))


def switch_to_hybrid(row: Form, hybrid: bool) -> None:
    """The engine's size is put aside, and comes back with the switch."""
    if hybrid:
        row.put_aside("engine", "hybrid")
    else:
        row.set("engine", row.set_aside("engine") or NEW_VEHICLE["engine"])


def vehicle(row: Form) -> None:
    row.fields("type", "km_per_year")
    if row.get("type") not in PRIVATE:
        return
    hybrid = row.get("engine") == "hybrid"
    with st.grid(2, min_column_width=170, vertical_alignment="bottom"):
        row.field("fuel")
        row.field("litres_per_100km")
        if not hybrid:
            row.field("engine", ask=replace(asks(Vehicle)["engine"], choices=None))
        st.toggle(tr("Hybrid"), hybrid, row.bind("hybrid", hybrid, partial(switch_to_hybrid, row)))


def bins(waste: Form) -> None:
    """The source's own choices, and any other number."""
    given = waste.get("bins_per_week")
    listed = {label: asks(Waste)["bins_per_week"].check(label) for label in BINS}
    if given is None or given in listed.values():
        waste.one_of("bins_per_week", listed)
        st.button(tr("Another number"), on_click=waste.set, args=("bins_per_week", 4), type="tertiary")
    else:
        waste.field("bins_per_week")


def route(model: type[Inputs], row: dict[str, Any]) -> str:
    airports = tr("{origin} to {destination}", origin=row.get("from", "?"), destination=row.get("to", "?"))
    return f"{airports} · {said(model, row, 'return_trips', 'cabin')}"


def inputs() -> None:
    form.field("people")
    for section in sections(
        "household",
        electricity=tr("Electricity"),
        fires=tr("Fires and gas"),
        vehicles=tr("Vehicles"),
        flights=tr("Flights"),
        waste=tr("Waste"),
    ):
        if section == "electricity":
            electricity(form.group("electricity"))
        elif section == "fires":
            form.field("lpg_kg_per_month")
            form.group("fires").fields("braais_per_month", "home_fires_per_month", "fuel", "kg_per_fire")
        elif section == "vehicles":
            for each in form.rows(
                "vehicles",
                NEW_VEHICLE,
                lambda model, row: said(model, row, "type", "km_per_year"),
                tr("Add a vehicle"),
                tr("Remove this vehicle"),
            ):
                vehicle(each)
        elif section == "flights":
            for each in form.rows("flights", NEW_FLIGHT, route, tr("Add a flight"), tr("Remove this flight")):
                each.field("from")
                each.field("to")
                each.fields("return_trips", "cabin")
        else:
            bins(form.group("waste"))
            form.group("waste").field("recycles")


page.show(inputs)
