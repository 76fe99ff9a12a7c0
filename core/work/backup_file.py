"""The backup file: a ZIP archive with a table of contents, a scenario file for each piece, and its uploaded file."""

import io
import json
import re
import zipfile
import zlib
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BaseModel, Field, ValidationError

from ..text.errors import InputError
from ..text.language import marked, tr

VERSION = 1
CONTENTS = "contents.json"
# No part is unpacked beyond this, whatever the archive says of its size.
LARGEST_PART = 210_000_000
LARGEST_TEXT = 20_000_000
DAMAGED = marked("This is not a Rootprint backup, or it was cut off or changed. Nothing was restored.")
Time = Annotated[float, Field(ge=0, le=4e9)]


class FileEntry(BaseModel):
    path: str
    name: Annotated[str, Field(max_length=300)]
    answers: tuple[tuple[str, str], ...] = ()
    counted: bool = True


class PieceEntry(BaseModel):
    """One piece of work. `scenario` is the path of its scenario file in the archive."""

    id: Annotated[str, Field(pattern=r"^[0-9a-f]{12}$")]
    scenario: str
    created: Time
    changed: Time
    example: dict[str, Any] = {}
    set_aside: dict[str, Any] = {}
    file: FileEntry | None = None


class Contents(BaseModel):
    """What a backup holds. `rooms` are the paths of the rooms' files."""

    rootprint_backup: int = VERSION
    pieces: list[PieceEntry]
    rooms: list[str] = []
    preferences: dict[str, Any] = {}


def part_name(name: str) -> str:
    """A name that unpacks on any system, in its own script."""
    return re.sub(r'[\x00-\x1f\x7f/\\:*?"<>|]+', "-", name).strip(" .-")[-60:] or "-"


def packed(contents: Contents, parts: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(CONTENTS, contents.model_dump_json(indent=1))
        for path, data in parts.items():
            archive.writestr(path, data)
    return buffer.getvalue()


class Archive:
    """A backup that has been opened for reading. No more than `most_bytes` is unpacked from it in all."""

    def __init__(self, data: bytes, most_bytes: float) -> None:
        self._bytes_left = most_bytes
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
            # A backup that was unpacked and packed again has often gained a folder around it.
            found = min((path for path in self._zip.namelist() if path.rpartition("/")[2] == CONTENTS), key=len)
            self._folder = found.removesuffix(CONTENTS)
            listed = json.loads(self.read(CONTENTS))
            newer = listed["rootprint_backup"] > VERSION
        except (zipfile.BadZipFile, ValueError, LookupError, TypeError, RuntimeError, OSError):
            raise InputError(tr(DAMAGED)) from None
        if newer:
            raise InputError(tr("This backup was made by a newer Rootprint. Update Rootprint to restore it."))
        try:
            self.contents = Contents.model_validate(listed)
        except ValidationError:
            raise InputError(tr(DAMAGED)) from None

    def read(self, path: str, most_bytes: int = LARGEST_TEXT) -> bytes:
        most_bytes = int(max(0, min(most_bytes, self._bytes_left)))
        try:
            with self._zip.open(self._folder + path) as part:
                data = part.read(most_bytes + 1)
        except (zipfile.BadZipFile, zlib.error, KeyError, EOFError, RuntimeError, OSError, ValueError):
            raise InputError(tr("Its part of the backup is missing or damaged.")) from None
        self._bytes_left -= len(data)
        if len(data) > most_bytes:
            raise InputError(tr("Its part of the backup is too large to restore here."))
        return data
