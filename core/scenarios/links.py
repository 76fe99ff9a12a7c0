"""A whole scenario in a link, with no server state: a format version, then compressed JSON."""

import base64
import binascii
import json
import zlib
from typing import Any

from ..text import digits
from ..text.errors import InputError
from ..text.language import marked, tr
from .files import MOST_BYTES, parse_json, stamped
from .result import Result
from .scenario import VERSION

# Proxies and mail programs commonly stop at 8,000 characters.
LONGEST = 6000
DAMAGED = marked("This link was cut off or changed on its way. Ask for it again, or for the scenario's file.")


def encode(plain: dict[str, Any], result: Result | None = None) -> str | None:
    """The text for a link, or None if the scenario is too large for one. Its `result` saves calculating again."""
    whole = stamped({"version": VERSION, **plain}, result)
    data = json.dumps(whole, ensure_ascii=False, separators=(",", ":")).encode()
    if len(data) > MOST_BYTES:
        return None
    token = f"{VERSION}.{base64.urlsafe_b64encode(zlib.compress(data)).decode().rstrip('=')}"
    return token if len(token) <= LONGEST else None


def decode(token: str) -> Any:
    """The data in a link, not yet checked as a scenario."""
    if len(token) > LONGEST:
        raise InputError(
            tr(
                "This link is over {longest} characters, longer than any that Rootprint makes.",
                longest=digits.whole(LONGEST),
            )
        )
    version, dot, packed = token.partition(".")
    if not (dot and version.isdecimal() and len(version) < 10 and int(version)):
        raise InputError(tr(DAMAGED))
    if int(version) > VERSION:
        raise InputError(
            tr(
                "This link has format version {version}, from a newer Rootprint. Update Rootprint to open it.",
                version=version,
            )
        )
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), MOST_BYTES + 1)
    except (binascii.Error, ValueError, zlib.error):
        raise InputError(tr(DAMAGED)) from None
    if len(data) <= MOST_BYTES and not unpacker.eof:
        raise InputError(tr(DAMAGED))
    return parse_json(data)
