"""One SQLite file: whole when it is copied, and readable whoever is writing."""

import shutil
import signal
import sqlite3
import threading
import time
from contextlib import closing

import httpx
import pytest

from benchmarks.driver import serving
from core.storage import database
from core.storage.database import Database
from core.workshop import rooms
from tests.support import refusal
from tests.web.test_phones import ANSWER

SCHEMA = [["CREATE TABLE notes (text TEXT)"]]


def add(notes, text):
    with notes.writing() as db:
        db.execute("INSERT INTO notes VALUES (?)", (text,))


def texts(notes):
    with notes.reading() as db:
        return [row["text"] for row in db.execute("SELECT text FROM notes")]


def rows_in_a_copy(path, table, folder):
    """What someone gets who copies the one file, and not its log."""
    with closing(sqlite3.connect(shutil.copy(path, folder / f"{time.monotonic_ns()}.sqlite3"))) as copy:
        found = copy.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (table,)).fetchone()
        return copy.execute(f"SELECT count(*) FROM {table}").fetchone()[0] if found else 0


def test_the_one_file_is_whole_once_writing_pauses(tmp_path, monkeypatch):
    monkeypatch.setattr(database, "IDLE_SECONDS", 0.05)
    notes = Database("notes.sqlite3", SCHEMA)
    add(notes, "a"), add(notes, "b")
    for _ in range(200):
        if rows_in_a_copy(notes.path, "notes", tmp_path) == 2:
            return
        time.sleep(0.05)
    pytest.fail("The log was never moved into the file.")


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_the_one_file_is_whole_after_the_server_is_stopped(tmp_path, stop):
    room, _ = rooms.create({"method": "individual", "country": "THA"})
    database.close_all()
    with serving(database.data_folder()) as server, httpx.Client(base_url=server.url, trust_env=False) as phone:
        phone.get(f"/join?room={room.code}")
        assert phone.post(f"/join?room={room.code}", data=ANSWER).status_code == 303
        server.process.send_signal(stop)
        server.process.wait(30)
    assert rows_in_a_copy(database.data_folder() / "rooms.sqlite3", "answers", tmp_path) == 1


def test_reading_does_not_wait_for_another_programs_lock_or_for_our_blocked_write():
    notes = Database("notes.sqlite3", SCHEMA, busy_seconds=60)
    add(notes, "before")
    notes.close()
    with closing(sqlite3.connect(notes.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        blocked = threading.Thread(target=add, args=(notes, "after"))
        blocked.start()
        assert texts(notes) == ["before"] and blocked.is_alive()
    blocked.join()
    assert texts(notes) == ["before", "after"]


def test_a_write_that_is_locked_out_names_the_file():
    notes = Database("notes.sqlite3", SCHEMA, busy_seconds=0)
    add(notes, "a")
    with closing(sqlite3.connect(notes.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert "another program is using notes.sqlite3" in refusal(add, notes, "b")


@pytest.mark.parametrize("file_name", ["notes.sqlite3", ""])
def test_a_write_sees_itself_and_is_whole_or_not_made(file_name):
    notes = Database(file_name, SCHEMA)
    with pytest.raises(KeyError), notes.writing():
        add(notes, "a")
        assert texts(notes) == ["a"]
        raise KeyError
    assert texts(notes) == []


def test_a_later_migration_keeps_the_rows():
    add(Database("notes.sqlite3", SCHEMA), "a")
    later = Database("notes.sqlite3", [*SCHEMA, ["ALTER TABLE notes ADD COLUMN pinned INTEGER DEFAULT 0"]])
    with later.reading() as db:
        assert [tuple(row) for row in db.execute("SELECT * FROM notes")] == [("a", 0)]
    assert "newer Rootprint" in refusal(texts, Database("notes.sqlite3", SCHEMA))
