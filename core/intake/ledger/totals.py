"""A ledger's own total rows: left out so that nothing counts twice, and held against what was counted."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...methods.fuels import UNITS, fuel
from ...text.digits import number, styled
from ...text.language import marked, tr
from ..cells.dates import QUARTER
from ..cells.words import mentions, pattern_of, total_pattern, vocabulary, without_filler
from ..reading import TOTAL_ROW, Mask
from .amounts import Cells, Codes
from .periods import Dates
from .units import UNIT_CODES

ROUNDING = 0.005
IN_FULL = ",.10g"
HEADINGS = (marked("What"), marked("Counted"), marked("The file's own total"), marked("Check"))
MOST_COMPARED, CELLS_COMPARED, MOST_SHOWN = 200, 3_000_000, 12


@dataclass(frozen=True)
class Total:
    """One total in the file. `cells` are its own amounts: those of one row and one fuel."""

    row: int
    label: str
    value: float
    cells: Mask


def _same(one: float, other: float) -> bool:
    return abs(one - other) <= ROUNDING * abs(other)


class Totals:
    """Finds the totals when it is made, and compares them once the counting is done."""

    def __init__(self, cells: Cells, units: Codes, dates: Dates, sites: Codes) -> None:
        self.cells, self.units, self.sites, self.values = cells, units.copy(), sites, np.nan_to_num(cells.value)
        self.years, self.found = dates.ends[cells.row, 0], list[Total]()
        self.labels = self._label_columns()
        named, unlabelled, figures = self._candidates(dates)
        cells.drop(figures, tr(TOTAL_ROW))
        self.plain = cells.live & ~named & ~unlabelled
        self.breaks = np.unique(cells.row[named | unlabelled])
        dated = (dates.ends[cells.row, 2] > 0) & ~self._says_total(cells.layout.roles["date"])[cells.row]
        dropped = named & ~dated
        for total in self._each(named | unlabelled):
            first = int(total.cells.argmax())
            if self._is_total(total, named & ~total.cells, weak=bool(dated[first] or unlabelled[first])):
                dropped |= total.cells
                self.found.append(total)
            else:
                dropped &= ~total.cells
        cells.drop(dropped, tr(TOTAL_ROW))
        self.plain = cells.live.copy()

    def _label_columns(self) -> list[int]:
        table, layout = self.cells.table, self.cells.layout
        amounts = {each.index for each in layout.amounts}
        first = [index for index in range(len(table.headers)) if index not in amounts and table.sample(index)][:3]
        labels = {layout.roles.get(role) for role in ("fuel", "date", "site", "year", "start", "end", "invoice")}
        return sorted(index for index in {*labels, *first} if index is not None)

    def _says_total(self, index: int | None) -> Mask:
        return self.cells.table.column(index).matches(total_pattern())

    def _candidates(self, dates: Dates) -> tuple[Mask, Mask, Mask]:
        """Amounts in rows named as totals, in rows with no label, and in rows of averages or of quarters among
        months.
        """
        cells, table = self.cells, self.cells.table
        named, unlabelled, figures = np.zeros(len(table), bool), np.ones(len(table), bool), np.zeros(len(table), bool)
        for index in self.labels:
            named |= self._says_total(index)
            unlabelled &= table.column(index).matches("^$")
            figures |= table.column(index).matches(pattern_of(vocabulary()["statistics"]))
        figures &= named & (dates.ends[:, 2] == 0)
        if dates.ends[:, 1].any():
            figures |= table.column(cells.layout.roles["date"]).matches(QUARTER) & (dates.ends[:, 1] == 0)
        live = cells.live & ~figures[cells.row]
        return named[cells.row] & live, unlabelled[cells.row] & live & (not unlabelled.all()), figures[cells.row]

    def _each(self, where: Mask) -> Iterator[Total]:
        """In a long file, only the last few."""
        cells = self.cells
        most = min(MOST_COMPARED, max(3, CELLS_COMPARED // (len(cells.row) + 1)))
        for row, name in sorted(set(zip(cells.row[where].tolist(), cells.name[where].tolist(), strict=True)))[-most:]:
            own = where & (cells.row == row) & (cells.name == name)
            texts = (cells.table.column(index).text(row) for index in self.labels)
            label = " ".join(dict.fromkeys(filter(None, (*texts, cells.names[name]))))
            yield Total(row, label, float(self.values[own].sum()), own)

    def _parts(self, total: Total, among: Mask) -> Iterator[Mask]:
        """Each set of amounts that a total might be the sum of."""
        cells, first = self.cells, int(total.cells.argmax())
        among = among & np.isin(cells.column, cells.column[total.cells])
        if cells.fuel[first]:
            among = among & (cells.fuel == cells.fuel[first])
        above = cells.row[self.plain & (cells.row < total.row)].max(initial=-1)
        start = self.breaks[self.breaks < above].max(initial=-1)
        end = self.breaks[self.breaks > total.row].min(initial=len(cells.table))
        for alike in (among, among & (self.units == self.units[first])):
            yield alike
            yield alike & (cells.row < total.row)
            yield alike & (cells.row > start) & (cells.row < total.row)
            below = alike & (cells.row > total.row) & (cells.row < end)
            if above < 0 or _same(self.values[below].sum(), total.value):
                yield below
            yield alike & (self.sites == self.sites[first])
            yield alike & (self.years == self.years[first])

    def _is_total(self, total: Total, other_totals: Mask, weak: bool) -> bool:
        """A row called "Total diesel" is an amount like any other if there is no other diesel for it to total."""
        cells, code = self.cells, self.cells.fuel[total.cells.argmax()]

        def sums(among: Mask, fewest: int) -> bool:
            parts = self._parts(total, among)
            return any(
                len(set(cells.row[each][:500].tolist())) >= fewest and _same(self.values[each].sum(), total.value)
                for each in parts
            )

        if sums(self.plain, 2 if weak else 1) or sums(other_totals, 2):
            return True
        if weak or not code:
            return not weak
        same_fuel = self.plain & (cells.fuel == code)
        if not same_fuel.any():
            return False
        name = cells.names[cells.name[total.cells.argmax()]]
        others = " ".join(cells.names[each] for each in np.unique(cells.name[same_fuel]))
        own_words = re.sub(total_pattern(), " ", name.casefold()).split()
        apart = any(word.isalpha() and not mentions(others, [word]) and without_filler(word) for word in own_words)
        if apart:
            cells.warn(total.cells, tr("A row is named as a total, but totals no other rows, and is counted"))
        return not apart

    def check(self, units: Codes, of_readings: Mask) -> tuple[dict[str, list[Any]], list[str]]:
        """The quantity of each fuel, then each of the file's totals; and a sentence if they all match."""
        cells, rows = self.cells, list[tuple[str, str, str, str]]()
        live = cells.live & (cells.value != 0)
        sums = np.bincount(cells.fuel[live] * len(UNIT_CODES) + units[live], cells.value[live])
        for pair in np.flatnonzero(sums).tolist():
            code, unit = divmod(pair, len(UNIT_CODES))
            rows.append(
                (fuel(cells.fuels[code]).name, f"{styled(sums[pair], IN_FULL)} {UNITS[UNIT_CODES[unit]].label}", "", "")
            )
        matching, differing = [], []
        for total in () if of_readings.any() else self.found:
            parts = [each for each in self._parts(total, self.plain) if each.any()] or [self.plain & False]
            part = min(parts, key=lambda each: abs(self.values[each].sum() - total.value))
            counted, row = self.values[part & cells.live].sum(), cells.table.row_numbers[total.row]
            label = tr("Row {row}", row=row) + (f": {total.label[:40]}" if total.label else "")
            figures = (label, styled(counted, IN_FULL), styled(total.value, IN_FULL))
            if _same(counted, total.value):
                matching.append((*figures, tr("Matches")))
            else:
                differing.append((*figures, tr("Differs by {difference}", difference=number(counted - total.value))))
        if differing:
            label, counted, own, _ = differing[-1]
            cells.warnings.append(
                tr(
                    "{row} gives {total} as the file's own total, but the rows that were counted come to {counted}.",
                    row=label,
                    total=own,
                    counted=counted,
                )
            )
        compared = differing + matching[::-1]
        rows += compared[:MOST_SHOWN]
        headings = HEADINGS if compared else HEADINGS[:2]
        table = {heading: [row[index] for row in rows] for index, heading in enumerate(headings)}
        if not compared:
            return table, [tr("The file has no total row to check against.")]
        return table, [] if differing else [tr("What was counted matches the file's own totals.")]
