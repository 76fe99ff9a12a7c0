"""The rooms' database and its schema. It is a file of its own, so that saving other work never holds up phones."""

from ..storage.database import Database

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
    (
        "ALTER TABLE rooms ADD COLUMN changed REAL NOT NULL DEFAULT 0",
        "ALTER TABLE rooms ADD COLUMN deleted REAL",
        "UPDATE rooms SET changed = strftime('%s')",
        """CREATE TABLE hosts (room TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE, owner TEXT NOT NULL,
           secret_hash TEXT NOT NULL, PRIMARY KEY (owner, room))""",
        "CREATE TABLE host_key (key BLOB NOT NULL)",
        "INSERT INTO host_key VALUES (randomblob(32))",
    ),
)
ROOMS = Database("rooms.sqlite3", MIGRATIONS)
