"""The year, month and day in a date, however it is spelt. The order of day and month is decided by the whole column."""

import re
import unicodedata
from collections.abc import Sequence
from datetime import date, timedelta
from functools import cache, lru_cache
from typing import NamedTuple

from ...text.errors import quoted
from ...text.language import marked, tr
from ...text.names import folded
from ..choices import DATE_ORDERS
from .words import vocabulary, without_filler


class When(NamedTuple):
    """A part that is 0 is one that the text does not give."""

    year: int = 0
    month: int = 0
    day: int = 0


UNKNOWN = When()
BUDDHIST_OFFSET = 543
EXCEL_EPOCH = date(1899, 12, 30)
TIME_OF_DAY = r"[T ]\s*(?:오전|오후)?\s*\d{1,2}:\d\d.*$"
_TOKEN = re.compile(r"\d+월|\d+|[a-z]+|[\u0e00-\u0e7f][\u0e00-\u0e7f.]*")
QUARTER = r"\b(?:q|qtr|quarter|triwulan|tw)\s*[1-4]\b|[1-4]\s*분기|ไตรมาส"
_QUARTER = re.compile(QUARTER, re.IGNORECASE)
_SHORT_YEAR = {
    "dmy": marked("Dates such as {example} have a short year, and are read day first."),
    "mdy": marked("Dates such as {example} have a short year, and are read month first."),
    "ymd": marked("Dates such as {example} have a short year, and are read year first."),
}


@cache
def _months() -> dict[str, int]:
    return {folded(name): number for number, names in enumerate(vocabulary()["months"], 1) for name in names}


def full_year(number: int) -> int:
    """A year in the common era, from two digits or the Thai calendar; 0 if it cannot be one."""
    if number < 100:
        # No ledger is from the 1960s or the 2060s, but Thai years 2550 to 2579 are written 50 to 79.
        number += 2000 if number < 50 else 2500 if number < 80 else 1900
    number -= BUDDHIST_OFFSET if number > 2400 else 0
    return number if 1950 <= number <= 2100 else 0


def is_quarter(text: str) -> bool:
    return bool(_QUARTER.search(text))


def _valid(year: int, month: int, day: int | None = None) -> When | None:
    fits = full_year(year) and 1 <= month <= 12 and (day is None or 1 <= day <= 31)
    return When(full_year(year), month, day or 0) if fits else None


def _one_number(digits: str) -> When | None:
    number = int(digits)
    if len(digits) in (6, 8):
        return _valid(int(digits[:4]), int(digits[4:6]), int(digits[6:]) if digits[6:] else None)
    if len(digits) == 5 and 20_000 < number < 70_000:
        day = EXCEL_EPOCH + timedelta(number)
        return When(day.year, day.month, day.day)
    if len(digits) == 4:
        return When(full_year(number)) if full_year(number) else None
    return When(0, number) if 1 <= number <= 12 else None


def other_words(text: str) -> list[str]:
    """The words of a text that have no place in a date."""
    tokens = _TOKEN.findall(_QUARTER.sub(" ", re.sub(TIME_OF_DAY, "", text[:80]).casefold()))
    beside = map(folded, vocabulary()["beside_date"])
    known = {*_months(), *beside}
    return [each for each in tokens if not each.isdecimal() and folded(each.removeprefix("0")) not in known]


@lru_cache(maxsize=50_000)
def readings(text: str) -> dict[str, When]:
    """What a text may mean: under the key `any` if only one thing, else under each order that fits."""
    plain = re.sub(TIME_OF_DAY, "", unicodedata.normalize("NFKC", text[:80])).casefold()
    tokens = [re.sub(r"^0(?=\d월)", "", token) for token in _TOKEN.findall(_QUARTER.sub(" ", plain))]
    months = [_months()[key] for key in map(folded, tokens) if key in _months()]
    digits = [token for token in tokens if token.isdecimal() and len(token) <= 8]
    numbers = [int(each) for each in digits]
    when: When | None = None
    if months:
        long = [int(each) for each in digits if len(each) == 4]
        year_first = "년" in plain
        short = numbers[0 if year_first else -1] if numbers and (year_first or tokens[-1] in digits) else None
        year = long[-1] if long else short if short is not None and len(digits[0 if year_first else -1]) == 2 else None
        days = [number for number, each in zip(numbers, digits, strict=True) if len(each) <= 2 and 1 <= number <= 31]
        if year in days:
            days.remove(year)
        when = When(0 if year is None else full_year(year), months[0], days[0] if len(days) == 1 else 0)
    elif len(digits) == 1 and len(digits[0]) <= 2 and (other_words(plain) or re.search("[가-힣]{2}", plain)):
        when = None  # Truck 7 is not July.
    elif len(digits) == 1 or (len(digits) == 2 and len(digits[0]) == 5):
        when = _one_number(digits[0])
    elif len(digits) == 2 and 4 in map(len, digits):
        when = _valid(*numbers) if len(digits[0]) == 4 else _valid(*reversed(numbers))
    elif len(digits) in (3, 6):
        a, b, c = numbers[:3]
        if len(digits[0]) == 4:
            when = _valid(a, b, c)
        else:
            orders = {"dmy": _valid(c, b, a), "mdy": _valid(c, a, b), "ymd": _valid(a, b, c)}
            return {order: each for order, each in orders.items() if each}
    return {"any": when} if when else {}


@lru_cache(maxsize=20_000)
def period_header(header: str) -> When | None:
    """The month, quarter or year that a header stands for, if that is all it says."""
    words = [token for token in _TOKEN.findall(_QUARTER.sub(" ", header.casefold())) if not token.isdecimal()]
    if any(map(without_filler, other_words(header))):
        return None
    found = readings(header)
    if is_quarter(header):
        return found.get("any", UNKNOWN)
    if not words and not re.search(r"\d{4}", header):
        return None
    return found.get("any") or next((found[order] for order in DATE_ORDERS if order in found), None)


def read_dates(texts: Sequence[str], order: str | None, warnings: list[str]) -> list[When]:
    """The date of each of a column's distinct values. Where the order cannot be told, months are left out."""
    if any(re.fullmatch(r"\d{4}\.0\d", text) for text in texts):
        # A spreadsheet that takes 2024.09 for a number shortens 2024.10 to 2024.1.
        texts = [re.sub(r"^(\d{4}\.1)$", r"\g<1>0", text) for text in texts]
    all_readings = [readings(text) for text in texts]
    open_ones = [(text, each) for text, each in zip(texts, all_readings, strict=True) if each and "any" not in each]
    orders = [order] if order else _fitting_orders([each for _, each in open_ones])
    dates, doubt = [], None
    for text, each in zip(texts, all_readings, strict=True):
        meant = {each[key] for key in ("any", *orders) if key in each} or set(each.values() if not order else ())
        years = {when.year for when in meant}
        dates.append(meant.pop() if len(meant) == 1 else When(years.pop()) if len(years) == 1 else UNKNOWN)
        doubt = doubt or (text if len(meant) > 1 else None)
    if doubt:
        warnings.append(
            tr(
                "Dates such as {example} are ambiguous: the day or the month could be first. They are counted, but in "
                "no month until you choose the date order.",
                example=quoted(doubt),
            )
        )
    elif not order and (short := next((text for text, each in open_ones if "ymd" in each and len(each) > 1), None)):
        warnings.append(tr(_SHORT_YEAR[orders[0]], example=quoted(short)))
    return dates


def _fitting_orders(open_ones: Sequence[dict[str, When]]) -> list[str]:
    """The orders that fit the most dates; with short years, those that spread them over the fewest years."""

    def fit(order: str) -> tuple[int, int, bool]:
        dates = [each[order] for each in open_ones if order in each]
        return len(dates), -len({when.year for when in dates}), order != "ymd"

    fits = {order: fit(order) for order in DATE_ORDERS}
    contradicted = all(
        any(order in each and other not in each for each in open_ones)
        for order, other in (("dmy", "mdy"), ("mdy", "dmy"))
    )
    if contradicted and fits["ymd"][0] < len(open_ones):
        return ["dmy", "mdy"]
    return [order for order in DATE_ORDERS if fits[order] == max(fits.values())]
