"""Simulated people, so that a facilitator can rehearse alone. Their answers are random, and no survey of anyone."""

import json
import random
from typing import Any

from ..methods.event_inputs import Located
from ..reference import places
from ..text.language import tr
from ..work.owners import new_secret
from . import people
from .questions import questions, starting_answers
from .rooms import Room
from .store import ROOMS

PEOPLE = 24
TEAMS = ("Simulated table 1", "Simulated table 2", "Simulated table 3", "Simulated table 4")
CITIES = ("Seoul", "Bangkok", "Jakarta", "Hanoi", "Manila", "Thimphu")


def team_label(room: Room, team: str) -> str:
    """A simulated team is stored in English, and shown in the reader's language."""
    return tr("Simulated table {number}", number=TEAMS.index(team) + 1) if room.demo and team in TEAMS else team


def _answers(room: Room, dice: random.Random) -> dict[str, Any]:
    answers = starting_answers(room)
    for each in questions(room):
        if not each.ask.many and each.key != "mode" and dice.random() < 0.5:
            answers[each.key] = dice.choice(list(each.choices))
    if room.is_event and (place := places.find(dice.choices(CITIES, (5, 5, 5, 3, 3, 1))[0])):
        answers["place"] = Located.data(place)
    return answers


def answer(room: Room) -> None:
    """Fill a demonstration room. The last person mistypes a distance, to show how an answer is flagged."""
    for index in range(PEOPLE):
        answers = _answers(room, random.Random(index))
        if index == PEOPLE - 1 and not room.is_event:
            answers |= {"people": 1, "kwh_per_month": 15_000, "car_km_per_week": 5000}
        people.save(room, new_secret(), answers, "" if room.is_event else TEAMS[index % len(TEAMS)])


def pledge(room: Room) -> None:
    """Make the simulated people pledge. They are the room's first, since it is filled before anyone has its code."""
    with ROOMS.reading() as db:
        rows = db.execute("SELECT * FROM answers WHERE room = ? ORDER BY id LIMIT ?", (room.code, PEOPLE)).fetchall()
    for index, row in enumerate(rows):
        answers = json.loads(row["answers"])
        best = [offer.action.id for offer in people.pledges_offered(room, answers)[:5]]
        pledges = random.Random(index).sample(best, min(2, len(best)))
        people.save_by_hash(room, row["person_hash"], answers, row["team"], pledges)
