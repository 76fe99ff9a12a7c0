"""Files on this computer: read within a limit, and written whole or not at all."""

import errno
import os
import secrets
from pathlib import Path

from ..text.errors import InputError
from ..text.language import Labels, tr

REASONS = Labels(
    {
        "ENOENT": "No such file or directory",
        "EACCES": "Permission denied",
        "EISDIR": "Is a directory",
        "ENOSPC": "No space left on device",
    }
)


def _reason(error: OSError) -> str:
    """The usual reasons are translated. Any other is in the system's own words."""
    return REASONS.get(errno.errorcode.get(error.errno or 0, "")) or str(error.strerror)


def read_start(path: Path, limit: int) -> bytes:
    """A file's bytes, stopping one past the limit so that its reader can refuse it."""
    try:
        with path.open("rb") as file:
            return file.read(limit + 1)
    except OSError as error:
        raise InputError(tr("Cannot read {path}: {reason}.", path=path, reason=_reason(error))) from None


def write_whole(path: Path, data: bytes) -> None:
    """Write beside the target, then swap, so that an existing file is never left half-written."""
    draft = path.parent / f".rootprint-{secrets.token_hex(6)}.tmp"
    try:
        if path.exists() and not (path.is_file() or path.is_dir()):
            path.write_bytes(data)  # A pipe or device, such as /dev/stdout, cannot be swapped.
            return
        try:
            with draft.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(tr("Cannot write {path}: {reason}.", path=path, reason=_reason(error))) from None
