"""Airports by IATA code."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import airportsdata

from ..text.parsed import parsed
from .globe import Point, great_circle_km
from .territories import city_name


class Airport(NamedTuple):
    """`city` is the airport's own name where it has no city. `country` is an ISO alpha-2 code."""

    label: str
    city: str
    country: str
    lat: float
    lon: float


def _rows(_: bytes) -> dict[str, Any]:
    rows = {}
    for code, each in airportsdata.load("IATA").items():
        city = each["city"] or each["name"]
        label = f"{city} ({code}), {each['name']}, {each['country']}"
        rows[code] = (label, city, each["country"], each["lat"], each["lon"])
    return dict(sorted(rows.items(), key=lambda each: each[1]))


@cache
def _airports() -> dict[str, Any]:
    return parsed(Path(airportsdata.__file__).with_name("airports.csv"), _rows)


@cache
def airport_names() -> dict[str, str]:
    """Each code with a label that can be searched by city, code or name."""
    return {code: row[0] for code, row in _airports().items()}


def airport_code(text: str) -> str | None:
    code = text.strip().upper()
    return code if code in _airports() else None


def airport(code: str) -> Airport:
    return Airport(*_airports()[code])


def place(code: str) -> str:
    """The name that a scenario keeps for an airport, which is the same in every language."""
    return f"{airport(code).city} ({code})"


def shown_place(code: str) -> str:
    return f"{city_name(airport(code).city, airport(code).country)} ({code})"


def point_of(code: str) -> Point:
    return Point(airport(code).lat, airport(code).lon)


@cache
def airport_points() -> list[Point]:
    """Where every airport is, from south to north."""
    return sorted(map(point_of, _airports()))


def km_between(origin: str, destination: str) -> float:
    return great_circle_km(point_of(origin), point_of(destination))
