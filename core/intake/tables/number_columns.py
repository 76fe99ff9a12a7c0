"""A table's columns of numbers. The decimal mark is decided by whole columns, never cell by cell."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...text.errors import quoted
from ...text.language import tr
from ..cells.numbers import MARKS, Readings, matches
from ..choices import DECIMALS, Question, choices_of
from .table import Column, Table

CLEAR_MAJORITY = 0.8
OTHER_CELLS_SAMPLED = 2000


@dataclass(frozen=True)
class Numbers:
    """A column's numbers: NaN where a cell is blank or unreadable, 0 for a dash. `units` is text after a number."""

    values: NDArray[np.float64]
    blank: NDArray[np.bool_]
    units: Column


def _votes(readings: Sequence[Readings]) -> dict[str, int]:
    return {name: sum(int(each.only[name].sum()) for each in readings) for name in MARKS}


def _example(table: Table, indices: Sequence[int], masks: Sequence[NDArray[np.bool_]]) -> str:
    index, mask = next((index, mask) for index, mask in zip(indices, masks, strict=True) if mask.any())
    column = table.column(index)
    row = int(mask[column.codes].argmax())
    return tr(
        "{cell} (row {row}, column {header})",
        cell=quoted(column.text(row)),
        row=table.row_numbers[row],
        header=quoted(table.headers[index]),
    )


def _decimal_mark(table: Table, indices: Sequence[int], readings: Sequence[Readings], warnings: list[str]) -> str:
    votes = _votes(readings)
    mark = max(votes, key=votes.__getitem__)
    if votes[mark] >= CLEAR_MAJORITY * sum(votes.values()) > 0:
        return mark
    if votes[mark]:
        point, comma = (_example(table, indices, [each.only[name] for each in readings]) for name in MARKS)
        asked = tr(
            "The numbers mix a decimal point, as in {point_example}, with a decimal comma, as in {comma_example}. "
            "Which is meant?",
            point_example=point,
            comma_example=comma,
        )
        raise Question(asked, choices_of("--decimal", DECIMALS))
    if not any(each.either.any() for each in readings):
        return mark
    others = (cells[:OTHER_CELLS_SAMPLED].combine_chunks() for i, cells in enumerate(table.cells) if i not in indices)
    amounts = [
        cells.filter(matches(cells, r"^[\d.,]+[.,]\d\d?$") & ~matches(cells, r"^\d{4}\.\d\d?$|^\d\d\.\d\d$"))
        for cells in others
    ]
    votes = _votes([Readings(cells) for cells in amounts if len(cells)])
    example = _example(table, indices, [each.either for each in readings])
    if sum(map(bool, votes.values())) == 1:
        mark = max(votes, key=votes.__getitem__)
        if mark == "point":
            taken = tr("The decimal mark is taken to be a point, as in the file's other columns.")
        else:
            taken = tr("The decimal mark is taken to be a comma, as in the file's other columns.")
    elif table.separator == ",":
        mark, taken = (
            "point",
            tr("The decimal mark is taken to be a point, as is usual where commas separate the cells."),
        )
    else:
        asked = tr(
            "The number {example} is ambiguous: its mark could be a decimal mark or could separate thousands. Which "
            "is the decimal mark?",
            example=example,
        )
        raise Question(asked, choices_of("--decimal", DECIMALS))
    warnings.append(tr("The number {example} is ambiguous.", example=example) + " " + taken)
    return mark


def read_numbers(table: Table, indices: Sequence[int], decimal: str | None, warnings: list[str]) -> list[Numbers]:
    """Read some columns that share one way of writing numbers."""
    columns = [table.column(index) for index in indices]
    readings = [Readings(column.distinct) for column in columns]
    mark = decimal or _decimal_mark(table, indices, readings, warnings)
    numbers = []
    for column, reading in zip(columns, readings, strict=True):
        units: Any = reading.units.dictionary_encode()
        after = Column(units.indices.to_numpy()[column.codes], units.dictionary)
        numbers.append(Numbers(reading.by_mark[mark][column.codes], reading.blank[column.codes], after))
    return numbers
