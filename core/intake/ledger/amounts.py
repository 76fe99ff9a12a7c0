"""Every amount in a ledger, laid end to end, with its fuel. The other steps drop or change these."""

import re
from collections.abc import Callable, Sequence

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ...methods.fuels import fuel, fuel_names
from ...methods.scope1 import MOST_QUANTITY
from ...text.errors import InputError, quoted, unknown_name
from ...text.language import Labels, marked, tr
from ...text.names import folded
from ..cells.fuel_names import SOME_GAS, fuel_in, fuel_label, fuel_mentioned
from ..cells.words import is_total, not_a_quantity, unit_in, without_unit
from ..choices import NONE, Choices, Question, choices_of
from ..reading import CELL, Mask, Reasons, Unsure, warn_of_rows
from ..tables.number_columns import Numbers
from ..tables.roles import which_column
from ..tables.table import Column, Table, text_columns
from .headings import Amounts, title_cells
from .layout import Layout
from .quantity_columns import FUEL_BY_UNIT

Codes = NDArray[np.int64]
COMMON_FUELS = (
    "diesel",
    "petrol",
    "electricity",
    "natural_gas",
    "lpg",
    "kerosene",
    "fuel_oil",
    "coal",
    "R-410A",
    "R-32",
)
CLEARER = Labels({"diesel": "Diesel or heating oil", "fuel_oil": "Heavy fuel oil"})
MOST_UNSURE = 200
_TAKEN_FROM = {
    "title": marked("No column names the fuel, so it is taken as {fuel}, from the title."),
    "headers": marked("No column names the fuel, so it is taken as {fuel}, from the other headers."),
    "unit": marked("No column names the fuel, so it is taken as {fuel}, from the unit."),
}


def fuel_meant(text: str) -> str:
    """The fuel in a user's answer."""
    if found := NONE if text.lower() == NONE else fuel_in(text):
        return "natural_gas" if found == SOME_GAS else found
    raise InputError(unknown_name(text, fuel_names()), "--fuel")


def which_fuel(text: str, name: str = "", offered: Sequence[str] = COMMON_FUELS) -> Question:
    return Question(text, choices_of("--fuel", {key: CLEARER.get(key, fuel(key).name) for key in offered}, name))


def _only_fuel(table: Table, layout: Layout, amounts: Amounts, choices: Choices, warnings: list[str]) -> str:
    """The fuel of a log that has no column for it: the user's word, its header's, its title's or its unit's."""
    if given := choices.alone("--fuel"):
        return fuel_meant(given)
    if fuel_mentioned(header := table.headers[amounts.index]):
        return header
    by_unit = {FUEL_BY_UNIT.get(unit_in(text) or "") for text in table.column(layout.roles["unit"]).texts if text}
    clues = {
        "title": {fuel_mentioned(title) for title in title_cells(table)},
        "headers": {fuel_mentioned(re.sub("(?i)price|cost|charges?|per", "", each)) for each in table.headers},
        "unit": {FUEL_BY_UNIT.get(amounts.unit or unit_in(" ".join(title_cells(table))) or ""), *by_unit},
    }
    for clue, named in clues.items():
        if len(known := set(filter(None, named))) == 1 and (
            clue == "unit" or len(layout.amounts) == 1 or not amounts.unit or amounts.when.year + amounts.when.month
        ):
            name = known.pop()
            warnings.append(tr(_TAKEN_FROM[clue], fuel=quoted(fuel_label(name))))
            return name
    question = which_fuel(tr("No column names the fuel. Which fuel is this?"))
    question.choices += which_column(table, "", "fuel", text_columns(table, layout.used)[:4]).choices
    raise question


class Cells:
    """One entry for each amount that is not blank. `row` and `column` say where it is, and `live` if it still counts.

    `name` is a code into `names`, the fuels as the file spells them; `fuel` is one into `fuels`, whose first is
    unknown.
    """

    def __init__(
        self,
        table: Table,
        layout: Layout,
        numbers: list[Numbers],
        choices: Choices,
        reasons: Reasons,
        warnings: list[str],
    ) -> None:
        self.table, self.layout, self.choices, self.reasons, self.warnings = table, layout, choices, reasons, warnings
        self.unsure: list[Unsure] = []
        self.numbers = numbers
        self.rows_by_column = [np.flatnonzero(~each.blank & ~reasons.given) for each in numbers]
        self.row = np.concatenate(self.rows_by_column)
        self.column = np.repeat(np.arange(len(numbers)), [len(each) for each in self.rows_by_column])
        self.value = self.gathered([each.values for each in numbers])
        self.live: Mask = np.ones(len(self.row), bool)
        self.names, self.name = self._names()
        self.mapped = {folded(name): fuel_meant(to) for name, to in choices.pairs("--fuel", only=False).items()}
        self.meant = [self._meant(name) for name in self.names]
        if not any(map(self._meant, filter(None, self.names))) and (
            given := choices.alone("--fuel")
        ):  # The column holds codes, or something else.
            self.meant = [fuel_meant(given)] * len(self.names)
        self.fuels = list(dict.fromkeys(["", *self.meant]))
        self.fuel: Codes = np.array([self.fuels.index(each) for each in self.meant])[self.name]

    def gathered(self, by_column: Sequence[NDArray[np.generic]]) -> NDArray:  # type: ignore[type-arg]
        return np.concatenate([each[rows] for each, rows in zip(by_column, self.rows_by_column, strict=True)])

    def _names(self) -> tuple[list[str], Codes]:
        table, layout = self.table, self.layout
        if layout.roles["fuel"] is None:
            own = [each.fuel or _only_fuel(table, layout, each, self.choices, self.warnings) for each in layout.amounts]
            names = list(dict.fromkeys(own))
            return names, np.array([names.index(each) for each in own])[self.column]
        column = table.column(layout.roles["fuel"])
        codes, blank = column.codes, column.matches("^$")
        if blank[self.row].any() and not self.choices.alone("--fuel"):
            # A fuel is often written only on the first row of its block.
            above = codes[np.maximum.accumulate(np.where(blank, 0, np.arange(len(codes))))]
            labels = [
                table.column(index) for index in (*text_columns(table, [layout.roles["unit"]]), layout.roles["date"])
            ]
            labelled = np.any([~each.matches("^$") for each in labels], axis=0)
            totals = np.any(
                [each.map(is_total, bool) for each in labels if len(each.distinct) < 5000] or [blank & False], axis=0
            )
            known = np.array([bool(fuel_mentioned(text)) and not is_total(text) for text in column.texts])[above]
            starts = np.flatnonzero(~blank)
            in_blocks = blank.mean() >= 0.3 and len(starts) > 0
            filled = blank & labelled & known & ~totals & in_blocks & np.isin(np.arange(len(codes)), self.row)
            warn_of_rows(table, filled, tr("A row that names no fuel takes the one above it"), self.warnings)
            codes = np.where(filled, above, codes)
        return column.texts, codes[self.row].astype(np.int64)

    def _meant(self, name: str) -> str:
        if not name:
            return fuel_meant(given) if (given := self.choices.alone("--fuel")) else ""
        found = NONE if name == NONE and self.layout.roles["fuel"] is None else fuel_mentioned(name) or ""
        mended = (self.mapped.get(folded(each)) for each in (name, without_unit(name), found))
        return next(filter(None, mended), found)

    def by_name(self, test: Callable[[str], object]) -> Mask:
        named: Mask = np.array([bool(test(name)) for name in self.names])[self.name]
        return named

    def by_fuel(self, test: Callable[[str], object]) -> Mask:
        known = (key not in ("", NONE, SOME_GAS) and bool(test(key)) for key in self.fuels)
        found: Mask = np.fromiter(known, bool)[self.fuel]
        return found

    def set_fuel(self, where: Mask, key: str) -> None:
        self.fuels += [key] if key not in self.fuels else []
        self.fuel[where] = self.fuels.index(key)

    def rows_of(self, where: Mask) -> Mask:
        rows = np.zeros(len(self.table), bool)
        rows[self.row[where]] = True
        return rows

    def drop(self, where: Mask, reason: str, cells: Column | None = None) -> None:
        """Leave some amounts out. With `cells`, `CELL` in the reason becomes each row's own cell."""
        if (where := where & self.live).any():
            self.reasons.add(self.rows_of(where), reason, cells)
            self.live[where] = False

    def drop_named(self, where: Mask, reason: str) -> None:
        """The same, with the fuel's name as the file has it for `CELL`."""
        if (where := where & self.live).any():
            codes = np.zeros(len(self.table), np.int32)
            codes[self.row[where]] = self.name[where]
            self.drop(where, reason, Column(codes, pa.array(self.names)))

    def warn(self, where: Mask, what: str) -> None:
        warn_of_rows(self.table, self.rows_of(where & self.live), what, self.warnings)

    def drop_unknown(self) -> None:
        """Names that are no fuel, and cells that are no amount."""
        rows = np.bincount(self.name[self.live], minlength=len(self.names))
        for code in np.argsort(-rows, kind="stable")[:MOST_UNSURE].tolist():
            name, meant = self.names[code], self.meant[code]
            doubted = not meant or folded(name) in self.mapped or not fuel_in(name)
            if rows[code] and name and doubted and not not_a_quantity(name):
                self.unsure.append(
                    Unsure(
                        "--fuel", name, int(rows[code]), fuel(meant).name if meant not in ("", NONE, SOME_GAS) else ""
                    )
                )
        unknown = self.fuel == 0
        self.drop(unknown & self.by_name(lambda name: not name), tr("no fuel is named"))
        self.drop_named(unknown & self.by_name(not_a_quantity), tr("{cell} is not an amount of fuel", cell=CELL))
        if self.live.any() and unknown[self.live].all():
            name = self.unsure[0].name
            if all(each.name.isdecimal() for each in self.unsure):
                raise which_fuel(tr("The fuels are given as codes. If they are all one fuel, which is it?"))
            raise which_fuel(tr("None of the fuels' names is known. Which fuel is {name}?", name=quoted(name)), name)
        self.drop_named(unknown, tr("unknown fuel {cell}", cell=CELL))
        self.drop_named(
            np.array([key == NONE for key in self.fuels])[self.fuel], tr("you chose to leave out {cell}", cell=CELL)
        )
        for number, amounts in enumerate(self.layout.amounts):
            if len(self.layout.amounts) > 1:
                header = quoted(self.table.headers[amounts.index])
                unreadable = tr("{cell} is not a number under {header}", cell=CELL, header=header)
                too_large = tr("{cell} is too large under {header}", cell=CELL, header=header)
            else:
                unreadable, too_large = tr("{cell} is not a number", cell=CELL), tr("{cell} is too large", cell=CELL)
            here, own = self.column == number, self.table.column(amounts.index)
            self.drop(here & np.isnan(self.value), unreadable, own)
            self.drop(here & (abs(self.value) > MOST_QUANTITY / 100), too_large, own)
        if self.by_name(lambda name: "biosolar" in folded(name) and not re.search(r"\d", name))[self.live].any():
            self.warnings.append(
                tr("Biosolar is taken as B35, Indonesia's blend in 2023 and 2024. Say so if yours differs.")
            )
