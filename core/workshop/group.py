"""A room's answers together. The wall and the exports read this one thing, so they agree on who is counted."""

import json
import time
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import Any

from .people import is_implausible
from .rooms import Room, read_room
from .store import ROOMS

SMALLEST_SHOWN, LARGE_ROOM = 3, 50


@dataclass(frozen=True)
class Member:
    """One person's answer, as the group sees it. Amounts are kg CO2e for one person."""

    id: int
    team: str
    categories: dict[str, float]
    kg: float
    pledged_kg: float
    pledges: list[str]
    left_out: bool
    answers_json: str

    @property
    def answers(self) -> dict[str, Any]:
        answers: dict[str, Any] = json.loads(self.answers_json)
        return answers


@dataclass(frozen=True)
class Group:
    """A room with everyone who has answered. `members` are in order of size, never of arrival."""

    room: Room
    members: list[Member]

    @cached_property
    def counted(self) -> list[Member]:
        return [each for each in self.members if not each.left_out]

    @property
    def flagged(self) -> list[Member]:
        return [each for each in self.members if each.left_out or is_implausible(self.room, each.kg)]

    @property
    def shown(self) -> bool:
        return len(self.counted) >= SMALLEST_SHOWN

    @property
    def pledgers(self) -> int:
        return sum(bool(each.pledges) for each in self.counted)

    @property
    def pledges_shown(self) -> bool:
        return self.pledgers >= SMALLEST_SHOWN

    @property
    def scale(self) -> float:
        """How many people each answer stands for. An event's answers are scaled to its attendance."""
        return max(1.0, float(self.room.event.get("attendees", 0)) / (len(self.counted) or 1))

    @property
    def kg(self) -> float:
        return self.scale * sum(each.kg for each in self.counted)

    @property
    def pledged_kg(self) -> float:
        return self.scale * sum(each.pledged_kg for each in self.counted)

    @property
    def median_kg(self) -> float:
        return median(each.kg for each in self.counted)

    def teams(self) -> dict[str, list[Member]]:
        """Teams large enough to show, each under its commonest spelling."""
        alike = defaultdict(list)
        for each in self.counted:
            alike[each.team.casefold()].append(each)
        return {
            Counter(each.team for each in members).most_common(1)[0][0]: members
            for name, members in alike.items()
            if name and len(members) >= SMALLEST_SHOWN
        }


def group(code: str) -> Group:
    with ROOMS.reading() as db:
        room = read_room(db, code)
        rows = db.execute("SELECT * FROM answers WHERE room = ? ORDER BY kg", (code,)).fetchall()
    members = [
        Member(
            r["id"],
            r["team"],
            json.loads(r["categories"]),
            r["kg"],
            r["pledged_kg"],
            json.loads(r["pledges"]),
            bool(r["left_out"]),
            r["answers"],
        )
        for r in rows
    ]
    return Group(room, members)


_standings: dict[str, tuple[float, tuple[int, float | None]]] = {}


def standing(code: str) -> tuple[int, float | None]:
    """How many are counted, and their median if they are enough to show: all that a phone needs.

    One more answer hardly moves a large room's median, so that is worked out once a second.
    """
    at, found = _standings.get(code, (0, (0, None)))
    if found[0] < LARGE_ROOM or time.monotonic() - at > 1:
        with ROOMS.reading() as db:
            query = "SELECT kg FROM answers WHERE room = ? AND left_out = 0 ORDER BY kg"
            sizes = [row[0] for row in db.execute(query, (code,))]
        found = (len(sizes), median(sizes) if len(sizes) >= SMALLEST_SHOWN else None)
        _standings[code] = (time.monotonic(), found)
    return found
