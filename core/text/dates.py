"""Dates as people read them, in the reader's language. Years are those of the common era in every language."""

from datetime import date

from . import language
from .catalogues import ENGLISH

_ENGLISH_MONTHS = "January February March April May June July August September October November December"


def month_names(short: bool = False) -> list[str]:
    """From January to December."""
    if (code := language.current().code) == ENGLISH:
        return [name[:3] if short else name for name in _ENGLISH_MONTHS.split()]
    names = language.locale(code).months["stand-alone"]["abbreviated" if short else "wide"]
    return [names[number] for number in range(1, 13)]


def month(number: int, year: int | None = None) -> str:
    """`Mar` or `Mar 2026`, in the language's own order."""
    name, code = month_names(short=True)[number - 1], language.current().code
    if year is None or code == ENGLISH:
        return f"{name} {year or ''}".strip()
    from babel.dates import format_skeleton

    return format_skeleton("yMMM", date(year, number, 1), locale=code)


def day(when: date) -> str:
    """Such as 5 March 2026."""
    if (code := language.current().code) == ENGLISH:
        return f"{when.day} {month_names()[when.month - 1]} {when.year}"
    from babel.dates import format_date

    return format_date(when, "long", code)
