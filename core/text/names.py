"""Comparing names as people type them."""

import re
import unicodedata

_NOT_ALPHANUMERIC = re.compile("[^a-z0-9]")
_PASSED_OVER = re.compile(r"[\t -/:-@\[-`{-\u00bf\u02b9-\u036f\u200b-\u2027]+")
_STROKES = {"đ": "d", "ł": "l", "ø": "o", "ı": "i", "ß": "ss"}


def folded(name: str) -> str:
    """A name without its case, spacing and punctuation."""
    if name.isascii():
        return _NOT_ALPHANUMERIC.sub("", name.lower())
    plain = unicodedata.normalize("NFKC", name).casefold()
    if plain.isalpha():
        return plain
    return "".join(letter for letter in plain if unicodedata.category(letter)[0] in "LMN")


def unaccented(names: str) -> str:
    """Place names, one to a line, without case, spacing, punctuation or accents: Hà Nội is Hanoi.

    Thai keeps its marks. It is quick enough for a whole gazetteer at once.
    """
    plain = _PASSED_OVER.sub("", unicodedata.normalize("NFD", names).lower())
    for letter, without_stroke in _STROKES.items():
        plain = plain.replace(letter, without_stroke)
    return plain
