"""The gettext catalogues: one `.po` file for each language, in `locales/` or in a folder of the user's own."""

import io
import os
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from .parsed import parsed

FOLDER = Path(__file__).resolve().parents[2] / "locales"
OWN_FOLDER_VARIABLE = "ROOTPRINT_LOCALES"
ENGLISH = "en"
# What gettext puts between a context and its message.
IN_CONTEXT = "\x04"
BLANK = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True)
class Catalogue:
    """One language's messages by their English, with how it counts and how it marks decimals and thousands."""

    code: str
    messages: dict[str, str] = field(default_factory=dict)
    plurals: dict[str, list[str]] = field(default_factory=dict)
    plural_form: Callable[[int], int] = lambda count: int(count != 1)
    decimal: str = "."
    group: str = ","


@cache
def files() -> dict[str, Path]:
    folders = [FOLDER, *map(Path, filter(None, [os.environ.get(OWN_FOLDER_VARIABLE)]))]
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.po"))}


def _compiled(text: bytes) -> dict[str, Any]:
    """An entry that is empty, doubtful, or has a blank that the English lacks is left out, and shows in English."""
    from babel.messages.pofile import read_po

    read = read_po(io.BytesIO(text))
    messages, plurals = {}, {}
    for entry in read:
        english: Any = entry.id if entry.pluralizable else [entry.id]
        forms: Any = list(entry.string or ()) if entry.pluralizable else [entry.string]
        known = set(BLANK.findall(" ".join(english)))
        if entry.id and not entry.fuzzy and all(each and set(BLANK.findall(each)) <= known for each in forms):
            key = f"{entry.context}{IN_CONTEXT}{english[0]}" if entry.context else english[0]
            if entry.pluralizable:
                plurals[key] = forms
            else:
                messages[key] = forms[0]
    marks = read.locale.number_symbols["latn"] if read.locale else {"decimal": ".", "group": ","}
    found = {"messages": messages, "plurals": plurals, "rule": read.plural_expr}
    return found | {name: marks[name] for name in ("decimal", "group")}


@cache
def catalogue(code: str) -> Catalogue:
    if code == ENGLISH:
        return Catalogue(ENGLISH)
    from gettext import c2py

    compiled = parsed(files()[code], _compiled)
    rule = c2py(compiled.pop("rule"))
    return Catalogue(code, plural_form=rule, **compiled)
