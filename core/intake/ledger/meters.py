"""Meter readings, turned into the use between them."""

import numpy as np
import pandas as pd

from ...text.errors import quoted
from ...text.language import Labels, tr
from ..cells.dates import UNKNOWN, When
from ..cells.words import mentions, vocabulary
from ..choices import Question, choices_of
from ..reading import CELL, Mask
from ..tables.number_columns import read_numbers
from .amounts import Cells, Codes
from .periods import Dates

READINGS = Labels({"meter": "Meter readings", "use": "Amounts used"})
METERED = ("electricity", "natural_gas")
# So many numbers that only ever rise are warned of; more are asked about. Fuel in tanks is seldom metered.
RISING_TO_WARN, RISING_TO_ASK, RISING_TO_ASK_OF_TANKS = 4, 5, 9
AMOUNTS_SAMPLED = 20_000


def _in_order(cells: Cells, where: Mask, series: Codes, day: Codes) -> tuple[Codes, Mask]:
    """Some amounts by meter and date, and which of them follow another of the same meter."""
    chosen = np.flatnonzero(where)
    order = chosen[np.lexsort((day[chosen], series[chosen]))]
    return order, np.r_[False, series[order][1:] == series[order][:-1]][: len(order)]


def _ask_if_rising(cells: Cells, where: Mask, series: Codes, day: Codes) -> None:
    where = where & (day > 0) & (np.arange(len(day)) < AMOUNTS_SAMPLED)
    order, follows = _in_order(cells, where, series, day)
    steps = np.diff(cells.value[order], prepend=0)
    frame = pd.DataFrame({"step": steps, "later": np.diff(day[order], prepend=0) > 0})[follows]
    if frame.empty:
        return
    about = frame.groupby(series[order][follows]).agg(
        rows=("step", "size"), least=("step", "min"), most=("step", "max"), later=("later", "all")
    )
    about = about[about["rows"] >= RISING_TO_WARN - 1]
    rising = about[(about["least"] > 0) & about["later"]]
    if len(rising) * 2 <= len(about):
        return
    metered = np.isin(rising.index, series[cells.by_fuel(METERED.__contains__)])
    enough = np.where(metered, RISING_TO_ASK, RISING_TO_ASK_OF_TANKS)
    if ((rising["rows"] + 1 >= enough) & (rising["most"] > rising["least"])).any():
        header = cells.table.headers[cells.layout.amounts[cells.column[order[0]]].index]
        asked = tr(
            "The numbers under {header} only ever rise. Are they meter readings, or amounts used?",
            header=quoted(header),
        )
        raise Question(asked, choices_of("--readings", READINGS))
    if metered.any():
        cells.warnings.append(
            tr("The quantities only ever rise. They are counted as use; say so if they are meter readings.")
        )


def _times_multiplier(cells: Cells, where: Mask) -> None:
    table = cells.table
    for index, header in enumerate(table.headers):
        if mentions(header, vocabulary()["meters"]["multiplier"]):
            (times,) = read_numbers(table, [index], cells.choices.decimal, cells.warnings)
            cells.value[where] *= np.where(times.blank, 1, times.values)[cells.row[where]]
            cells.drop(
                where & ~(cells.value >= 0), tr("the multiplier {cell} is not a number", cell=CELL), table.column(index)
            )
            table.mark({"multiplier": index})
            return


def read_meters(cells: Cells, meter: Codes, dates: Dates) -> tuple[Codes, list[tuple[When, When]], Mask]:
    """Take differences where amounts are readings. Returns each amount's span of time, the spans, and which were."""
    amounts, chosen = cells.layout.amounts, cells.choices.one("--readings", READINGS)
    span, spans = dates.codes[cells.row], list(dates.spans)
    across, ends = np.array([each.when for each in amounts]), dates.ends[cells.row]
    if across.any():
        ends = np.where(across[cells.column] > 0, across[cells.column], ends)
    day: Codes = ends[:, 0] * 10_000 + ends[:, 1] * 100 + ends[:, 2]
    if across.any():
        span, distinct = pd.factorize(day)
        spans = [(UNKNOWN, When(each // 10_000, each // 100 % 100, each % 100)) for each in distinct.tolist()]
    is_reading = np.array([each.reading or chosen == "meter" for each in amounts])[cells.column] & (chosen != "use")
    if not chosen and not across.any():
        _ask_if_rising(cells, cells.live & ~is_reading & ~dates.has_period[cells.row], meter, day)
    if not is_reading.any():
        return span, spans, is_reading
    paired = np.array([each.previous is not None for each in amounts])[cells.column]
    for number, each in enumerate(amounts):
        if each.previous is not None:
            (before,) = read_numbers(cells.table, [each.previous], cells.choices.decimal, cells.warnings)
            cells.value[cells.column == number] -= before.values[cells.rows_by_column[number]]
    cells.drop(paired & np.isnan(cells.value), tr("the previous reading is missing"))
    cells.drop(is_reading & ~paired & (cells.value == 0) & (cells.row > cells.row.min()), tr("the meter was not read"))
    single = cells.live & is_reading & ~paired
    if not ends[single, 1].all():  # Without every month, the file's order must serve, from its lower end.
        order, follows = _in_order(cells, single, meter, np.arange(len(day)))
        day = np.arange(len(day)) * (-1 if np.sign(np.diff(cells.value[order], prepend=0))[follows].sum() < 0 else 1)
    order, follows = _in_order(cells, single, meter, day)
    cells.value[order] = np.diff(cells.value[order], prepend=0)
    pairs: Codes = span[np.roll(order, 1)] * len(spans) + span[order]
    distinct, codes = np.unique(pairs, return_inverse=True)
    between = [(spans[pair // len(spans)][1], spans[pair % len(spans)][1]) for pair in distinct.tolist()]
    span[order] = codes + len(spans)
    spans += [(start if start.day and end.day else UNKNOWN, end) for start, end in between]
    cells.drop(
        np.isin(np.arange(len(span)), order[~follows]), tr("a meter's first reading, which only starts the count")
    )
    cells.drop(
        is_reading & (cells.value < 0), tr("the reading is lower than the one before, as after a change of meter")
    )
    _times_multiplier(cells, is_reading)
    cells.warnings.append(tr("The quantities are meter readings, so only the differences between them are counted."))
    return span, spans, is_reading
