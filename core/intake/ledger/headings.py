"""What a ledger's headers and titles say of the amounts under them: their fuel, their unit and their period."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from ...text.language import Labels
from ..cells.dates import UNKNOWN, When, full_year, is_quarter, other_words, period_header, read_dates, readings
from ..cells.fuel_names import fuel_in, fuel_mentioned
from ..cells.words import is_reading, mentions, not_a_quantity, unit_in, vocabulary, without_unit
from ..tables.header_rows import YEAR, counts_up
from ..tables.table import Table

DAYS_IN_A_WEEK, MONTHS_IN_A_YEAR = 7, 12
WHY = Labels(
    {
        "cancelled": "it was cancelled",
        "own_power": "power that is exported or self-made is not bought",
        "recovered": "refrigerant that is recovered, or only held, did not leak",
    }
)
_DAY = re.compile(r"(?i)(?:day|d|tgl|วันที่)? ?(\d\d?)(?:st|nd|rd|th|일)?")


@dataclass(frozen=True)
class Amounts:
    """One column of amounts, with whatever its header says of them.

    `fuel` is the name of its fuel as the file has it. A column of meter readings may have the `previous` ones beside
    it.
    """

    index: int
    unit: str | None = None
    fuel: str | None = None
    when: When = UNKNOWN
    site: str | None = None
    reading: bool = False
    previous: int | None = None


def _numbered(headers: Sequence[str]) -> dict[int, When]:
    """Columns headed 1, 2, 3 and so on: months if there are twelve, and otherwise days or periods of no known month."""
    days = {index: found[1] for index, header in enumerate(headers) if (found := _DAY.fullmatch(header))}
    if not counts_up(list(days.values())):
        return {}
    months = len(days) == MONTHS_IN_A_YEAR and all(headers[index].isdecimal() for index in days)
    return {index: When(0, int(day)) if months else When(0, 0, int(day)) for index, day in days.items()}


def periods(headers: Sequence[str]) -> dict[int, When]:
    """The columns of the finest period there is: quarters and years beside months are their totals."""
    if numbered := _numbered(headers):
        return numbered
    bare = {
        index: without_unit(header) for index, header in enumerate(headers) if header and not not_a_quantity(header)
    }
    found = {index: when for index, text in bare.items() if (when := period_header(text)) is not None}
    if open_ones := [index for index in found if readings(bare[index]) and "any" not in readings(bare[index])]:
        found |= zip(open_ones, read_dates([bare[index] for index in open_ones], None, []), strict=True)
    months = {index: when for index, when in found.items() if when.month}
    short = Counter(when.month for index, when in months.items() if not re.search(r"\d{4}", bare[index]))
    if short and max(short.values()) >= DAYS_IN_A_WEEK and len(short) <= 2:  # "Jan 15" is a day here, and not 2015.
        months = {index: When(0, when.month) for index, when in months.items()}
    if days := {index: when for index, when in months.items() if when.day}:
        months = days if len(days) >= DAYS_IN_A_WEEK else months
    return months or {index: when for index, when in found.items() if is_quarter(headers[index])} or found


@lru_cache(maxsize=5000)
def fuel_heading(header: str) -> tuple[str, When] | None:
    """A header that names a fuel, split into that name and any period beside it."""
    if not header or not_a_quantity(header):
        return None
    dated = [word for word in header.split() if not other_words(word) and re.search(rf"{YEAR}|^\D+$|월$", word)]
    when = period_header(" ".join(dated)) if dated else None
    name = " ".join(word for word in header.split() if word not in dated) if when else header
    known = fuel_in(name) or (fuel_mentioned(name) and (unit_in(name) or is_reading(name)))
    return (name, when or UNKNOWN) if known else None


def header_mark(header: str) -> str | None:
    """Why a column of amounts is no use, if its header says so."""
    fitting = {"own_power": ("kWh", "MWh", "GWh", None), "recovered": ("kg", "lb", "g", None)}
    marks = (key for key, units in fitting.items() if unit_in(header) in units)
    return next((WHY[key] for key in marks if mentions(header, vocabulary()["row_marks"][key])), None)


def title_cells(table: Table) -> list[str]:
    """The sheet's name and the text above the header, less any dates of printing."""
    cells = (cell for row in table.above for cell in row if cell and not re.search(r"\d[-/.]\d\d?[-/.]\d", cell))
    return [*filter(None, [table.sheet]), *cells]


def years_in(text: str) -> set[int]:
    return {year for digits in re.findall(YEAR, text) if (year := full_year(int(digits)))}


def dated(table: Table, found: dict[int, When]) -> dict[int, When]:
    """Periods with the years that stand in the row above them, each running on to the next."""
    above = table.above[-1] if table.above else []
    # A title such as "FY 2023/24" dates months that run past December.
    spanning = re.search(r"((?:19|20|25)\d\d) ?[/–-] ?(?:\d\d){1,2}\b", " ".join(title_cells(table)))
    months = [when.month for when in found.values()]
    wraps = spanning is not None and sum(after < before for before, after in pairwise(months)) == 1
    year, with_years, last = full_year(int(spanning[1])) if spanning and wraps else 0, {}, 0
    for index, when in found.items():
        year, last = year + (wraps and when.month < last), when.month
        if above and not wraps and len(years := years_in(above[index])) == 1:
            year = years.pop()
        with_years[index] = when._replace(year=when.year or year)
    return with_years


def under_something_else(table: Table, index: int) -> bool:
    """Whether a column stands in a block that the row above heads as costs or emissions."""
    blocks = [cell for cell in (table.above[-1] if table.above else [])[1 : index + 1] if cell]
    return bool(blocks and not_a_quantity(blocks[-1]))
