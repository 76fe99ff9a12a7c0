"""Taking in what Rootprint 1.0 and 1.1 kept in a browser's own storage."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..scenarios.files import parse_json
from ..text.errors import InputError
from . import preferences
from .library import Library
from .state import State, digest_of

SCENARIOS = ("kept", "draft")


def _add_once(library: Library, state: State) -> bool:
    with library.database.writing():
        marks, mark = preferences.usable(library.preferences()).get("taken_in", []), digest_of(state.mark.encode())[:16]
        if mark in marks:
            return False
        library.add(state)
        library.prefer("taken_in", [*marks, mark])
    return True


def _as_preference(kind: str, name: str, value: Any) -> dict[str, Any]:
    return {"file_answers": {name: value}} if kind == "answers" else {name: value} if kind == "chosen" else {}


def take_in(library: Library, stored: Mapping[str, str]) -> tuple[list[str], int]:
    """Save a browser's items, whose keys are such as `kept:<name>`. Gives the keys that the browser need no longer
    hold, and the number of new pieces of work. An item that cannot be read or saved stays in the browser.
    """
    done, added = [], 0
    for key, text in sorted(stored.items()):
        kind, _, name = key.partition(":")
        with suppress(InputError):
            value = parse_json(text.encode(errors="replace"))
            if kind in SCENARIOS:
                added += _add_once(library, State.checked(value))
            else:
                preferences.add_missing(library, _as_preference(kind, name, value))
            done.append(key)
    return done, added
