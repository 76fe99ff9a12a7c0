"""Rooms: opening one, finding one by its code, and what only its host may do."""

import hmac
import json
import os
import secrets
import sqlite3
import threading
import time
from dataclasses import dataclass, field, replace
from typing import Annotated, Any, Self

from pydantic import model_validator

from ..methods.event_inputs import MOST_DAYS, MOST_PEOPLE, PLACE_HELP
from ..reference.countries import country_names
from ..reference.places import LONGEST_NAME
from ..scenarios.scenario import FACTOR_SETS, Scenario
from ..text import digits
from ..text.errors import InputError, unknown_name
from ..text.language import Labels, current, marked, own_names, tr
from ..work.owners import hashed, new_secret
from ..worksheet.fields import Ask, Inputs, refuse
from .addresses import PROXY_VARIABLE
from .store import ROOMS

PHASES = ("answering", "pledging", "closed")
UNTITLED = marked("Our footprint")
KINDS = Labels({"individual": "Their own year", "household": "Their home's year", "event": "Coming to this event"})
EVENT_DETAILS = ("venue", "attendees", "days")
STEPS = Labels(
    {
        "scan": "Scan",
        "guess": "Guess",
        "reveal": "Reveal",
        "room": "The room",
        "forest": "Its forest",
        "pledges": "Pledges",
        "saved": "What we saved",
    }
)
PLEDGING_STEPS = ("pledges", "saved")
# No vowels, so that no code spells a word, and nothing that is mistaken for 0 or 1.
CODE_LETTERS = "BCDFGHJKMNPQRSTVWXZ23456789"
CODE_LENGTH = 6
MOST_ROOMS_AN_HOUR = 30
MOST_WRONG_CODES = 20
MOST_WRONG_CODES_THROUGH_A_PROXY = 1000
WRONG_CODE_MINUTES = 5
HOUR = 3600

_wrong_codes: dict[tuple[str, str | None], list[float]] = {}
_wrong_codes_lock = threading.Lock()


class NewRoom(Inputs):
    title: Annotated[str, Ask("Title", longest=80)] = UNTITLED
    method: Annotated[str, Ask("People answer about", choices=KINDS)]
    country: Annotated[
        str | None, Ask("Country", choices=country_names, help="It sets the questions and the factors.")
    ] = None
    factors: Annotated[str, Ask("Factor set", choices=FACTOR_SETS)] = "current"
    language: Annotated[str | None, Ask("Language of the wall and the slides", choices=own_names)] = None
    venue: Annotated[str | None, Ask("Venue", longest=LONGEST_NAME, help=PLACE_HELP)] = None
    attendees: Annotated[int | None, Ask("Attendees", least=1, most=MOST_PEOPLE, whole=True)] = None
    days: Annotated[float | None, Ask("Days", least=0.01, most=MOST_DAYS)] = None

    @model_validator(mode="after")
    def _an_event_has_its_details(self) -> Self:
        for key in EVENT_DETAILS:
            if (getattr(self, key) is None) == (self.method == "event"):
                raise refuse(
                    tr("is needed for an event.") if self.method == "event" else tr("is only for an event."), key
                )
        return self


@dataclass(frozen=True)
class Room:
    """One workshop: what its people are asked, with which factors, its phase, and the `step` that its wall shows.

    An event's room has the `event` inputs that its attendees share: its venue, attendance and days.
    `language` is that of the wall and the exports. Each phone has its own.
    """

    code: str
    title: str
    method: str
    country: str
    factors: str
    demo: bool
    phase: str
    step: str = "scan"
    event: dict[str, Any] = field(default_factory=dict, hash=False)
    language: str = "en"

    @property
    def name(self) -> str:
        return tr(UNTITLED) if self.title == UNTITLED else self.title

    @property
    def label(self) -> str:
        return tr("{title} (demonstration, with simulated people)", title=self.name) if self.demo else self.name

    @property
    def is_event(self) -> bool:
        return self.method == "event"

    @property
    def steps(self) -> list[str]:
        """An event's guests have already come, so they make no pledges."""
        return [each for each in STEPS if not (self.is_event and each in PLEDGING_STEPS)]

    def scenario(self, inputs: dict[str, Any]) -> dict[str, Any]:
        if self.is_event:
            inputs = self.event | inputs | {"places": self.event["places"] | inputs.get("places", {})}
        return {"method": self.method, "factors": self.factors, "country": self.country, "inputs": inputs}


class NoSuchRoom(InputError):
    def __init__(self) -> None:
        super().__init__(tr("No room has that code. Check it against the wall, or ask whether the room was deleted."))


def count_an_opening(db: sqlite3.Connection) -> None:
    """Hold the opening of rooms to its hourly limit."""
    now = time.time()
    db.execute("DELETE FROM rooms_opened WHERE at < ?", (now - HOUR,))
    if db.execute("SELECT count(*) FROM rooms_opened").fetchone()[0] >= MOST_ROOMS_AN_HOUR:
        raise InputError(
            tr("{most} rooms were opened in the last hour, which is the limit. Try later.", most=MOST_ROOMS_AN_HOUR)
        )
    db.execute("INSERT INTO rooms_opened VALUES (?)", (now,))


def insert(db: sqlite3.Connection, room: Room, secret_hash: str) -> Room:
    """Store a room under its own code, or under a new one if it has none or that is taken."""
    code = room.code
    while not code or db.execute("SELECT 1 FROM rooms WHERE code = ?", (code,)).fetchone():
        code = "".join(secrets.choice(CODE_LETTERS) for _ in range(CODE_LENGTH))
    row = vars(room) | {"code": code, "event": json.dumps(room.event)}
    row |= {"secret_hash": secret_hash, "changed": time.time()}
    db.execute(f"INSERT INTO rooms ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})", list(row.values()))
    return read_room(db, code)


def create(settings: dict[str, Any], demo: bool = False) -> tuple[Room, str]:
    """A new room, and its host's secret, which is not stored and cannot be shown again.

    Unless the settings name a language, the room takes the host's.
    """
    new, secret = NewRoom.checked(settings), new_secret()
    details = {key: getattr(new, key) for key in EVENT_DETAILS if new.method == "event"}
    scenario = Scenario.checked({"method": new.method, "country": new.country, "inputs": details})
    room = Room("", new.title, new.method, scenario.country, new.factors, demo, "answering")
    room = replace(room, event=scenario.inputs.plain(), language=new.language or current().code)
    with ROOMS.writing() as db:
        count_an_opening(db)
        return insert(db, room, hashed(secret)), secret


def room_from(row: sqlite3.Row) -> Room:
    about = {key: row[key] for key in ("code", "title", "method", "country", "factors", "phase", "step", "language")}
    return Room(**about, demo=bool(row["demo"]), event=json.loads(row["event"]))


def read_room(db: sqlite3.Connection, code: str, secret: str | None = None) -> Room:
    """A room, inside a transaction. With a secret, only for its hosts: the room's first secret, or an owner's."""
    row = db.execute("SELECT * FROM rooms WHERE code = ? AND deleted IS NULL", (code,)).fetchone()
    if row is None:
        raise NoSuchRoom
    if secret is not None:
        hosts = [row, *db.execute("SELECT secret_hash FROM hosts WHERE room = ?", (code,))]
        if not any(hmac.compare_digest(hashed(secret), host["secret_hash"]) for host in hosts):
            raise InputError(tr("Only this room's host link can do that. Open the link that you were given for it."))
    return room_from(row)


def get(code: str, secret: str | None = None) -> Room:
    with ROOMS.reading() as db:
        return read_room(db, code, secret)


def look_up(typed: str, asker: str, forwarded_for: str = "") -> Room:
    """A room by a code as someone typed it. One who keeps guessing has to wait, so rooms cannot be listed.

    `asker` is the address that connected. Behind a proxy, each address that it passes on has its own limit. That
    header can be forged, so a far higher limit holds for everything that comes through one connecting address.
    """
    passed_on = forwarded_for.rpartition(",")[2].strip()[:64] if os.environ.get(PROXY_VARIABLE) else ""
    limits = {(asker, passed_on): MOST_WRONG_CODES, (asker, None): MOST_WRONG_CODES_THROUGH_A_PROXY}
    since = time.monotonic() - WRONG_CODE_MINUTES * 60
    with _wrong_codes_lock:
        for key in [key for key, times in _wrong_codes.items() if times[-1] < since]:
            del _wrong_codes[key]
        recent = {key: [at for at in _wrong_codes.get(key, ()) if at >= since] for key in limits}
        for key, most in limits.items():
            if len(recent[key]) >= most:
                raise InputError(
                    tr(
                        "Too many wrong codes: the limit is {most}. Wait {minutes} minutes.",
                        most=digits.whole(most),
                        minutes=WRONG_CODE_MINUTES,
                    )
                )
        try:
            return get("".join(filter(str.isalnum, typed[:40])).upper())
        except NoSuchRoom:
            _wrong_codes.update({key: [*times, time.monotonic()] for key, times in recent.items()})
            raise


def move_to(code: str, secret: str, phase: str) -> None:
    if phase not in PHASES:
        raise InputError(unknown_name(phase, PHASES), "phase")
    with ROOMS.writing() as db:
        read_room(db, code, secret)
        db.execute("UPDATE rooms SET phase = ?, changed = ? WHERE code = ?", (phase, time.time(), code))


def show_step(code: str, secret: str, step: str) -> None:
    """Put a step on the wall. Reaching the pledges opens pledging; nothing here closes a room or opens it again."""
    with ROOMS.writing() as db:
        room = read_room(db, code, secret)
        if step not in room.steps:
            raise InputError(unknown_name(step, room.steps), "step")
        phase = "pledging" if step in PLEDGING_STEPS and room.phase == "answering" else room.phase
        query = "UPDATE rooms SET step = ?, phase = ?, changed = ? WHERE code = ?"
        db.execute(query, (step, phase, time.time(), code))


def set_language(code: str, secret: str, language: str) -> None:
    if language not in own_names():
        raise InputError(unknown_name(language, own_names()), "language")
    with ROOMS.writing() as db:
        read_room(db, code, secret)
        db.execute("UPDATE rooms SET language = ? WHERE code = ?", (language, code))


def leave_out(code: str, secret: str, answer_id: int, out: bool) -> None:
    with ROOMS.writing() as db:
        read_room(db, code, secret)
        db.execute("UPDATE answers SET left_out = ? WHERE room = ? AND id = ?", (out, code, answer_id))


def delete(code: str, secret: str) -> None:
    with ROOMS.writing() as db:
        read_room(db, code, secret)
        db.execute("DELETE FROM rooms WHERE code = ?", (code,))
    ROOMS.scrub()
