"""What came of reading a file: the inputs for a scenario, and the fate of every row."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
import pyarrow.compute as pc
from numpy.typing import NDArray

from ..scenarios.result import Result
from ..text.digits import counted, ended, whole
from ..text.errors import InputError, quoted
from ..text.language import marked, tr
from ..worksheet.fields import as_text
from .choices import Choices, Question, choice
from .tables.opening import SUFFICIENT, header_score
from .tables.roles import Kind
from .tables.table import Column, Table, is_number

TOTAL_ROW = marked("a total row, left out so that nothing counts twice")
# Fills the blank in a reason that is to quote each row's own cell, so that the reason is translated only once.
CELL = "\ue001"
MOST_COLUMNS_NAMED = 12
MOST_REASONS_NAMED = 4
MOST_ROWS_CHECKED = 300
LONGEST_NOTE = 1000

Mask = NDArray[np.bool_]


class Reasons:
    """Why each row, or part of one, was not counted. The first reason given for a row stands."""

    def __init__(self, rows: int) -> None:
        self.texts = np.full(rows, "", object)
        self.given: Mask = np.zeros(rows, bool)
        self.header_repeats = False

    def add(self, where: Mask, reason: str, cells: Column | None = None) -> None:
        """With `cells`, `CELL` in the reason becomes each row's own cell."""
        rows = np.flatnonzero(where & ~self.given)
        self.given[rows] = True
        if cells is None:
            self.texts[rows] = reason
        elif len(rows):
            _, first, back = np.unique(cells.codes[rows], return_index=True, return_inverse=True)
            said = [reason.replace(CELL, quoted(cells.text(rows[each]))) for each in first]
            self.texts[rows] = np.array(said, object)[back]


@dataclass(frozen=True)
class Unsure:
    """A name in the file that was guessed at or not known, which the user can mend with `option NAME=MEANING`."""

    option: str
    name: str
    count: float
    taken_as: str = ""


@dataclass(frozen=True)
class Reading:
    """A file as it was read: the inputs that it gives a scenario, and what became of each row.

    `columns` gives the header taken for each role; `details` adds each row's figures under a result. `check_data`
    is a small table that the user can hold against their own file, by its columns' headings in English.
    """

    method: str
    table: Table
    inputs: dict[str, Any]
    counted: Mask
    reasons: Reasons
    columns: dict[str, str]
    understood: list[str]
    warnings: list[str]
    details: Callable[[Result], dict[str, Any]]
    unsure: list[Unsure] = field(default_factory=list)
    check_data: dict[str, list[Any]] = field(default_factory=dict)

    @property
    def check(self) -> dict[str, list[Any]]:
        """That table under headings in the reader's language."""
        return {tr(heading): cells for heading, cells in self.check_data.items()}

    @property
    def rows_counted(self) -> int:
        return int(self.counted.sum())

    @property
    def summary(self) -> str:
        return counted(
            len(self.table),
            "{counted} of {count} row counted",
            "{counted} of {count} rows counted",
            counted=whole(self.rows_counted),
        )

    def problems(self, most: int) -> list[dict[str, Any]]:
        """The first rows that were not counted in full."""
        return [
            {"row": int(self.table.row_numbers[i]), "reason": self.reasons.texts[i], "partly": bool(self.counted[i])}
            for i in np.flatnonzero(self.reasons.given)[:most]
        ]

    def _left_out(self) -> str:
        """How many rows were counted, and the commonest reasons for the rest."""
        rows = np.flatnonzero(self.reasons.given)
        texts, named = self.reasons.texts[rows], []
        common = Counter(texts.tolist()).most_common()
        for reason, times in common[:MOST_REASONS_NAMED]:
            row = self.table.row_numbers[rows[(texts == reason).argmax()]]
            if times > 1:
                named.append(
                    tr("{reason} (row {row} and {count} more)", reason=reason, row=row, count=whole(times - 1))
                )
            else:
                named.append(tr("{reason} (row {row})", reason=reason, row=row))
        if partly := int((self.reasons.given & self.counted).sum()):
            summary = tr(
                "{rows_counted}, {count} of them only in part.", rows_counted=self.summary, count=whole(partly)
            )
        else:
            summary = ended(self.summary)
        if len(common) > len(named):
            return summary + " " + tr("Left out: {reasons}; and others.", reasons="; ".join(named))
        return summary + " " + tr("Left out: {reasons}.", reasons="; ".join(named))

    def notes(self) -> list[str]:
        """What must travel with the scenario: which rows are missing from it, and what was assumed."""
        notes = [*([self._left_out()] if self.reasons.given.any() else []), *self.warnings, *self.table.warnings]
        return [as_text(note, LONGEST_NOTE) for note in dict.fromkeys(notes)]

    def rows(self, result: Result) -> pd.DataFrame:
        """One line for each data row, in the file's order."""
        status = np.select([~self.counted, self.reasons.given], ["skipped", "partly counted"], "counted")
        first = {"row": self.table.row_numbers, "status": status, "reason": self.reasons.texts}
        return pd.DataFrame(first | self.details(result))

    def checked(self) -> "Reading":
        if not self.rows_counted:
            raise InputError(tr("No row could be counted.") + " " + self.notes()[0])
        return self


def _starts_a_table(table: Table, index: int) -> bool:
    """Whether a row is all words, under a title or a gap, with numbers below it where it has a word."""
    if not 0 < index < len(table) - 1:
        return False
    above, row, below = (table.row(index + step) for step in (-1, 0, 1))
    apart = sum(map(bool, above)) == 1 or table.row_numbers[index] - table.row_numbers[index - 1] > 1
    cells, seen = [cell for cell in row if cell], {cell for each in (table.row(0), above, below) for cell in each}
    wordy = len(cells) > 3 and not any(cell in seen or cell[0].isdigit() for cell in cells)
    return bool(apart and wordy and any(is_number(under) for cell, under in zip(row, below, strict=True) if cell))


def screen(table: Table, kind: Kind, choices: Choices, unreadable: Mask) -> Reasons:
    """Set aside rows that are not data. A different header among the `unreadable` ones starts a second table."""
    reasons = Reasons(len(table))
    reasons.add(table.overlong, tr("more cells than the header; a separator inside a value needs quotes"))
    ruled = pc.match_substring_regex(table.cells[0], r"^(`{3}\w*|[-=_*~]{4,})$")
    reasons.add(ruled.to_numpy(), tr("a ruled line"))
    repeated = np.zeros(len(table), bool)
    for index in np.flatnonzero(unreadable)[:MOST_ROWS_CHECKED]:
        row = table.row(index)
        if all(not cell or header.startswith(cell) for cell, header in zip(row, table.headers, strict=True)):
            repeated[index] = sum(map(bool, row)) > 1
        elif (readable := header_score(row, kind, choices) > SUFFICIENT + 1) or _starts_a_table(table, index):
            number = int(table.row_numbers[index])
            second = choice(tr("The table that starts at row {row}", row=number), "--header-row", str(number))
            raise Question(
                tr(
                    "A second table, with other headers, starts at row {row}. One is read at a time. Which is it?",
                    row=number,
                ),
                [
                    choice(tr("The table above row {row}", row=number), "--last-row", str(number - 1)),
                    *([second] if readable else []),
                ],
            )
    reasons.header_repeats = bool((repeated & ~reasons.given).any())
    reasons.add(repeated, tr("the header again"))
    return reasons


def warn_of_rows(table: Table, where: Mask, what: str, warnings: list[str]) -> None:
    """Say what was done with some rows that are counted."""
    if where.any():
        warnings.append(
            counted(
                int(where.sum()),
                "{warning} ({count} row; the first is row {row}).",
                "{warning} ({count} rows; the first is row {row}).",
                warning=what,
                row=table.row_numbers[where.argmax()],
            )
        )


def combined(*columns: Column) -> tuple[NDArray[np.int64], list[tuple[str, ...]]]:
    """Each row's code into the distinct combinations of some columns' cells, and those combinations."""
    codes = np.zeros(len(columns[0].codes), np.int64)
    for column in columns:
        codes = pd.factorize(codes * len(column.distinct) + column.codes)[0]
    first = np.unique(codes, return_index=True)[1]
    return codes, list(
        zip(*([each.texts[code] for code in each.codes[first].tolist()] for each in columns), strict=True)
    )


def unused_columns(table: Table, used: Iterable[int | None]) -> list[str]:
    taken = set(used)
    names = [header for index, header in enumerate(table.headers) if header and index not in taken]
    columns = ", ".join(names[:MOST_COLUMNS_NAMED])
    if len(names) > MOST_COLUMNS_NAMED:
        return [tr("Columns not used: {columns} and more.", columns=columns)]
    return [tr("Columns not used: {columns}.", columns=columns)] if names else []
