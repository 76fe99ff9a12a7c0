"""Every stem in an inventory, with its diameter and its tree's height, in the units that the file most likely means."""

import math
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...methods.urban_trees import LEAST_DBH_CM, LEAST_HEIGHT_M, MOST_DBH_CM, MOST_HEIGHT_M
from ...reference import factors
from ...text.digits import number
from ...text.errors import quoted
from ...text.language import Labels, tr
from ...text.names import folded
from ...trees.carbon import Floats
from ..cells.words import lookup, mentions, unit_in, vocabulary
from ..choices import Choices, Question, choices_of
from ..reading import CELL, Mask, Reasons, warn_of_rows
from ..tables.header_rows import YEAR
from ..tables.number_columns import read_numbers
from ..tables.table import Table
from .columns import SIZES, Columns
from .judging import HEIGHT_UNITS, LENGTH_UNITS, Evidence, cm_in, height_unit, judge_sizes, length_name
from .names import Names
from .size_cells import BLANK, CLASS, read_size

SEVERAL = Labels(
    {
        "stems": "Stems of one tree",
        "latest": "Repeat censuses: take the last",
        "mean": "Repeat measurements: take their mean",
    }
)
SUSPECT_CM = 400
SIZE_WARNINGS = Labels(
    {
        "class": "A class of sizes is taken at its midpoint",
        "open class": "A class with no upper end is taken at its lower end, which counts too little",
        "root collar": "A diameter at the root collar (R) is scaled down to breast height by a rule of thumb",
    }
)


@dataclass
class Measures:
    """The numbers in some columns, one entry for each stem. `cm` is the size of a unit that the cell or its row
    gives.
    """

    row: NDArray[np.int64]
    value: Floats
    cm: Floats

    @classmethod
    def joined(cls, parts: list["Measures"]) -> "Measures":
        return cls(*(np.concatenate(each) for each in zip(*((x.row, x.value, x.cm) for x in parts), strict=True)))

    def only(self, where: Mask) -> "Measures":
        return Measures(self.row[where], self.value[where], self.cm[where])

    def in_cm(self, unit: str) -> Floats:
        cm: Floats = self.value * np.where(np.isnan(self.cm), cm_in(unit), self.cm)
        return cm


@dataclass(frozen=True)
class Stems:
    """`times` is the count in a stand table's cell, and otherwise 1. `height_m` is for each row of the table."""

    row: NDArray[np.int64]
    dbh_cm: Floats
    times: Floats
    height_m: Floats


def _unit_cm(text: str) -> float:
    """NaN for no unit, and 0 for text that is none."""
    unit = {'"': "in", "'": "ft"}.get(text) or lookup("lengths").get(folded(text))
    return cm_in(unit) if unit else 0 if text else math.nan


class _Reader:
    def __init__(
        self, table: Table, columns: Columns, names: Names, choices: Choices, reasons: Reasons, warnings: list[str]
    ) -> None:
        self.table, self.columns, self.names = table, columns, names
        self.choices, self.reasons, self.warnings = choices, reasons, warnings
        self.nursery_m = np.full(len(table), np.nan)

    def column(self, index: int) -> Measures:
        """A column's cells that are not blank. One that cannot be read is NaN."""
        (numbers,), cells = (
            read_numbers(self.table, [index], self.choices.decimal, self.warnings),
            self.table.column(index),
        )
        own = numbers.units.map(_unit_cm, float)
        filled = ~cells.matches(BLANK) & ~self.reasons.given
        odd = filled & (np.isnan(numbers.values) | (own == 0))
        sizes = {code: read_size(cells.texts[code]) for code in np.unique(cells.codes[odd]).tolist()}
        rows = np.flatnonzero(filled & ~odd)
        parts = [Measures(rows, numbers.values[rows], own[rows])]
        more = [(row, size) for row in np.flatnonzero(odd).tolist() for size in [sizes[cells.codes[row]]]]
        listed = [
            (row, each, cm_in(size.unit) if size and size.unit else math.nan)
            for row, size in more
            for each in (size.stems if size else [math.nan])
        ]
        if listed:
            parts.append(Measures(*map(np.array, zip(*listed, strict=True))))
        for row, size in more:
            self.nursery_m[row] = (
                size.height_m if size and size.kind in ("nursery", "root collar") else self.nursery_m[row]
            )
        for kind, warning in SIZE_WARNINGS.items():
            codes = [code for code, size in sizes.items() if size and size.kind == kind]
            warn_of_rows(self.table, odd & np.isin(cells.codes, codes), warning, self.warnings)
        return Measures.joined(parts)

    def _meaning_of_several(self, indices: list[int], parts: list[Measures]) -> str:
        headers = [self.table.headers[index] for index in indices]
        if given := self.choices.one("--several", SEVERAL):
            return given
        if all(re.search(YEAR, header) or mentions(header, ("census",)) for header in headers):
            return "latest"
        first, second = (np.bincount(each.row, np.nan_to_num(each.value), len(self.table)) for each in parts[:2])
        both = (first > 0) & (second > 0)
        named = any(mentions(re.sub(r"\d", " ", header), vocabulary()["stems"]) for header in headers)
        alike = both.any() and np.mean((second >= 0.9 * first)[both]) >= 0.8
        if not named and both.sum() >= 0.8 * (first > 0).sum() and alike:
            asked = tr(
                "Every tree has a size under both {header} and {other_header}. What are these columns?",
                header=quoted(headers[0]),
                other_header=quoted(headers[1]),
            )
            raise Question(asked, choices_of("--several", SEVERAL))
        return "stems"

    def _latest(self, indices: list[int]) -> int:
        years = {index: found[0] if (found := re.search(YEAR, self.table.headers[index])) else "" for index in indices}
        wanted = [index for index, year in years.items() if year and year == self.choices.text("--census")]
        return wanted[0] if wanted else max(indices, key=lambda index: (years[index], indices.index(index)))

    def role(self, role: str, index: int) -> tuple[Measures, int]:
        """A role's sizes, from its one column or its series, and the column whose header speaks for them."""
        if not (indices := self.columns.several.get(role)):
            return self.column(index), index
        if role == "height":
            dated = self.choices.text("--several") == "latest" or any(
                re.search(YEAR, self.table.headers[i]) for i in indices
            )
            return self.column(index := self._latest(indices) if dated else indices[0]), index
        parts = [self.column(each) for each in indices]
        meaning = self._meaning_of_several(indices, parts)
        if meaning == "latest":
            index = self._latest(indices)
            self.warnings.append(
                tr(
                    "The file has repeat censuses. Only {header} is counted.",
                    header=quoted(self.table.headers[index]),
                )
            )
            return parts[indices.index(index)], index
        together = Measures.joined([parts[0], *(each.only(each.value != 0) for each in parts[1:])])
        if meaning == "mean":
            rows, first, back = np.unique(together.row, return_index=True, return_inverse=True)
            together = Measures(rows, np.bincount(back, together.value) / np.bincount(back), together.cm[first])
        return together, index

    def with_row_units(self, sizes: Measures, header: str) -> Measures:
        if not unit_in(header, "lengths"):
            of_rows = self.table.column(self.columns.roles["unit"]).map(lambda text: _unit_cm(text) or math.nan, float)
            sizes.cm = np.where(np.isnan(sizes.cm), of_rows[sizes.row], sizes.cm)
        return sizes


def _stand_table(reader: _Reader, height_m: Floats) -> Stems:
    table, classes, parts = reader.table, reader.columns.classes, []
    unit = reader.choices.one("--unit", LENGTH_UNITS) or next(
        filter(None, (unit_in(table.headers[i], "lengths") for i in classes)), "cm"
    )
    for index, counts in zip(
        classes, read_numbers(table, classes, reader.choices.decimal, reader.warnings), strict=True
    ):
        found = CLASS.search(table.headers[index])
        size = read_size(found[0]) if found else None
        whole = (counts.values >= 0) & (counts.values == counts.values.round()) & (counts.values < 1e6)
        reader.reasons.add(
            ~whole & ~table.column(index).matches(BLANK),
            tr("the count {cell} is not a possible number of trees", cell=CELL),
            table.column(index),
        )
        rows = np.flatnonzero(whole & (counts.values > 0) & bool(size))
        parts.append((rows, np.full(len(rows), size.stems[0] * cm_in(unit) if size else 0.0), counts.values[rows]))
    reader.warnings.append(
        tr(
            "Each class of diameters is taken at its midpoint, in {unit}; one with no upper end, at its lower end.",
            unit=length_name(unit),
        )
    )
    rows, dbh_cm, times = map(np.concatenate, zip(*parts, strict=True))
    return Stems(rows, dbh_cm, times, height_m)


def _possible_heights(reader: _Reader, heights: Measures | None, unit: str) -> Floats:
    height_m = reader.nursery_m
    if heights:
        height_m[heights.row[::-1]] = np.nan_to_num(heights.in_cm(unit) / cm_in("m"), nan=-1)[::-1]
    possible = (height_m >= LEAST_HEIGHT_M) & (height_m <= MOST_HEIGHT_M)
    wrong = ~possible & ~np.isnan(height_m) & (height_m != 0) & ~reader.reasons.given
    warn_of_rows(reader.table, wrong, tr("A height that is not possible is ignored"), reader.warnings)
    return np.where(possible, height_m, np.nan)


def read_stems(
    table: Table, columns: Columns, names: Names, choices: Choices, reasons: Reasons, warnings: list[str]
) -> Stems:
    """Diameters are as measured where a row has one, and else from its girth."""
    reader, roles = _Reader(table, columns, names, choices, reasons, warnings), columns.roles
    heights, height_header, rise_unit = None, "", choices.one("--height-unit", HEIGHT_UNITS)
    if roles["height"] is not None:
        heights, index = reader.role("height", roles["height"])
        height_header = table.headers[index]
    rise_unit = rise_unit or unit_in(height_header, "lengths")
    if columns.classes:
        return _stand_table(reader, _possible_heights(reader, heights, rise_unit or "m"))
    palms, taken, parts = names.where([each.is_palm for each in names.found]), np.zeros(len(table), bool), []
    small = names.where([each.genus in factors.table("species.small_genera") for each in names.found])
    for role in (each for each in SIZES if roles[each] is not None):
        sizes, index = reader.role(role, roles[role] or 0)
        other_may_serve = role == "dbh" and roles["circumference"] is not None
        sizes = reader.with_row_units(
            sizes.only(~taken[sizes.row] & ((sizes.value != 0) | (not other_may_serve))), table.headers[index]
        )
        girth = math.pi if role == "circumference" else 1
        judged = (sizes.value > 0) & np.isnan(sizes.cm) & ~palms[sizes.row]
        unit = choices.one("--unit", LENGTH_UNITS) or unit_in(table.headers[index], "lengths") or "cm"
        tall = np.full(len(table), np.nan)
        if heights:
            tall[heights.row] = heights.value
            rise_unit = rise_unit or height_unit(
                height_header, tall[sizes.row], sizes.in_cm(unit) / girth, unit, warnings
            )
            tall[heights.row] = heights.in_cm(rise_unit) / cm_in("m")
        if judged.any():
            rows = sizes.row[judged]
            judge_sizes(
                table,
                role,
                index,
                Evidence(sizes.in_cm(unit)[judged] / girth, tall[rows], small[rows], rise_unit == "ft"),
                choices,
                warnings,
            )
        cm, cells = sizes.in_cm(unit) / girth, table.column(index)
        good = (cm >= LEAST_DBH_CM) & (cm <= MOST_DBH_CM)
        for where, reason in (
            (np.isnan(cm), tr("the size {cell} is not a number", cell=CELL)),
            (cm == 0, tr("the size is zero")),
            (~good, tr("the size {cell} is not possible", cell=CELL)),
        ):
            reasons.add(np.isin(np.arange(len(table)), sizes.row[where & ~palms[sizes.row]]), reason, cells)
        parts.append((sizes.row[good], cm[good]))
        taken[sizes.row[good]] = True
    unsized = np.flatnonzero(palms & ~taken)
    parts.append((unsized, np.full(len(unsized), factors.factor("trees.palm.dbh").value)))
    reasons.add(~taken & ~palms, tr("no diameter is given"))
    rows, dbh_cm = map(np.concatenate, zip(*parts, strict=True))
    suspect = np.isin(np.arange(len(table)), rows[dbh_cm > SUSPECT_CM]) & ~reasons.given
    warn_of_rows(
        table,
        suspect,
        tr("A diameter over {diameter} cm is counted, but is worth checking", diameter=number(SUSPECT_CM)),
        warnings,
    )
    return Stems(rows, dbh_cm, np.ones(len(rows)), _possible_heights(reader, heights, rise_unit or "m"))
