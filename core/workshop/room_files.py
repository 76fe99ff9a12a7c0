"""A room and its answers as one JSON file, which is how a backup holds it."""

import json
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from ..methods import method
from ..scenarios.actions import catalogue
from ..scenarios.scenario import Scenario
from ..text.errors import InputError
from ..text.language import tr
from ..work.backup_file import Time
from ..work.owners import Owner
from . import own_rooms, people, rooms
from .rooms import CODE_LENGTH, CODE_LETTERS, PHASES, NewRoom, Room
from .store import ROOMS

Hash = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
Kg = Annotated[float, Field(ge=-1e12, le=1e12)]
JSON_COLUMNS = ("answers", "pledges", "categories")


class _Answer(BaseModel):
    person_hash: Hash
    team: Annotated[str, Field(max_length=people.LONGEST_TEAM)]
    answers: dict[str, Any]
    pledges: Annotated[list[str], Field(max_length=100)]
    categories: dict[str, Kg]
    kg: Kg
    pledged_kg: Kg
    left_out: bool


class _RoomFile(BaseModel):
    model_config = ConfigDict(str_max_length=1000)

    room: Room
    secret_hash: Hash
    changed: Time
    answers: Annotated[list[_Answer], Field(max_length=people.MOST_PEOPLE)]


def file_of(code: str) -> bytes:
    with ROOMS.reading() as db:
        row = db.execute("SELECT * FROM rooms WHERE code = ?", (code,)).fetchone()
        answers = [
            _Answer(**dict(answer) | {column: json.loads(answer[column]) for column in JSON_COLUMNS})
            for answer in db.execute("SELECT * FROM answers WHERE room = ? ORDER BY id", (code,))
        ]
    file = _RoomFile(room=rooms.room_from(row), secret_hash=row["secret_hash"], changed=row["changed"], answers=answers)
    return file.model_dump_json().encode()


def _can_be_shown(file: _RoomFile) -> bool:
    """Whether a wall can be drawn from this. Where the cause has a sentence of its own, that is raised."""
    room = file.room
    details = {key: room.event.get(key) for key in rooms.EVENT_DETAILS}
    NewRoom.checked({key: getattr(room, key) for key in ("title", "method", "country", "factors")} | details)
    if room.is_event and "places" not in room.event:
        return False
    Scenario.checked(room.scenario({}))
    for answer in file.answers:
        people.scenario_of(room, answer.answers)
    return (
        len(room.code) == CODE_LENGTH
        and set(room.code) <= set(CODE_LETTERS)
        and room.phase in PHASES
        and room.step in room.steps
        and len({answer.person_hash for answer in file.answers}) == len(file.answers)
        and {name for answer in file.answers for name in answer.categories} <= set(method(room.method).categories)
        and {pledge for answer in file.answers for pledge in answer.pledges} <= set(catalogue(room.method))
    )


def _checked(data: bytes) -> _RoomFile:
    damaged = InputError(tr("Its part of the backup is missing or damaged."))
    try:
        file = _RoomFile.model_validate_json(data)
    except ValidationError:
        raise damaged from None
    if not _can_be_shown(file):
        raise damaged
    return file


def restore(owner: Owner, data: bytes) -> bool:
    """Add a room for an owner. False if they host it already, with every answer that the file has.

    It keeps its code and its first host link, unless another room has that code.
    """
    file = _checked(data)
    with ROOMS.writing() as db:
        query = "SELECT code, deleted FROM rooms JOIN hosts ON room = code WHERE owner = ? AND rooms.secret_hash = ?"
        for row in db.execute(query, (owner.id, file.secret_hash)).fetchall():
            held = db.execute("SELECT person_hash FROM answers WHERE room = ?", (row["code"],))
            if {answer.person_hash for answer in file.answers} <= {person for (person,) in held}:
                own_rooms.bring_back(owner, row["code"])
                return row["deleted"] is not None
        if owner.is_visitor:
            rooms.count_an_opening(db)
        code = rooms.insert(db, file.room, file.secret_hash).code
        db.execute("UPDATE rooms SET changed = ? WHERE code = ?", (file.changed, code))
        own_rooms.add_host(db, owner, code)
        for answer in file.answers:
            values = vars(answer) | {column: json.dumps(getattr(answer, column)) for column in JSON_COLUMNS}
            statement = f"INSERT INTO answers (room, {', '.join(values)}) VALUES (?{', ?' * len(values)})"
            db.execute(statement, (code, *values.values()))
    return True
