"""One backup of all that an owner has: their pieces of work, their rooms and their preferences."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import PurePosixPath

from ..storage.database import StorageError
from ..text import digits
from ..text.errors import InputError
from ..text.language import tr
from ..work import backup, backup_file, limits, preferences
from ..work.backup_file import Archive, Contents
from ..work.library import Library
from . import own_rooms, room_files


@dataclass
class Restored:
    """What restoring did. `problems` has a sentence for each piece or room that could not be added."""

    added: int = 0
    already_here: int = 0
    problems: list[str] = field(default_factory=list)

    @property
    def summary(self) -> str:
        counts = {"added": digits.whole(self.added), "here": digits.whole(self.already_here)}
        return tr("Added from the backup: {added}. Already here: {here}. Nothing was overwritten.", **counts)


def make(library: Library) -> bytes:
    """The backup, as the bytes of a ZIP file. Deleted work is left out."""
    contents = Contents(pieces=[], preferences=library.preferences())
    parts: dict[str, bytes] = {}
    for listed in library.listed():
        entry, own_parts = backup.parts_of(library, listed)
        contents.pieces.append(entry)
        parts |= own_parts
    for hosted in own_rooms.listed(library.owner):
        contents.rooms.append(f"rooms/{hosted.room.code}.json")
        parts[contents.rooms[-1]] = room_files.file_of(hosted.room.code)
    return backup_file.packed(contents, parts)


def _restore_room(library: Library, archive: Archive, path: str) -> bool:
    return room_files.restore(library.owner, archive.read(path))


def restore(library: Library, data: bytes) -> Restored:
    """Add what a backup holds to an owner's work. One part that is damaged does not stop the others."""
    most_bytes = limits.VISITOR_UNPACKED_MB * 1e6 if library.owner.is_visitor else math.inf
    archive, restored = Archive(data, most_bytes), Restored()
    additions: dict[str, Callable[[], bool]] = {
        entry.scenario: partial(backup.restore_piece, library, archive, entry) for entry in archive.contents.pieces
    }
    additions |= {path: partial(_restore_room, library, archive, path) for path in archive.contents.rooms}
    for path, add in additions.items():
        try:
            added = add()
        except InputError as error:
            name = PurePosixPath(path).stem[:100]
            restored.problems.append(tr("“{name}” was not restored: {reason}", name=name, reason=error))
            if isinstance(error, StorageError):
                break
        else:
            restored.added += added
            restored.already_here += not added
    with suppress(InputError):
        preferences.add_missing(library, archive.contents.preferences)
    return restored
