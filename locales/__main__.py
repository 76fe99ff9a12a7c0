"""Bring every catalogue in step with the English, and start one for each language named: `python -m locales vi`."""

import sys
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po

from core.text.catalogues import BLANK, FOLDER
from locales.messages import every_message

HEADER = "# Rootprint's messages. docs/languages.md says how to correct or add a language."


def template() -> Catalog:
    found = Catalog(project="Rootprint", header_comment=HEADER, fuzzy=False, msgid_bugs_address="")
    for each in every_message():
        if not found.get(each.english, each.context):
            entry = found.add(each.english, None, [(each.file, 0)], context=each.context)
            entry.auto_comments = [each.hint] if each.hint else []
            entry.flags = {"python-brace-format"} if BLANK.search(str(each.english)) else set()
    return found


def update(path: Path, english: Catalog) -> int:
    """It gives the number of messages that are left to translate or to check."""
    with path.open("rb") as file:
        own = read_po(file, locale=path.stem)
    own.update(english, no_fuzzy_matching=True, update_creation_date=False, keep_user_comments=True)
    for entry in own:
        entry.flags.discard("python-format")  # Babel takes "90% range" for a format.
    with path.open("wb") as file:
        write_po(file, own, width=0, ignore_obsolete=True, include_lineno=False)
    return sum(bool(each.id) and (each.fuzzy or not any(each.string or ())) for each in own)


def main(new_codes: list[str]) -> None:
    for code in new_codes:
        with (FOLDER / f"{code}.po").open("xb") as file:
            write_po(file, Catalog(code, project="Rootprint", header_comment=HEADER, fuzzy=False))
    english = template()
    for path in sorted(FOLDER.glob("*.po")):
        print(f"{path.name}: {update(path, english)} of {len(english)} messages are left to translate.")


if __name__ == "__main__":
    main(sys.argv[1:])
