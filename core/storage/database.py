"""A SQLite file in the data folder, with migrations, and transactions that fail in plain words."""

import atexit
import os
import sqlite3
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cache
from pathlib import Path
from weakref import WeakSet

import platformdirs

from ..text.errors import InputError
from ..text.language import marked, tr

# Each entry takes a schema up one version. Released entries are never changed; add one instead.
Migrations = Sequence[Sequence[str]]
BUSY_SECONDS, IDLE_SECONDS = 10.0, 2.0
# On macOS an ordinary sync stops at the drive's cache, so "on the disk" needs `fullfsync` too.
SETTINGS = ("journal_mode = WAL", "synchronous = FULL", "fullfsync = ON", "foreign_keys = ON", "secure_delete = ON")

_databases: WeakSet["Database"] = WeakSet()


class StorageError(InputError):
    """A database cannot be used. Nothing was changed."""

    def __init__(self, english: str, **blanks: object) -> None:
        super().__init__(tr(english, **blanks))
        self.english, self.blanks = english, blanks

    def retold(self) -> "StorageError":
        """The same failure in the present reader's language, for one that several readers share."""
        return StorageError(self.english, **self.blanks)


@cache
def _folder(chosen: str | None) -> Path:
    return Path(chosen or platformdirs.user_data_dir("rootprint", False))


def data_folder() -> Path:
    return _folder(os.environ.get("ROOTPRINT_DATA"))


def _explained(error: Exception, file_name: str) -> StorageError:
    cause = str(error).lower()
    if "full" in cause or "no space" in cause:
        english = marked(
            "Nothing was saved: the disk of the computer that runs Rootprint is full. Free some space, then try again."
        )
    elif "locked" in cause:
        english = marked("Nothing was saved: another program is using {file}. Close it, then try again.")
    elif "malformed" in cause or "not a database" in cause:
        english = marked("Nothing was saved: {file} is damaged. Move it out of the data folder, then try again.")
    else:
        english = marked(
            "Nothing was saved: Rootprint's data folder is read-only, full or out of reach. Mend that or set "
            "ROOTPRINT_DATA to another, then try again."
        )
    return StorageError(english, file=file_name)


def _version(db: sqlite3.Connection) -> int:
    return int(db.execute("PRAGMA user_version").fetchone()[0])


class _Connection:
    """One connection, which threads use in turn. It opens when it is first needed."""

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.db: sqlite3.Connection | None = None
        self.place = ""
        self.user: int | None = None

    def close(self) -> None:
        with self.lock:
            if self.db:
                self.db.close()
            self.db = None


class Database:
    """One file, for any number of threads. With no `file_name` it is in memory, and lasts as long as this object.

    Reading has a connection of its own, so it never waits for a write, whether ours or another program's.
    """

    def __init__(self, file_name: str, migrations: Migrations, busy_seconds: float = BUSY_SECONDS) -> None:
        self.file_name, self.migrations, self._busy_seconds = file_name, migrations, busy_seconds
        self._writer = _Connection()
        self._reader = _Connection() if file_name else self._writer
        self._last_write = 0.0
        self._idle_timer: threading.Timer | None = None
        _databases.add(self)

    @property
    def path(self) -> Path:
        return data_folder() / self.file_name

    def _migrate(self, db: sqlite3.Connection) -> None:
        if _version(db) < len(self.migrations):
            db.execute("BEGIN IMMEDIATE")
            start = _version(db)
            for reached, statements in enumerate(self.migrations[start:], start + 1):
                for statement in (*statements, f"PRAGMA user_version = {reached}"):
                    db.execute(statement)
            db.commit()
        if _version(db) > len(self.migrations):
            newer = marked("{file} was saved by a newer Rootprint. Update Rootprint to open it.")
            raise StorageError(newer, file=self.file_name)

    def _opened(self, connection: _Connection) -> sqlite3.Connection:
        place = str(self.path) if self.file_name else ":memory:"
        if connection.db and connection.place == place:
            return connection.db
        connection.close()
        if self.file_name:
            data_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        db = sqlite3.connect(place, self._busy_seconds, isolation_level=None, check_same_thread=False)
        try:
            db.row_factory = sqlite3.Row
            for setting in SETTINGS:
                db.execute(f"PRAGMA {setting}")
            self._migrate(db)
        except BaseException:
            db.close()
            raise
        connection.db, connection.place = db, place
        return db

    @contextmanager
    def _transaction(self, connection: _Connection, begin: str) -> Iterator[sqlite3.Connection]:
        with connection.lock:
            if connection.user and connection.db:
                yield connection.db
                return
            try:
                with self._opened(connection) as db:
                    db.execute(begin)
                    connection.user = threading.get_ident()
                    yield db
            except (sqlite3.Error, OSError) as error:
                if self.file_name:
                    connection.close()
                raise _explained(error, self.file_name) from error
            finally:
                connection.user = None

    def reading(self) -> AbstractContextManager[sqlite3.Connection]:
        """The data as it stands at one moment. Inside a write, that includes what has been written so far."""
        inside_a_write = self._writer.user == threading.get_ident()
        return self._transaction(self._writer if inside_a_write else self._reader, "BEGIN")

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """A write that is on the disk when the block ends, or is not made at all. Inside another, it joins that one."""
        with self._transaction(self._writer, "BEGIN IMMEDIATE") as db:
            yield db
            self._last_write = time.monotonic()
            if self.file_name and self._idle_timer is None:
                self._wait_until_idle()

    def _wait_until_idle(self) -> None:
        self._idle_timer = threading.Timer(IDLE_SECONDS, self._checkpoint_if_idle)
        self._idle_timer.daemon = True
        self._idle_timer.start()

    def _checkpoint_if_idle(self) -> None:
        """Move what is in the write-ahead log into the file itself, so that a copy of that one file holds it all."""
        with self._writer.lock:
            self._idle_timer = None
            if time.monotonic() - self._last_write < IDLE_SECONDS or not self._checkpoint("PASSIVE"):
                self._wait_until_idle()

    def _checkpoint(self, mode: str) -> bool:
        """False if a reader was in the way. A failure loses nothing, since the log is kept."""
        with self._writer.lock, suppress(sqlite3.Error):
            if self._writer.db:
                busy, pages, moved = self._writer.db.execute(f"PRAGMA wal_checkpoint({mode})").fetchone()
                return not busy and pages == moved
        return True

    def scrub(self) -> None:
        """Empty the write-ahead log, so that what was deleted leaves no copy there."""
        self._checkpoint("TRUNCATE")

    def close(self) -> None:
        """Leave everything in the one file. The next use opens it again."""
        self._reader.close()
        self._checkpoint("PASSIVE")
        self._writer.close()


@atexit.register
def close_all() -> None:
    for database in list(_databases):
        database.close()
