"""One person's answer and pledges. A person is a random token that their browser keeps; only its hash is stored."""

import json
import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Annotated, Any

from ..reference import factors
from ..scenarios.actions import catalogue
from ..scenarios.calculate import figures_with, total_with
from ..scenarios.scenario import Scenario
from ..text import digits
from ..text.errors import InputError
from ..text.language import tr
from ..whatif.plans import Offer, offers
from ..work.owners import hashed
from ..worksheet.fields import Ask, Inputs
from .answers import ANSWERS
from .rooms import Room, read_room
from .store import ROOMS

MOST_PEOPLE = 1000
LONGEST_TEAM = 30


class Team(Inputs):
    team: Annotated[str, Ask("Team", longest=LONGEST_TEAM)] = ""


@dataclass(frozen=True)
class Mine:
    """One person's own stored answer.

    `kg`, its `categories` and `pledged_kg` are for one person, over a year or an event. `phase` is the room's when this
    was read or saved.
    """

    team: str
    answers: dict[str, Any]
    pledges: list[str]
    kg: float
    pledged_kg: float
    left_out: bool
    phase: str
    categories: dict[str, float]


def is_implausible(room: Room, kg: float) -> bool:
    """A neighbour may walk to an event and emit next to nothing."""
    least = 0 if room.is_event else factors.factor("workshop.implausible.below").value
    return not least <= kg <= factors.factor("workshop.implausible.above").value


def scenario_of(room: Room, answers: dict[str, Any]) -> Scenario:
    return Scenario.checked(room.scenario(ANSWERS[room.method].checked(answers).inputs()))


class _Person:
    """What follows from one set of answers, for one of the people who share it. It serves every language."""

    def __init__(self, room: Room, answers: dict[str, Any]) -> None:
        checked = ANSWERS[room.method].checked(answers)
        self.answers = checked.model_dump(exclude_unset=True)
        self.scenario = Scenario.checked(room.scenario(checked.inputs()))
        self.sharers: int = getattr(self.scenario.inputs, "people", 1)
        self.categories = {name: kg / self.sharers for name, kg in figures_with(self.scenario, {}).categories.items()}
        self.kg = math.fsum(self.categories.values())

    @cached_property
    def offers(self) -> list[Offer]:
        return [replace(each, saving=each.saving / self.sharers) for each in offers(self.scenario)]

    def kg_with(self, pledges: list[str]) -> float:
        known = catalogue(self.scenario.method.id)
        actions = {key: (known[key].degree if key in known else None) or 1 for key in pledges}
        return total_with(self.scenario, actions) / self.sharers if actions else self.kg


@lru_cache(maxsize=2 * MOST_PEOPLE)
def _remembered(room: Room, answers_json: str) -> _Person:
    return _Person(room, json.loads(answers_json))


def _person(room: Room, answers: dict[str, Any]) -> _Person:
    return _remembered(replace(room, phase="", step="", language=""), json.dumps(answers, sort_keys=True))


def kg_of(room: Room, answers: dict[str, Any]) -> float:
    return _person(room, answers).kg


def pledges_offered(room: Room, answers: dict[str, Any]) -> list[Offer]:
    """What this person could pledge, each with its saving for one person, largest first."""
    return _person(room, answers).offers


def save(room: Room, person: str, answers: dict[str, Any], team: str = "", pledges: Iterable[str] = ()) -> Mine:
    """Store an answer in place of this person's last. It is on the disk when this returns."""
    return save_by_hash(room, hashed(person), answers, team, pledges)


def save_by_hash(room: Room, who: str, answers: dict[str, Any], team: str, pledges: Iterable[str]) -> Mine:
    team = " ".join(Team.checked({"team": team}).team.split())
    own, pledged = _person(room, answers), sorted(set(pledges))
    answers, categories, kg, pledged_kg = own.answers, own.categories, own.kg, own.kg_with(pledged)
    with ROOMS.writing() as db:
        phase = read_room(db, room.code).phase
        query = "SELECT pledges, left_out FROM answers WHERE room = ? AND person_hash = ?"
        before = db.execute(query, (room.code, who)).fetchone()
        if phase == "closed":
            raise InputError(tr("This room is closed, so answers can no longer change."))
        if phase != "pledging" and pledged != (json.loads(before["pledges"]) if before else []):
            raise InputError(tr("The host has not opened pledging yet."))
        if (
            not before
            and db.execute("SELECT count(*) FROM answers WHERE room = ?", (room.code,)).fetchone()[0] >= MOST_PEOPLE
        ):
            raise InputError(tr("This room is full: it holds {most} people.", most=digits.whole(MOST_PEOPLE)))
        left_out = bool(before and before["left_out"] and is_implausible(room, kg))
        db.execute(
            """INSERT INTO answers (room, person_hash, team, answers, pledges, categories, kg, pledged_kg, left_out)
               VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (room, person_hash) DO UPDATE SET
               team = excluded.team, answers = excluded.answers, pledges = excluded.pledges, kg = excluded.kg,
               categories = excluded.categories, pledged_kg = excluded.pledged_kg, left_out = excluded.left_out""",
            (room.code, who, team, *map(json.dumps, (answers, pledged, categories)), kg, pledged_kg, left_out),
        )
    return Mine(team, answers, pledged, kg, pledged_kg, left_out, phase, categories)


def mine(code: str, person: str) -> Mine | None:
    with ROOMS.reading() as db:
        query = "SELECT * FROM answers JOIN rooms ON code = room WHERE room = ? AND person_hash = ?"
        row = db.execute(query, (code, hashed(person))).fetchone()
    if row is None:
        return None
    answers, pledges, categories = (json.loads(row[key]) for key in ("answers", "pledges", "categories"))
    return Mine(
        row["team"], answers, pledges, row["kg"], row["pledged_kg"], bool(row["left_out"]), row["phase"], categories
    )


def withdraw(code: str, person: str) -> None:
    """Allowed in every phase."""
    with ROOMS.writing() as db:
        db.execute("DELETE FROM answers WHERE room = ? AND person_hash = ?", (code, hashed(person)))
