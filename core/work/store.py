"""The database of pieces of work, and its schema."""

from ..storage.database import Database

MIGRATIONS = (
    (
        "CREATE TABLE owners (id TEXT PRIMARY KEY, seen REAL NOT NULL)",
        # `step` is the place in the history that the piece stands at. `revision` counts everything done to it.
        """CREATE TABLE pieces (key INTEGER PRIMARY KEY, owner TEXT NOT NULL REFERENCES owners ON DELETE CASCADE,
           id TEXT NOT NULL, method TEXT NOT NULL, created REAL NOT NULL, changed REAL NOT NULL, deleted REAL,
           step INTEGER NOT NULL DEFAULT 0, revision INTEGER NOT NULL DEFAULT 0, bytes INTEGER NOT NULL DEFAULT 0,
           UNIQUE (owner, id))""",
        # `state` is compressed JSON. `name`, `total` and `mark` repeat parts of it, for lists and searches.
        """CREATE TABLE steps (piece INTEGER NOT NULL REFERENCES pieces ON DELETE CASCADE, number INTEGER NOT NULL,
           name TEXT, total REAL, mark TEXT NOT NULL, state BLOB NOT NULL, PRIMARY KEY (piece, number))""",
        """CREATE TABLE files (piece INTEGER NOT NULL REFERENCES pieces ON DELETE CASCADE, digest TEXT NOT NULL,
           data BLOB NOT NULL, PRIMARY KEY (piece, digest))""",
        """CREATE TABLE preferences (owner TEXT NOT NULL REFERENCES owners ON DELETE CASCADE, name TEXT NOT NULL,
           value TEXT NOT NULL, PRIMARY KEY (owner, name))""",
    ),
)
# A page waits for each save, so it gives up on another program's lock soon, and tries again later.
WORK = Database("work.sqlite3", MIGRATIONS, busy_seconds=2)


def in_memory() -> Database:
    """A database for one visit, where nothing can be kept for longer."""
    return Database("", MIGRATIONS)
