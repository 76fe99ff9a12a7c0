"""How much a visitor may keep on someone else's computer, and for how long anything is kept."""

import sqlite3

from ..text import digits
from ..text.errors import InputError
from ..text.language import tr
from .owners import COMPUTER, Owner

DAY = 24 * 3600
DELETED_DAYS = 30
VISITOR_DAYS = 365
VISITOR_PIECES = 100
VISITOR_MB = 50
ALL_VISITORS_MB = 2000
# How much of a visitor's backup is unpacked. What is stored is compressed, so this is above their limit.
VISITOR_UNPACKED_MB = 200


def described() -> str:
    """A visitor's limits, for the page."""
    return tr(
        "Your work is kept on the computer that runs Rootprint, and only this browser can open it. You can keep "
        "{pieces} pieces of work and {size} MB, until {days} days after your last visit. Clearing this browser's "
        "cookies loses the way to it, so keep a backup.",
        pieces=VISITOR_PIECES,
        size=VISITOR_MB,
        days=VISITOR_DAYS,
    )


def _megabytes(db: sqlite3.Connection, whose: str, owner: Owner) -> float:
    pieces = f"SELECT total(bytes) FROM pieces WHERE {whose}"
    preferences = f"SELECT total(length(owner) + length(name) + length(value)) FROM preferences WHERE {whose}"
    return float(db.execute(f"SELECT ({pieces}) + ({preferences})", (owner.id, owner.id)).fetchone()[0]) / 1e6


def enforce(db: sqlite3.Connection, owner: Owner) -> None:
    """Refuse a write that has taken a visitor over a limit. Call it last, inside that write."""
    if not owner.is_visitor:
        return
    if db.execute("SELECT count(*) FROM pieces WHERE owner = ?", (owner.id,)).fetchone()[0] > VISITOR_PIECES:
        raise InputError(
            tr(
                "A visitor can keep {most} pieces of work here, counting deleted ones. Delete one for good.",
                most=VISITOR_PIECES,
            )
        )
    if _megabytes(db, "owner = ?", owner) > VISITOR_MB:
        raise InputError(
            tr(
                "A visitor can keep {most} MB here, counting uploaded files and deleted work. Remove this work's "
                "file, or delete other work for good.",
                most=VISITOR_MB,
            )
        )
    if _megabytes(db, "owner != ?", COMPUTER) > ALL_VISITORS_MB:
        raise InputError(
            tr(
                "This Rootprint holds {most} MB of its visitors' work, which is the limit. Tell whoever runs it.",
                most=digits.whole(ALL_VISITORS_MB),
            )
        )
