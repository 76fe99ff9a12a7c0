"""One person's year, by AFoCO's method."""

from dataclasses import replace

import streamlit as st

from core.methods.individual import LEVELS, Individual, level_values
from core.text.digits import number
from core.text.language import tr
from core.worksheet.fields import asks
from ui.calculator.page import Calculator

LIFESTYLE = ("electricity_kwh_per_year", "fuel_kwh_per_year", "water_litres_per_year", "waste_kg_per_day")

page = Calculator("individual")
form = page.form


def switch_level(name: str) -> None:
    value, levels = form.get(name), level_values(name)
    if isinstance(value, str):
        form.set(name, round(levels.get(value, 0), 2))
    else:
        form.set(name, min(levels, key=lambda level: abs(levels[level] - (value or 0))))


def lifestyle(name: str) -> None:
    """A slider of AFoCO's levels, or an exact figure."""
    ask, value, key = asks(Individual)[name], form.get(name), form.key(f"{name}:level")
    by_level = isinstance(value, str) and value in LEVELS
    if by_level:
        levels = {level: f"{label} ({number(level_values(name)[level])})" for level, label in LEVELS.items()}
        st.select_slider(
            ask.caption,
            levels,
            value,
            levels.__getitem__,
            key,
            on_change=lambda: form.set(name, st.session_state[key]),
        )
    else:
        form.field(name, ask=replace(ask, choices=None), explain=False)
    about = tr("{label}: type a figure, or pick one of AFoCO's seven lifestyle levels.", label=ask.label)
    st.toggle(tr("Exact"), not by_level, form.key(f"{name}:exact"), about, switch_level, (name,))


def charging() -> None:
    if form.get("car_fuel") == "electric":
        form.one_of("charged_at_home", {tr("Yes"): True, tr("No"): False})


def home() -> None:
    form.field("diet")
    with st.container(key="lifestyle"):
        for each in LIFESTYLE:
            lifestyle(each)
    for each in LIFESTYLE:
        form.problems(each)
    form.field("lpg_kg_per_year")
    charging()


def travel() -> None:
    form.fields("car_km_per_month", "car_fuel")
    charging()
    form.fields(
        *("motorcycle_km_per_month", "motorcycle_size", "walk_bike_km_per_month"),
        *("bus_minutes_per_day", "subway_minutes_per_day", "train_hours_per_year", "flight_hours_per_year"),
    )


page.show({tr("Food and home"): home, tr("Travel"): travel})
