"""One person's year, by AFoCO's method."""

from dataclasses import replace
from functools import partial

import streamlit as st

from core.methods.individual import LEVELS, Individual, level_values
from core.text.digits import number
from core.text.language import tr
from core.worksheet.fields import asks
from ui.calculator.page import Calculator

LIFESTYLE = ("electricity_kwh_per_year", "fuel_kwh_per_year", "water_litres_per_year", "waste_kg_per_day")

page = Calculator("individual")
form = page.form


def nearest_level(name: str, figure: object) -> str:
    levels, amount = level_values(name), figure if isinstance(figure, int | float) else 0
    return min(levels, key=lambda level: abs(levels[level] - amount))


def switch_to_exact(name: str, exact: bool) -> None:
    """A typed figure is put aside while a level stands for it, and comes back unless another level was picked."""
    value, typed = form.get(name), form.set_aside(name)
    if not exact:
        form.put_aside(name, nearest_level(name, value))
    elif value in LEVELS:
        was_typed = isinstance(typed, int | float) and nearest_level(name, typed) == value
        form.set(name, typed if was_typed else round(level_values(name)[value], 2))


def level_or_figure(name: str, by_level: bool) -> None:
    ask, value = asks(Individual)[name], form.get(name)
    if by_level:
        levels = {level: f"{label} ({number(level_values(name)[level])})" for level, label in LEVELS.items()}
        key = form.bind(f"{name}:level", value, partial(form.set, name))
        st.select_slider(ask.caption, levels, value, levels.__getitem__, key)
    else:
        form.field(name, ask=replace(ask, choices=None), explain=False)


def lifestyle(name: str) -> None:
    """A slider of AFoCO's levels, or an exact figure."""
    ask, by_level = asks(Individual)[name], form.get(name) in LEVELS
    about = tr("{label}: type a figure, or pick one of AFoCO's seven lifestyle levels.", label=ask.label)
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        level_or_figure(name, by_level)
        key = form.draft.bind(f"exact:{name}", not by_level, partial(switch_to_exact, name))
        st.toggle(tr("Exact"), not by_level, key, about)
    form.problems(name)


def charging() -> None:
    with st.container():
        if form.get("car_fuel") == "electric":
            form.one_of("charged_at_home", {tr("Yes"): True, tr("No"): False})


def home() -> None:
    form.field("diet")
    for name in LIFESTYLE:
        lifestyle(name)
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
