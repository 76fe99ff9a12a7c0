"""Rows that a ledger marks as something other than use: cancelled, rebilled, exported or recovered."""

from collections.abc import Iterable
from functools import cache

import numpy as np
import pandas as pd

from ...methods.fuels import fuel
from ...text.errors import quoted
from ...text.language import Labels, tr
from ...text.names import folded
from ..cells.words import is_reading, lookup, mentions, not_a_quantity, pattern_of, vocabulary, words
from ..choices import among
from ..reading import CELL, Mask, Unsure
from ..tables.table import Column, number_columns
from .amounts import Cells, Codes
from .headings import WHY

FATES = Labels({"count": "Count these rows", "skip": "Leave these rows out"})
KIND_OF_FUEL = {"own_power": "electricity", "recovered": "refrigerant"}
MOST_KINDS, LONGEST_MARK = 12, 4


@cache
def _pattern(mark: str) -> str:
    return pattern_of(vocabulary()["row_marks"][mark])


def _says(column: Column, header: str, mark: str) -> Mask:
    """Cells that say so in a few words or in a column of statuses, or that say yes to a header that does."""
    if mentions(header, vocabulary()["row_marks"][mark]) and len(column.distinct) <= MOST_KINDS:
        return column.map(lambda text: lookup("yes_or_no").get(folded(text)) == "yes", bool)
    found = column.matches(_pattern(mark)) & ~column.matches(r"^(not|non|no)\b")
    if found.any() and not mentions(header, vocabulary()["row_kinds"]):
        found &= column.map(lambda text: len(words(text)) <= LONGEST_MARK, bool)
    return found


class Marks:
    """Reads the columns that no role has taken. What the user says of a value wins."""

    def __init__(self, cells: Cells) -> None:
        self.cells, table = cells, cells.table
        fates = cells.choices.pairs("--status").items()
        self.fates = {folded(value): among("--status", fate, FATES) for value, fate in fates}
        free = set(range(len(table.cells))) - cells.layout.used
        flags = (
            i for i in number_columns(table) if not mentions(table.headers[i], vocabulary()["row_marks"]["cancelled"])
        )
        self.free = sorted(free - set(flags))
        self.columns = [i for i in self.free if not mentions(table.headers[i], vocabulary()["only_names"])]

    def _chosen(self, column: Column, fate: str) -> Mask:
        if fate not in self.fates.values():
            return np.zeros(len(self.cells.row), bool)
        chosen: Mask = column.map(lambda text: self.fates.get(folded(text)) == fate, bool)[self.cells.row]
        return chosen

    def _offer(self, column: Column, where: Mask, taken_as: str) -> None:
        counts = np.bincount(column.codes[self.cells.rows_of(where)], minlength=1)
        for code in np.flatnonzero(counts)[:MOST_KINDS].tolist():
            self.cells.unsure.append(Unsure("--status", column.texts[code], int(counts[code]), FATES[taken_as]))

    def _leave_out(self, column: Column, where: Mask, why: str) -> None:
        self._offer(column, where & self.cells.live, "skip")
        self.cells.drop(
            where & ~self._chosen(column, "count"), tr("marked {cell}: {reason}", cell=CELL, reason=why), column
        )

    def _saying(self, mark: str) -> Iterable[tuple[Column, Mask]]:
        table = self.cells.table
        for index in self.columns:
            if (found := _says(table.column(index), table.headers[index], mark)[self.cells.row]).any():
                table.marks.setdefault(index, "status")
                yield table.column(index), found

    def _any(self, *marks: str) -> Mask:
        found = [where for mark in marks for _, where in self._saying(mark)]
        marked: Mask = np.any(found, axis=0) if found else np.zeros(len(self.cells.row), bool)
        return marked

    def _reverses_a_bill(self, cancelled: Mask) -> Mask:
        """A negative row that cancels a bill which still stands must stay, to net it off."""
        cells = self.cells
        standing = cells.live & ~cancelled & (cells.value > 0)
        return (cells.value < 0) & np.isin(cells.fuel - 1j * cells.value, (cells.fuel + 1j * cells.value)[standing])

    def _rebills(self, bill: Codes) -> None:
        """Of a bill and its correction, for one fuel, place and date, the later row stands."""
        cells = self.cells
        if not (again := self._any("rebilled", "correction")).any():
            return
        about = pd.DataFrame({"again": again, "credit": cells.value < 0, "row": cells.row}).groupby(bill)
        partnered = about["row"].transform("size").to_numpy() > 1
        netted = about["credit"].transform("any").to_numpy()
        earlier = cells.row < about["row"].transform("max").to_numpy()
        if "count" not in self.fates.values():
            replaced = about["again"].transform("any").to_numpy() & earlier & ~netted
            cells.drop(replaced, tr("billed again in a later row"))
        for column, where in self._saying("rebilled"):
            self._leave_out(column, where & ~partnered & ~self._reverses_a_bill(where), tr("another bill replaces it"))
        cells.warn(again & ~partnered, tr("A corrected bill is counted. Check that the one it replaces is not"))

    def _other_measures(self, units_are_weak: Mask) -> None:
        """Rows of emissions, money or headcounts among rows of amounts."""
        cells, table = self.cells, self.cells.table
        for index in self.columns:
            if len((column := table.column(index)).distinct) <= MOST_KINDS:
                other = column.map(lambda text: bool(not_a_quantity(text)) and len(words(text)) <= LONGEST_MARK, bool)
                amounts = column.map(lambda text: mentions(text, vocabulary()["roles"]["quantity"]["has"]), bool)
                if other.any() and (amounts & ~other).any():
                    self._leave_out(column, other[cells.row] & units_are_weak, tr("it is not an amount used"))

    def _no_use(self, mark: str, unmapped: Mask) -> None:
        """Exported power or recovered refrigerant, by a row's mark, its column's header or its fuel's name."""
        cells, said = self.cells, vocabulary()["row_marks"][mark]
        of_kind = cells.by_fuel(lambda key: fuel(key).kind == KIND_OF_FUEL[mark])
        for column, where in self._saying(mark):
            self._leave_out(column, where & of_kind, WHY[mark])
        headers = (cells.table.headers[each.index] for each in cells.layout.amounts)
        headed = np.array([mentions(header, said) for header in headers])[cells.column] & of_kind
        if cells.choices.columns.get("quantity"):
            cells.warn(headed, tr("The column that you chose is counted, though {reason}", reason=WHY[mark]))
        else:
            cells.drop(headed & unmapped, WHY[mark])
        cells.drop_named(of_kind & unmapped & cells.by_name(lambda name: mentions(name, said)), f"{CELL}: {WHY[mark]}")

    def _report_the_rest(self) -> None:
        cells, table = self.cells, self.cells.table
        for index in self.free:
            column, header = table.column(index), table.headers[index]
            credit = column.matches(vocabulary()["credits"])[cells.row] & (cells.value > 0)
            cells.warn(
                credit, tr("A row is marked as a credit, but is positive and is added. Make it negative to net it off")
            )
            if not mentions(header, vocabulary()["row_kinds"]) or len(column.distinct) > MOST_KINDS:
                continue
            odd = cells.live & ~(
                column.matches(f"^$|{_pattern('ordinary')}")[cells.row] | self._chosen(column, "count")
            )
            if odd.any():
                values = ", ".join(quoted(column.texts[code]) for code in np.unique(column.codes[cells.row[odd]]))
                cells.warnings.append(
                    tr(
                        "Rows whose {header} is {values} are counted like the others.",
                        header=quoted(header),
                        values=values,
                    )
                )
                self._offer(column, odd, "count")

    def apply(self, bill: Codes, units_are_weak: Mask) -> None:
        cells, table = self.cells, self.cells.table
        for index in self.free:
            if (chosen := self._chosen(table.column(index), "skip")).any():
                self._offer(table.column(index), chosen, "skip")
                cells.drop(chosen, tr("you chose to leave out {cell}", cell=CELL), table.column(index))
        cancelled = self._any("cancelled")
        for column, where in self._saying("cancelled"):
            self._leave_out(column, where & ~self._reverses_a_bill(cancelled), WHY["cancelled"])
        self._rebills(bill)
        unmapped = ~cells.by_name(lambda name: folded(name) in cells.mapped)
        for mark in KIND_OF_FUEL:
            self._no_use(mark, unmapped)
        if cells.layout.roles["fuel"] is not None and len(cells.layout.amounts) > 1:
            cells.drop_named(
                cells.by_name(is_reading) & unmapped, tr("{cell} is a meter's reading, not its use", cell=CELL)
            )
        self._other_measures(units_are_weak)
        self._report_the_rest()
