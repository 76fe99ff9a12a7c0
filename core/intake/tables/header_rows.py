"""Headers in several rows: a year over its months, a fuel over its litres and cost, names over their units."""

import re
from collections.abc import Sequence

from ...text.names import folded
from ..cells.dates import period_header
from ..cells.fuel_names import fuel_in, fuel_mentioned
from ..cells.words import is_reading, is_total, lookup, mentions, not_a_quantity, role_rank, unit_in, vocabulary
from .raw_cells import Row

MOST_HEADER_ROWS = 4
YEAR = r"(?<![\d,.])(?:19|20|25)\d\d(?![\d,]|\.\d)"
_LABELS = ("unit", "fuel", "site", "date", "year")


def _is_unit(cell: str) -> bool:
    return folded(cell) in lookup("units") or folded(cell) in lookup("lengths")


def _names_a_measure(cell: str) -> bool:
    if _is_unit(cell):
        return True
    of_a_meter = mentions(cell, (*vocabulary()["meters"]["previous"], *vocabulary()["meters"]["current"]))
    named = not_a_quantity(cell) or role_rank(cell, "quantity") or (of_a_meter and len(cell) < 12)
    return bool(named) and not re.search(r"\d", re.sub("(?i)co2|m3|m2|ch4|n2o", "", cell))


def _is_label(cell: str) -> bool:
    return any(role_rank(cell, role) > 0 for role in _LABELS) and not fuel_mentioned(cell)


def counts_up(cells: Sequence[str]) -> bool:
    """Whether some cells are 1, 2, 3 and so on, as days or months are."""
    return len(cells) >= 5 and [each.lstrip("0") for each in cells] == [str(n + 1) for n in range(len(cells))]


def is_lower_row(upper: Row, lower: Row) -> bool:
    """Whether a row holds nothing but the lower parts of headers."""
    pairs = [(cell, above) for cell, above in zip(lower, upper, strict=True) if cell and cell != above]
    own = [cell for cell, above in pairs if not is_total(cell) and not (not above and _is_label(cell))]
    numbers = [cell for cell in own if cell.replace(".", "").isdecimal()]
    spanned = any(not above for cell, above in pairs if cell in numbers)
    if numbers and not (spanned and (counts_up(numbers) or all(re.fullmatch(YEAR, cell) for cell in numbers))):
        return False
    periods = [cell for cell in own if cell in numbers or period_header(cell) is not None]
    fuels = [cell for cell in own if fuel_in(cell)]
    strange = [cell for cell in own if cell not in periods and cell not in fuels and not _names_a_measure(cell)]
    if len(own) > 3 and len(strange) == 1 and own[-1] == strange[0] and not numbers:
        strange = []  # A last column of remarks.
    return bool(own) and 1 not in (len(periods), len(fuels)) and not strange


def header_span(head: Sequence[Row], at: int, upwards: bool) -> tuple[int, int]:
    """The first and last rows of the header that row `at` is part of."""
    first = last = at
    while upwards and first and last - first < MOST_HEADER_ROWS - 1:
        upper = head[first - 1]
        # A title stands alone at the left. A heading that spans columns stands over them.
        start = next((index for index, cell in enumerate(head[at]) if cell), 0)
        if not any(upper[start + 1 :]) or not is_lower_row(upper, head[first]):
            break
        first -= 1
    for below in range(last + 1, min(len(head), first + MOST_HEADER_ROWS)):
        if is_lower_row(head[last], head[below]):
            last = below
        elif any(map(folded, head[below])):
            break
    return first, last


def _essentials(banner: str) -> str:
    """What a long heading over some periods says of them."""
    if fuel_mentioned(banner) or is_reading(banner):
        return banner
    unit = None if not_a_quantity(banner) else unit_in(banner)
    return " ".join([*re.findall(YEAR, banner)[:1], *([f"({unit})"] if unit else [])])


def _one_header(parts: list[str]) -> str:
    periods = [index for index, part in enumerate(parts) if period_header(part) is not None or part.isdecimal()]
    if periods:
        measured = any(map(_names_a_measure, parts[periods[-1] + 1 :]))
        parts = [
            _essentials(part)
            if index < periods[-1] and index not in periods and (measured or not not_a_quantity(part))
            else part
            for index, part in enumerate(parts)
        ]
        if parts[-1].isdecimal() and len(parts[-1]) <= 2:
            of_a_month = any((when := period_header(part)) and when.month for part in parts[:-1])
            parts = parts[:-1] if of_a_month else parts[-1:]
    bracketed = (f"({part.strip('()[]')})" if index and _is_unit(part) else part for index, part in enumerate(parts))
    return " ".join(filter(None, bracketed))


def joined(rows: Sequence[Row]) -> list[str]:
    """One header for each column. An upper cell runs on over the blanks after it, as a merged one does."""
    headers, running = [], [""] * len(rows)
    for cells in zip(*rows, strict=True):
        filled = [level for level, cell in enumerate(cells) if cell]
        if not filled:
            headers.append("")
            continue
        for level, cell in enumerate(cells):
            # A single column's name does not run on over the months beside it.
            if level >= filled[0] or _is_label(running[level]) or _is_label(cells[filled[-1]]):
                running[level] = cell
        headers.append(_one_header(list(dict.fromkeys(filter(None, running)))))
    return headers
