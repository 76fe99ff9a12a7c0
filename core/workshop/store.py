"""The rooms' SQLite file: where it is, its schema, and transactions that fail in plain words."""

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import platformdirs

from ..text.errors import InputError
from ..text.language import marked, tr

# Each entry takes the schema up one version. Released entries are never changed; add one instead.
MIGRATIONS = (
    (
        """CREATE TABLE rooms (code TEXT PRIMARY KEY, title TEXT NOT NULL, method TEXT NOT NULL, country TEXT NOT NULL,
           factors TEXT NOT NULL, demo INTEGER NOT NULL, phase TEXT NOT NULL, secret_hash TEXT NOT NULL)""",
        """CREATE TABLE answers (id INTEGER PRIMARY KEY AUTOINCREMENT,
           room TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
           person_hash TEXT NOT NULL, team TEXT NOT NULL, answers TEXT NOT NULL, pledges TEXT NOT NULL,
           categories TEXT NOT NULL, kg REAL NOT NULL, pledged_kg REAL NOT NULL, left_out INTEGER NOT NULL DEFAULT 0,
           UNIQUE (room, person_hash))""",
        "CREATE INDEX answers_by_size ON answers (room, left_out, kg)",
        "CREATE TABLE rooms_opened (at REAL NOT NULL)",
    ),
    (
        "ALTER TABLE rooms ADD COLUMN step TEXT NOT NULL DEFAULT 'scan'",
        "ALTER TABLE rooms ADD COLUMN event TEXT NOT NULL DEFAULT '{}'",
        "ALTER TABLE rooms ADD COLUMN language TEXT NOT NULL DEFAULT 'en'",
        "UPDATE rooms SET step = CASE phase WHEN 'pledging' THEN 'pledges' ELSE 'saved' END WHERE phase != 'answering'",
    ),
)
BUSY_SECONDS = 10
# On macOS an ordinary sync stops at the drive's cache, so "on the disk" needs `fullfsync` too.
SETTINGS = ("journal_mode = WAL", "synchronous = FULL", "fullfsync = ON", "foreign_keys = ON", "secure_delete = ON")

_lock = threading.RLock()
_open: dict[Path, sqlite3.Connection] = {}


class StorageError(InputError):
    """The store cannot be used. Nothing was changed."""

    def __init__(self, english: str, **blanks: object) -> None:
        super().__init__(tr(english, **blanks))
        self.english, self.blanks = english, blanks

    def retold(self) -> "StorageError":
        """In the present reader's language, for a failure that several readers share."""
        return StorageError(self.english, **self.blanks)


@cache
def _path_in(folder: str | None) -> Path:
    return Path(folder or platformdirs.user_data_dir("rootprint", False)) / "rooms.sqlite3"


def database_path() -> Path:
    return _path_in(os.environ.get("ROOTPRINT_DATA"))


def _connect(path: Path) -> sqlite3.Connection:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    db = sqlite3.connect(path, BUSY_SECONDS, isolation_level=None, check_same_thread=False)
    try:
        db.row_factory = sqlite3.Row
        for setting in SETTINGS:
            db.execute(f"PRAGMA {setting}")
        db.execute("BEGIN IMMEDIATE")
        version = db.execute("PRAGMA user_version").fetchone()[0]
        if version > len(MIGRATIONS):
            raise StorageError(
                marked("The rooms were saved by a newer Rootprint (schema {version}). Update Rootprint."),
                version=version,
            )
        for reached, statements in enumerate(MIGRATIONS[version:], version + 1):
            for statement in (*statements, f"PRAGMA user_version = {reached}"):
                db.execute(statement)
        db.commit()
    except BaseException:
        db.close()
        raise
    return db


def _explained(error: Exception) -> StorageError:
    said = str(error).lower()
    if "full" in said or "no space" in said:
        english = marked(
            "Nothing was saved: the disk of the computer that runs Rootprint is full. Free some space, then try again."
        )
    elif "locked" in said:
        english = marked("Nothing was saved: the rooms' file is busy. Wait a moment, then try again.")
    elif "malformed" in said or "not a database" in said:
        english = marked(
            "Nothing was saved: the rooms' file is damaged. Move rooms.sqlite3 out of the data folder, then try again."
        )
    else:
        english = marked(
            "Nothing was saved: Rootprint's data folder is read-only, full or out of reach. Mend that or set "
            "ROOTPRINT_DATA to another, then try again."
        )
    return StorageError(english)


@contextmanager
def transaction(write: bool = False) -> Iterator[sqlite3.Connection]:
    """The store, to one thread at a time. A write is on the disk when the block ends, or not made at all.

    Inside another write, it joins that one, and is on the disk only when that ends.
    """
    path = database_path()
    with _lock:
        if path in _open and _open[path].in_transaction:
            yield _open[path]
            return
        try:
            db = _open.get(path) or _open.setdefault(path, _connect(path))
            with db:
                if write:
                    db.execute("BEGIN IMMEDIATE")
                yield db
        except (sqlite3.Error, OSError) as error:
            if path in _open:
                _open.pop(path).close()
            raise _explained(error) from error


def scrub() -> None:
    """Empty the write-ahead log, so that what was deleted leaves no copy there."""
    with transaction() as db:
        db.execute("PRAGMA wal_checkpoint(TRUNCATE)")
