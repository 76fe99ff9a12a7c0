"""A file's table of cells, and what kind of values each of its columns holds."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ...text.language import tr
from .raw_cells import tidy

ROWS_SAMPLED = 200


@dataclass(frozen=True)
class Column:
    """Cells as codes into their distinct values, so that each value is understood only once."""

    codes: NDArray[np.int32]
    distinct: pa.Array

    @classmethod
    def of(cls, cells: pa.ChunkedArray) -> "Column":
        encoded = cells.combine_chunks().dictionary_encode()
        return cls(encoded.indices.to_numpy(), encoded.dictionary)

    @classmethod
    def constant(cls, text: str, rows: int) -> "Column":
        return cls(np.zeros(rows, np.int32), pa.array([text]))

    @cached_property
    def texts(self) -> list[str]:
        return [tidy(each) for each in self.distinct.to_pylist()]

    def text(self, row: int) -> str:
        return tidy(self.distinct[self.codes[row]].as_py())

    def matches(self, pattern: str) -> NDArray[np.bool_]:
        """Like `map`, but quick however many values there are."""
        found = pc.match_substring_regex(self.distinct, pattern, ignore_case=True).to_numpy(zero_copy_only=False)
        return np.take(found, self.codes)

    def without(self, pattern: str) -> "Column":
        shorter = Column.of(pa.chunked_array([pc.replace_substring_regex(self.distinct, pattern, "")]))
        return Column(shorter.codes[self.codes], shorter.distinct)

    def map(self, read: Callable[[str], Any], dtype: Any = object) -> NDArray[Any]:
        return np.array([read(text) for text in self.texts], dtype)[self.codes]


@dataclass(frozen=True)
class Table:
    """The data rows under a header.

    `above` holds the rows over it, and `overlong` marks rows with too many cells. A reader writes in `marks` how it
    takes each column, as soon as it knows, so that a page can show that even beside a question.
    """

    headers: list[str]
    cells: list[pa.ChunkedArray]
    row_numbers: NDArray[np.int64]
    overlong: NDArray[np.bool_]
    above: list[list[str]]
    description: str
    separator: str = ""
    sheet: str = ""
    sheets: Sequence[str] = ()
    warnings: Sequence[str] = ()
    header_row: int = 1
    marks: dict[int, str] = field(default_factory=dict)
    _columns: dict[int, Column] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.row_numbers)

    def column(self, index: int | None) -> Column:
        if index is None:
            return Column.constant("", len(self))
        if index not in self._columns:
            self._columns[index] = Column.of(self.cells[index])
        return self._columns[index]

    def row(self, index: int) -> list[str]:
        return [tidy(cells[index].as_py()) for cells in self.cells]

    def head(self, rows: int) -> "Table":
        cells, numbers = [each[:rows] for each in self.cells], self.row_numbers[:rows]
        return replace(self, cells=cells, row_numbers=numbers, overlong=self.overlong[:rows], marks={}, _columns={})

    def sample(self, index: int) -> list[str]:
        """A column's first cells that are not blank."""
        return [tidy(cell) for cell in self.cells[index][:ROWS_SAMPLED].to_pylist() if cell]

    def share(self, index: int, recognised: Callable[[str], object]) -> float:
        """The share of those cells that are recognised."""
        cells = self.sample(index)
        return sum(bool(recognised(cell)) for cell in cells) / (len(cells) + 0.01)

    def best_by_content(
        self, taken: Collection[int], recognised: Callable[[str], object], share: float = 0
    ) -> int | None:
        """The free column whose first cells are most often recognised, if more than a share of them are."""
        shares = {index: self.share(index, recognised) for index in range(len(self.cells)) if index not in taken}
        best = max(shares, key=shares.__getitem__, default=None)
        return best if best is not None and shares[best] > share else None

    def reference(self, index: int) -> str:
        """How an answer names a column: by its header, or by its number if that is blank or shared."""
        header = self.headers[index]
        return header if header and self.headers.count(header) == 1 else f"#{index + 1}"

    def column_name(self, index: int) -> str:
        header = self.headers[index]
        if self.reference(index) == header:
            return header
        return tr("Column {number}", number=index + 1) + (f": {header}" if header else "")

    def mark(self, roles: Mapping[str, int | None]) -> None:
        self.marks.update({index: role for role, index in roles.items() if index is not None})


def is_number(text: str) -> bool:
    return bool(re.fullmatch(r"[-+(]?[\d.,' ]*\d[\d.,]*([eE][-+]?\d+)?\)?( ?[^\W\d][\w ]{0,11})?", text))


def number_columns(table: Table, taken: Collection[int | None] = ()) -> list[int]:
    return [index for index in range(len(table.cells)) if index not in taken and table.share(index, is_number) > 0.45]


def text_columns(table: Table, taken: Collection[int | None] = ()) -> list[int]:
    def is_text(cell: str) -> bool:
        return any(map(str.isalpha, cell)) and not is_number(cell)

    return [index for index in range(len(table.cells)) if index not in taken and table.share(index, is_text) > 0.45]
