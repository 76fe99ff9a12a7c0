"""A list of attendees, with a row for each person or a count for each place.

Only counts by place leave this module. No cell of the file goes into the inputs or the notes, since any may be a name
or an address.
"""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...methods.afoco import ONLY_CURRENT
from ...methods.event_inputs import MOST_ORIGINS, MOST_PEOPLE, ONLINE, Located, label_of, shown_label
from ...reference import factors, places
from ...reference.globe import great_circle_km
from ...scenarios.result import Result
from ...text import digits
from ...text.digits import counted
from ...text.errors import InputError, quoted
from ...text.language import marked, tr
from ...text.names import folded
from ..asking import Reader
from ..cells.words import is_total, lookup, mentioned
from ..choices import NONE, Choices, choice, only_current
from ..reading import TOTAL_ROW, Mask, Reading, Reasons, Unsure, combined, screen, unused_columns, warn_of_rows
from ..tables.number_columns import read_numbers
from ..tables.roles import Kind, assign, fullest, only, which_column
from ..tables.table import Table, number_columns, text_columns

PLACE_ROLES = ("city", "state", "country")
MOST_SPELLINGS = 20_000
Roles = dict[str, int | None]


def _enough(_: Sequence[str], found: dict[str, list[int]]) -> bool:
    return not found.keys().isdisjoint(PLACE_ROLES)


ATTENDEES = Kind("list of attendees", ("country", "state", "city", "people", "mode", "online", "person"), _enough, 1)


def _with_places(table: Table, taken: list[int | None]) -> list[int]:
    """The other columns in which some places are known, the likeliest first."""
    shares = {
        index: table.share(index, lambda cell: _place((cell, "", ""), {})) for index in text_columns(table, taken)
    }
    return sorted(filter(shares.__getitem__, shares), key=lambda index: -shares[index])


def _roles(table: Table, choices: Choices) -> Roles:
    found = assign(table, ATTENDEES, choices)
    if "people" not in choices.columns:  # A column headed "Attendees" may hold their names.
        found["people"] = [index for index in found.get("people", ()) if index in number_columns(table)]
    found = {role: indices for role, indices in found.items() if indices}
    for role, section in (("online", "attendance"), ("mode", "modes")):
        taken = {index for indices in found.values() for index in indices}
        best = table.best_by_content(taken, lambda cell: mentioned(cell, section), 0.6)  # noqa: B023
        if role not in found and role not in choices.columns and best is not None:
            found[role] = [best]
    roles = {role: (fullest if role == "person" else only)(table, found, role) for role in ATTENDEES.roles}
    table.mark(roles)
    if not _enough(table.headers, found):
        free = _with_places(table, list(roles.values()))
        raise which_column(
            table, tr("No column of cities or countries was found. Which says where people come from?"), "city", free
        )
    return roles


def _total_rows(table: Table, roles: Roles, nowhere: Mask) -> Mask:
    """Max is a guest, and SD is South Dakota: a total is named in place of a place, and not by two letters."""

    def says_total(index: int | None) -> Mask:
        return table.column(index).map(
            lambda text: len(text) < 30 and is_total(text) and not re.fullmatch("[A-Z]{2}", text), bool
        )

    named: Mask = np.any([*(says_total(roles[role]) for role in PLACE_ROLES), says_total(0) & nowhere], axis=0)
    return named


def _people(table: Table, roles: Roles, choices: Choices, warnings: list[str]) -> tuple[Any, Reasons]:
    """How many people each row stands for, and which rows are no guests."""
    is_header = np.any(
        [table.column(i).map(table.headers[i].__eq__, bool) for i in roles.values() if i is not None], axis=0
    )
    reasons, people = screen(table, ATTENDEES, choices, is_header), np.ones(len(table))
    nowhere = np.all([table.column(roles[role]).matches("^$") for role in PLACE_ROLES], axis=0)
    named_total = _total_rows(table, roles, nowhere)
    if roles["people"] is None:
        if roles["person"] is not None:
            twice = pd.DataFrame({index: table.column(index).codes for index in range(len(table.cells))}).duplicated()
            reasons.add(
                twice.to_numpy() & ~table.column(roles["person"]).matches("^$"), tr("the same as an earlier row")
            )
        last = np.arange(len(table)) >= len(table) - 2
        reasons.add(named_total & last, tr(TOTAL_ROW))
        return people, reasons
    (numbers,) = read_numbers(table, [roles["people"]], choices.decimal, warnings)
    people = np.where(numbers.blank, 1, numbers.values)
    named_total[-1] |= len(table) > 2 and nowhere[-1] and people[-1] == np.nansum(people[:-1][~named_total[:-1]])
    reasons.add(named_total & ~numbers.blank, tr(TOTAL_ROW))
    reasons.add(
        ~((people >= 0) & (people <= MOST_PEOPLE) & (people == people.round())), tr("the count is not a whole number")
    )
    reasons.add(people == 0, tr("the count is zero"))
    warn_of_rows(table, numbers.blank & ~reasons.given, tr("A row with no count is taken as one person"), warnings)
    return people, reasons


def _ways(table: Table, roles: Roles, reasons: Reasons, warnings: list[str]) -> Any:
    """Each row's mode, `online` among them, or nothing where the distance must decide."""
    asked = mentioned(table.headers[roles["online"]], "attendance") if roles["online"] is not None else None
    replies = {"online": ("online", "present"), "present": ("present", "online")}.get(
        asked or "", ("present", "absent")
    )
    meanings = dict(zip(("yes", "no"), replies, strict=True))

    def attendance(text: str) -> str:
        reply = lookup("yes_or_no").get(folded(text), "")
        return meanings.get(reply) or mentioned(text, "attendance") or ("unknown" if text else "present")

    def mode(text: str) -> str:
        online = ONLINE if mentioned(text, "attendance") == "online" else None
        return online or mentioned(text, "modes") or ("unknown" if text and not mentioned(text, "attendance") else "")

    taking_part, modes = table.column(roles["online"]).map(attendance), table.column(roles["mode"]).map(mode)
    reasons.add(taking_part == "absent", tr("not attending"))
    for unknown, what in (
        (taking_part == "unknown", tr("A reply on attending that Rootprint does not know is taken as in person")),
        (modes == "unknown", tr("A way of travelling that Rootprint does not know is taken as the likely one")),
    ):
        warn_of_rows(table, unknown & ~reasons.given, what, warnings)
    return np.where(taking_part == "online", ONLINE, np.where(modes == "unknown", "", modes))


def _in_address(text: str) -> places.Place | None:
    """A Korean address starts with its city, and a Thai one names its province."""
    thai = re.search(r"(?:จังหวัด|จ\.) ?(\S+)|กรุงเทพ|กทม", text)
    starts = (" ".join(text.split()[:words]) for words in (2, 1) if re.match("[가-힣]", text))
    return next(filter(None, map(places.find, [thai[1] or thai[0]] if thai else starts)), None)


def _place(cells: tuple[str, ...], mended: dict[str, str]) -> places.Place | None:
    if (meant := mended.get(folded(", ".join(filter(None, cells))))) is None:
        return places.find_in_file(*cells) or _in_address(cells[0])
    if meant.lower() == NONE:
        return None
    if (place := places.find(meant)) is None:
        raise InputError(tr("no place called {place} is known.", place=quoted(meant)), "--place")
    return places.Place(place.name, place.country, place.point)


def _names(found: list[places.Place | None]) -> tuple[list[str], dict[str, Any]]:
    """Each place's name in the scenario, empty for none, and where those names are. Towns of one name are numbered."""
    located: dict[str, Any] = {}
    names = []
    for place in found:
        name, number = label_of(place.name, place.country) if place else "", 1
        while place and located.setdefault(name, Located.data(place)) != Located.data(place):
            number += 1
            name = f"{label_of(place.name, place.country)} ({number})"
        names.append(name)
    return names, located


def _warn_of_stand_ins(found: list[places.Place | None], people: Any, warnings: list[str]) -> None:
    if standing := sum(count for place, count in zip(found, people, strict=True) if place and place.stands_in):
        warnings.append(
            counted(
                standing,
                "{count} person is placed in the main city of their state or country, since no town of theirs "
                "was found.",
                "{count} people are placed in the main city of their state or country, since no town of theirs "
                "was found.",
            )
        )


def _origin(name: str, mode: str, people: float, located: dict[str, Any], venue: places.Place | None) -> dict[str, Any]:
    if mode == "bus" and name and venue:  # People call a coach a bus.
        km = great_circle_km(Located(**located[name]).point, venue.point)
        mode = "bus" if km <= factors.factor("trips.bus.up_to").value else "coach"
    return {key: value for key, value in {"place": name, "people": int(people), "mode": mode}.items() if value}


def read_attendees(table: Table, choices: Choices) -> Reading:
    roles, warnings = _roles(table, choices), list[str]()
    people, reasons = _people(table, roles, choices, warnings)
    modes = _ways(table, roles, reasons, warnings)
    live: Mask = ~reasons.given
    travelling = live & (modes != ONLINE)
    for mode, what in ONLY_CURRENT.items():
        if not choices.current and (modes[live] == mode).any():
            raise only_current(what, choice(tr("Take everyone's likely mode instead"), "--column", "mode="))
    codes, spellings = combined(*(table.column(roles[role]) for role in PLACE_ROLES))
    if len(spellings) > MOST_SPELLINGS:
        raise InputError(
            tr(
                "This list spells over {most} different places. Give a column of cities alone.",
                most=digits.whole(MOST_SPELLINGS),
            )
        )
    counts = np.bincount(codes[travelling], people[travelling], len(spellings))
    mended = {folded(name): meant for name, meant in choices.pairs("--place").items()}
    found = [_place(cells, mended) if count else None for cells, count in zip(spellings, counts, strict=True)]
    if counts.any() and not any(found):
        others = _with_places(table, [roles[role] for role in PLACE_ROLES])
        raise which_column(
            table, tr("None of these places is known. Which column says where people come from?"), "city", others
        )
    _warn_of_stand_ins(found, counts, warnings)
    names, located = _names(found)
    rows = pd.DataFrame(
        {"place": np.where(travelling, np.array(names, object)[codes], ""), "mode": modes, "people": people}
    )
    sums = rows[live].groupby(["place", "mode"])["people"].sum().sort_values(ascending=False, kind="stable")
    if len(sums) > MOST_ORIGINS:
        raise InputError(
            tr(
                "This list has {count} places, and an event may have {most}. Leave out the column of cities, to "
                "count by state or country.",
                count=digits.whole(len(sums)),
                most=digits.whole(MOST_ORIGINS),
            )
        )
    if sums.empty:
        raise InputError(tr("This list has nobody in it."))
    venue = places.find(choices.text("--venue") or "")
    origins = [
        _origin(name, mode, count, located, venue) for name, mode, count in sums.reset_index().to_numpy().tolist()
    ]
    unsure = [
        Unsure(
            "--place", ", ".join(filter(None, cells)), count, shown_label(place.name, place.country) if place else ""
        )
        for cells, count, place in zip(spellings, counts.tolist(), found, strict=True)
        if count and any(cells) and (place is None or place.stands_in)
    ]
    own_city = sum(count for place, count in zip(found, counts.tolist(), strict=True) if place and not place.stands_in)
    unplaced = sum(count for place, count in zip(found, counts.tolist(), strict=True) if not place)
    groups = (
        (tr("In their own city"), own_city),
        (tr("In their state's or country's main city"), counts.sum() - own_city - unplaced),
        (tr("With no known place"), unplaced),
        (tr("Online"), people[live & ~travelling].sum()),
    )
    return Reading(
        "event",
        table,
        {"attendees": int(sums.sum()), "origins": origins, "places": located},
        live,
        reasons,
        {role: table.reference(index) for role, index in roles.items() if index is not None},
        [table.description, *unused_columns(table, roles.values())],
        warnings,
        lambda result: _details(result, rows, live, list(sums.index)),
        sorted(unsure, key=lambda each: -each.count),
        {marked("Guests"): [label for label, _ in groups], marked("People"): [int(count) for _, count in groups]},
    )


def _details(result: Result, rows: pd.DataFrame, live: Mask, origins: list[Any]) -> dict[str, Any]:
    """Each row's place and trip, if the result is still that of this list."""
    trips = {each.row: each for each in result.sheet.detail or () if each.people}
    by_origin = {key: trips.get(row if key[0] else -1) for row, key in enumerate(origins) if key[1] != ONLINE}
    own = [by_origin.get(key) for key in zip(rows["place"], rows["mode"], strict=True)]
    people = rows["people"].where(live)
    return {
        "place": rows["place"],
        "people": people,
        "mode": [trip.mode if trip else mode for trip, mode in zip(own, rows["mode"], strict=True)],
        "km_each_way": pd.Series([trip.km if trip else 0.0 for trip in own]).where(live),
        "kg_co2e": people * np.array([trip.kg / trip.people if trip else 0.0 for trip in own]),
    }


READER = Reader(ATTENDEES, read_attendees)
