"""A sheet's cells as columns of text, with the limits on its size."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ...text.digits import whole
from ...text.errors import InputError
from ...text.language import marked, tr
from ..cells.numbers import EXACT

MOST_BYTES = 200 * 1024 * 1024
MOST_ROWS = 2_000_000
MOST_COLUMNS = 1000
MOST_CELLS = 60_000_000
LONGEST_LINE_BYTES = 1_000_000
# Nothing that Rootprint reads is longer, so the rest of a long note or a map outline is not kept.
LONGEST_CELL = 1000
HEAD_ROWS = 200
CHUNK_ROWS = 2000
TOO_MANY_ROWS = marked("This file has over 2 million rows, the most that Rootprint reads. Split it.")
_BLANKS = " \t\r\n\u00a0\u2007\u202f\u3000\u200b\ufeff\x1a"

Row = Sequence[str]


@dataclass(frozen=True)
class RawCells:
    """Trimmed cells by column, and how many cells each row had."""

    columns: list[pa.ChunkedArray]
    widths: NDArray[np.int32]


def too_wide() -> InputError:
    return InputError(
        tr(
            "This file has over {columns} columns or {cells} cells. Remove the columns you do not need.",
            columns=whole(MOST_COLUMNS),
            cells=whole(MOST_CELLS),
        )
    )


def check_size(rows: int, columns: int) -> None:
    """Refuse a sheet that is past a limit. Rows may include some titles over the header."""
    if rows > MOST_ROWS + HEAD_ROWS:
        raise InputError(tr(TOO_MANY_ROWS))
    if columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise too_wide()


def tidy(cell: str) -> str:
    return " ".join(cell.removeprefix(EXACT).strip(_BLANKS).split())


def trimmed(cells: Any) -> Any:
    cells = pc.utf8_trim(cells, _BLANKS)
    return (
        pc.utf8_slice_codeunits(cells, 0, LONGEST_CELL)
        if pc.max(pc.binary_length(cells)).as_py() > LONGEST_CELL
        else cells
    )


def _columns(cells: list[str], widths: NDArray[np.int32]) -> list[pa.Array]:
    """Rows laid end to end, as columns. A short row's missing cells point at one blank added last."""
    flat = trimmed(pa.array([*cells, ""], pa.string()))
    starts = widths.cumsum() - widths
    return [flat.take(np.where(index < widths, starts + index, len(cells))) for index in range(max(1, widths.max()))]


def collect(rows: Iterable[Row]) -> RawCells:
    """Gather rows a chunk at a time, so that a large file is never held as Python strings."""
    source = iter(rows)
    chunks: list[list[pa.Array]] = []
    all_widths = [np.zeros(0, np.int32)]
    count = widest = 0
    while True:
        cells: list[str] = []
        widths = []
        for row in islice(source, CHUNK_ROWS):
            if len(row) > MOST_COLUMNS:
                raise too_wide()
            cells += row
            widths.append(len(row))
        if not widths:
            break
        count, widest = count + len(widths), max(widest, *widths)
        check_size(count, widest)
        all_widths.append(np.array(widths, np.int32))
        chunks.append(_columns(cells, all_widths[-1]))
    columns = [
        pa.chunked_array([each[index] if index < len(each) else pa.repeat("", len(each[0])) for each in chunks])
        for index in range(widest)
    ]
    return RawCells(columns, np.concatenate(all_widths))
