"""The rooms that an owner hosts, which stand in My work beside their other work.

Each owner has a secret of their own for a room. It is worked out from their token when it is needed, so a visitor's
is stored nowhere.
"""

import hmac
import sqlite3
import time
from dataclasses import dataclass, replace

from ..text.language import tr
from ..work import limits
from ..work.owners import Owner, hashed, new_secret
from . import rooms
from .rooms import NewRoom, NoSuchRoom, Room
from .store import ROOMS

_HOSTED = "code IN (SELECT room FROM hosts WHERE owner = ?)"


@dataclass(frozen=True)
class ListedRoom:
    """A room as a list shows it, with the number of people who have answered."""

    room: Room
    answers: int
    changed: float
    deleted: float | None


def _secret(db: sqlite3.Connection, owner: Owner, code: str) -> str:
    key = db.execute("SELECT key FROM host_key").fetchone()["key"]
    return hmac.new(key, f"{code}:{owner.token}".encode(), "sha256").hexdigest()[:44]


def secret_for(owner: Owner, code: str) -> str:
    """This owner's secret for a room. It opens the room only if they are among its hosts."""
    with ROOMS.reading() as db:
        return _secret(db, owner, code)


def add_host(db: sqlite3.Connection, owner: Owner, code: str) -> None:
    db.execute("INSERT OR IGNORE INTO hosts VALUES (?, ?, ?)", (code, owner.id, hashed(_secret(db, owner, code))))


def claim(owner: Owner, code: str, secret: str) -> None:
    """Make an owner a host of a room whose secret they hold."""
    with ROOMS.reading() as db:
        rooms.read_room(db, code, secret)
        if db.execute("SELECT 1 FROM hosts WHERE owner = ? AND room = ?", (owner.id, code)).fetchone():
            return
    with ROOMS.writing() as db:
        add_host(db, owner, rooms.read_room(db, code, secret).code)


def listed(owner: Owner, deleted: bool = False) -> list[ListedRoom]:
    """An owner's rooms, or their deleted ones, the most recently changed first."""
    query = f"""SELECT *, (SELECT count(*) FROM answers WHERE room = code) AS answers FROM rooms
                WHERE {_HOSTED} AND (deleted IS NOT NULL) = ? ORDER BY changed DESC"""
    with ROOMS.reading() as db:
        rows = db.execute(query, (owner.id, deleted)).fetchall()
    return [ListedRoom(rooms.room_from(row), row["answers"], row["changed"], row["deleted"]) for row in rows]


def _change(owner: Owner, code: str, statement: str, *values: object) -> None:
    with ROOMS.writing() as db:
        if not db.execute(f"{statement} WHERE code = ? AND {_HOSTED}", (*values, code, owner.id)).rowcount:
            raise NoSuchRoom


def rename(owner: Owner, code: str, title: str) -> None:
    checked = NewRoom.checked({"method": "individual", "title": title.strip() or rooms.UNTITLED})
    _change(owner, code, "UPDATE rooms SET title = ?, changed = ?", checked.title, time.time())


def duplicate(owner: Owner, code: str) -> Room:
    """A new room with the same settings, and no answers."""
    with ROOMS.writing() as db:
        room = rooms.read_room(db, code, _secret(db, owner, code))
        title = tr("Copy of {name}", name=room.name[:60])
        rooms.count_an_opening(db)
        empty = replace(room, code="", title=title, demo=False, phase="answering", step="scan")
        copy = rooms.insert(db, empty, hashed(new_secret()))
        add_host(db, owner, copy.code)
        return copy


def delete(owner: Owner, code: str) -> None:
    """Close a room to everyone, and move it among the deleted ones, from where it can be brought back for a time."""
    _change(owner, code, "UPDATE rooms SET deleted = ?", time.time())


def bring_back(owner: Owner, code: str) -> None:
    _change(owner, code, "UPDATE rooms SET deleted = NULL")


def delete_for_good(owner: Owner, code: str) -> None:
    _change(owner, code, "DELETE FROM rooms")
    ROOMS.scrub()


def remove_expired() -> None:
    """Remove every room that has been among the deleted ones for too long."""
    expired, before = "FROM rooms WHERE deleted < ?", (time.time() - limits.DELETED_DAYS * limits.DAY,)
    with ROOMS.reading() as db:
        if not db.execute(f"SELECT 1 {expired}", before).fetchone():
            return
    with ROOMS.writing() as db:
        db.execute(f"DELETE {expired}", before)
    ROOMS.scrub()
