"""A made-up language: every message with its letters swapped for Cyrillic, so that any Latin word was not translated.

It goes under the code for Ukrainian, whose countries and months are in Cyrillic too, and whose decimal mark is a comma.
"""

import re
import string
from functools import cache

from babel.messages import Catalog
from babel.messages.pofile import write_po

from core.reference import factors
from core.text.catalogues import BLANK
from core.trees import species
from locales.messages import SYMBOLS, every_message

CODE = "uk"
# The examples' airports, and those of their towns that keep their English names.
PLACES = ("Johannesburg (JNB)", "Cape Town (CPT)", "Yiwu")
PLACES += ("O. R. Tambo International Airport", "Cape Town International Airport")
_LETTERS = "абцдефгхийклмнопщрстувшжыз"
_SWAP = str.maketrans(string.ascii_letters, _LETTERS + _LETTERS.upper())
_KEPT = re.compile(f"({BLANK.pattern.replace('(', '(?:')}|{SYMBOLS.pattern})")


def _swapped(text):
    return "".join(part if index % 2 else part.translate(_SWAP) for index, part in enumerate(_KEPT.split(text)))


def write(folder):
    catalogue = Catalog(CODE, fuzzy=False)
    for each in every_message():
        forms = _swapped(each.english) if isinstance(each.english, str) else [_swapped(each.english[1])] * 3
        catalogue.add(each.english, forms, context=each.context)
    with (folder / f"{CODE}.po").open("wb") as file:
        write_po(file, catalogue)


@cache
def _as_published():
    """Citations, scientific names and ids, longest first."""
    texts = {text for each in factors.sources().values() for text in (each.citation, each.short, each.licence)}
    for file in map(factors.factor_file, factors.file_names()):
        cited = [*file.factors.values(), *file.faults.values(), *file.formulas]
        texts |= {each.where for each in cited if each.source not in factors.OWN_SOURCES}
    texts |= {"spp.", *species.catalogue(), *species.genera(), *(each.family for each in species.genera().values())}
    texts |= {name.split()[-1] for name in species.catalogue()}  # A label may wrap after the genus.
    return re.compile("|".join(rf"{re.escape(each)}(?![a-z])" for each in sorted(texts, key=len, reverse=True) if each))


def untranslated(text, allowed=()):
    """The lines of a text that hold a Latin word. `allowed` are the user's own words, and names of places."""
    found = []
    for line in text.replace("\u00a0", " ").replace("\u2060", "").splitlines():
        rest = _as_published().sub("", line)
        for each in sorted(allowed, key=len, reverse=True):
            rest = rest.replace(each, "")
        rest = re.sub(r"\S*(?:[\w(][._]\w|://|--)\S*", "", SYMBOLS.sub("", rest))  # Ids, files, addresses and options.
        if re.search(r"[A-Za-z][a-z]{2}|\b[a-z]{2}\b| a ", rest):
            found.append(line)
    return found
