"""An event over its duration, by AFoCO's method."""

from functools import partial
from typing import Any

import streamlit as st

from core.intake.attendees.reader import READER
from core.intake.choices import NONE
from core.intake.reading import Reading
from core.methods.event_inputs import ONLINE, WAYS, shares_a_vehicle
from core.present.views.journeys import trips
from core.text.digits import number
from core.text.language import tr
from core.work import example_values
from core.worksheet.fields import Inputs
from ui.calculator import places
from ui.calculator.form import Form, said
from ui.calculator.page import Calculator
from ui.calculator.tabs import journeys
from ui.upload import picker
from ui.widgets import sections
from ui.work.draft import Draft


def take_list(draft: Draft, reading: Reading, _: str) -> None:
    """The diets keep their shares, and the rooms their number for each attendee, as the list changes the attendance."""
    before, attendees = draft.get("inputs.attendees"), reading.inputs["attendees"]
    if isinstance(before, int | float) and before > 0:
        for path in (*(f"inputs.diets.{diet}" for diet in draft.get("inputs.diets") or ()), "inputs.room_nights"):
            if isinstance(amount := draft.get(path), int | float):
                scaled = int(amount * attendees / before * 100) / 100
                draft.change(partial(example_values.with_derived_value, path=path, value=scaled))
    draft.set("inputs.places", (draft.get("inputs.places") or {}) | reading.inputs["places"])
    for key in ("attendees", "origins"):
        draft.change(partial(example_values.with_own_input, key=key, value=reading.inputs[key]))


DOOR = picker.Door(
    "attendees",
    tr("Your attendee list"),
    READER,
    take_list,
    meanings={"--place": lambda: {NONE: tr("Leave it unknown")}},
    holds_names=True,
)
page = Calculator("event", DOOR)
form = page.form


def origin(row: Form) -> None:
    places.field(row, "place")
    today = page.draft.result and (page.draft.result.today or page.draft.result)
    trip = next((each for each in (trips(today) if today else ()) if row.prefix.endswith(f".{each.row}.")), None)
    with st.grid(2, min_column_width=170):
        row.field("people")
        row.field("mode", hint=trip and tr("{mode} (likely)", mode=WAYS[trip.mode]))
        if row.get("mode") != ONLINE:
            row.field("km", hint=trip and number(round(trip.km)))
        if trip and trip.mode == "airplane":
            row.field("cabin")


def origin_summary(model: type[Inputs], row: dict[str, Any]) -> str:
    place = places.shown(page.draft, row.get("place") or "") or (
        tr("Online") if row.get("mode") == ONLINE else tr("No place yet")
    )
    return f"{place} · {said(model, {'people': 1} | row, 'people', 'mode')}"


def travel_group(group: Form) -> None:
    def forget_sharing() -> None:
        if not shares_a_vehicle(group.get("mode")):
            group.set("people_per_vehicle", None)

    group.field("mode", then=forget_sharing)
    shared = shares_a_vehicle(group.get("mode") or "") or group.get("people_per_vehicle")
    group.fields("people", "km_per_day", "days", *(["people_per_vehicle"] if shared else []))


def group_summary(model: type[Inputs], row: dict[str, Any]) -> str:
    return " · ".join(
        [
            said(model, row, "mode"),
            tr("{count} people", count=said(model, row, "people")),
            said(model, row, "km_per_day"),
        ]
    )


def inputs() -> None:
    form.fields("attendees", "days")
    places.field(form, "venue", then=places.suggest_country)
    for section in sections(
        "event",
        guests=tr("Guests"),
        upload=tr("Upload a list"),
        travel=tr("Daily travel"),
        food=tr("Food"),
        venue=tr("Venue and stay"),
    ):
        if section == "guests":
            for each in form.rows("origins", {"people": 1}, origin_summary, tr("Add a place"), tr("Remove this place")):
                origin(each)
        elif section == "upload":
            picker.show(page.draft, DOOR)
            st.caption(
                tr("Only the count for each place is kept. No name or address goes into a scenario, link or report.")
            )
        elif section == "travel":
            for each in form.rows(
                "travel",
                {"mode": "bus", "people": 10, "km_per_day": 20},
                group_summary,
                tr("Add a travel group"),
                tr("Remove this travel group"),
            ):
                travel_group(each)
        elif section == "food":
            st.caption(tr("How many attendees eat each diet."))
            form.group("diets").fields("carnivorous", "omnivorous", "vegetarian", "vegan")
            form.field("meals_per_day")
        else:
            form.fields("room_nights", "waste_bag_litres", "venue_kwh", "venue_m2", "tshirts", "flyers")
    form.problems("diets")


page.show(inputs, tabs={tr("Journeys"): journeys.origins, tr("Where to meet"): journeys.where_to_meet})
