"""Delimited text: CSV, TSV and their kin."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import csv as arrow_csv

from ...text.errors import InputError
from ...text.language import Labels, tr
from ..choices import ENCODINGS, Progress
from .encoding import detect
from .raw_cells import (
    CHUNK_ROWS,
    HEAD_ROWS,
    LONGEST_CELL,
    LONGEST_LINE_BYTES,
    MOST_CELLS,
    MOST_COLUMNS,
    RawCells,
    Row,
    check_size,
    collect,
    too_wide,
    trimmed,
)

SEPARATORS = Labels({"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces"})
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\s*', re.IGNORECASE)
LONGEST_SAMPLE, LARGE_BYTES = 20_000, 200_000
# No single line can reach this, so only a quotation mark that is never closed does.
csv.field_size_limit(max(csv.field_size_limit(), LONGEST_LINE_BYTES))


def _check_line_lengths(data: bytes) -> None:
    """Looks for one line ending in each stretch of the limit's length, so it takes no time however long the file."""
    start = 0
    while len(data) - start > LONGEST_LINE_BYTES:
        last = max(data.rfind(ending, start, start + LONGEST_LINE_BYTES + 1) for ending in (b"\n", b"\r"))
        if last < 0:
            line = max(data.count(ending, 0, start) for ending in (b"\n", b"\r")) + 1
            raise InputError(
                tr(
                    "Line {line} is over 1 MB long, the most that Rootprint reads. A table has one line for each row.",
                    line=line,
                )
            )
        start = last + 1


class TextFile:
    """A text file whose encoding and separator have been worked out.

    `score` rates a first few rows by their best header, to settle which separator is meant.
    """

    def __init__(self, data: bytes, encoding: str | None, score: Callable[[list[Row]], int]) -> None:
        lines = max(data.count(b"\n"), data.count(b"\r"))
        check_size(lines, 1)
        _check_line_lengths(data)
        self.data = data
        self.encoding = detect(data, encoding)
        head = [line[:LONGEST_SAMPLE] for line in islice(self._lines(io.BytesIO(data)), HEAD_ROWS)]
        declared = _SEP_LINE.fullmatch(head[0]) if head else None
        self.skip_first = bool(declared)
        self.aligned = any("  " in line.strip() for line in head)

        def fit(separator: str) -> tuple[int, bool, int]:
            rows: list[Row] = []
            with suppress(csv.Error):
                for row in self._reader(iter(head), separator, strict=False):
                    rows.append([cell[:LONGEST_CELL] for cell in row[: MOST_COLUMNS + 1]])
            widths = Counter(len(row) for row in rows if len(row) > 1)
            return score(rows), bool(widths) and separator != " ", max(widths.values(), default=0)

        marks = [each for each in SEPARATORS if each != " "]
        self.separator = declared[1] if declared else max(marks, key=fit)
        if not declared and not any(mark in line for line in head[: len(head) // 2 + 1] for mark in marks):
            self.separator = max(SEPARATORS, key=fit)
        with suppress(csv.Error):
            check_size(lines, max(map(len, self._reader(iter(head), self.separator, strict=False)), default=0))
        if self.separator != " " and data.count(self.separator.encode()) > MOST_CELLS:
            raise too_wide()

    def describe(self, header_row: int) -> str:
        return tr(
            "Text in {encoding}, separated by {separators}; headers in row {row}.",
            row=header_row,
            encoding=ENCODINGS.get(self.encoding, self.encoding.upper()),
            separators=SEPARATORS.get(self.separator, repr(self.separator)),
        )

    def _lines(self, stream: io.BytesIO) -> io.TextIOWrapper:
        return io.TextIOWrapper(stream, "utf-8-sig" if self.encoding == "utf-8" else self.encoding, newline="")

    def _reader(self, lines: Iterator[str], separator: str, strict: bool) -> Any:
        if separator == " ":
            gap = r" {2,}" if self.aligned else " "
            lines, separator = (re.sub(gap, "\t", line.strip()) for line in lines), "\t"
        return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)

    def _rows(self, progress: Progress, strict: bool) -> Iterator[Row]:
        stream = io.BytesIO(self.data)
        lines = self._lines(stream)
        if self.skip_first:
            next(lines)
            yield []
        reader = self._reader(lines, self.separator, strict)
        count = 0
        try:
            for count, row in enumerate(reader, 1):
                if not strict and reader.line_num != count:
                    raise csv.Error
                if not count % (CHUNK_ROWS * 10):
                    progress(stream.tell() / len(self.data))
                yield row
        except csv.Error:
            if strict:
                raise
            raise InputError(
                tr(
                    'Near row {row} a quotation mark (") is never closed, so rows run together. Close or remove it.',
                    row=count + self.skip_first or 1,
                )
            ) from None

    def _regular_cells(self) -> RawCells | None:
        """Several times quicker, for a large file with no quotation marks and the same number of cells in every row."""
        plain = self.encoding == "utf-8" and self.separator in ",;\t|" and not self.skip_first and b'"' not in self.data
        width = self.data[:LONGEST_LINE_BYTES].partition(b"\n")[0].count(self.separator.encode()) + 1 if plain else 0
        if len(self.data) < LARGE_BYTES or not 1 < width <= MOST_COLUMNS:
            return None
        names = [str(index) for index in range(width)]
        try:
            read = arrow_csv.read_csv(
                pa.BufferReader(self.data),
                arrow_csv.ReadOptions(column_names=names, use_threads=False, block_size=2 * LONGEST_LINE_BYTES),
                arrow_csv.ParseOptions(delimiter=self.separator, quote_char=False, ignore_empty_lines=False),
                arrow_csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
            )
        except pa.ArrowInvalid:
            return None
        check_size(len(read), width)
        return RawCells([trimmed(column) for column in read.columns], np.full(len(read), width, np.int32))

    def cells(self, progress: Progress) -> RawCells:
        """Text after a closing quote is forgiven, as long as no row then swallows the next."""
        try:
            return self._regular_cells() or collect(self._rows(progress, strict=True))
        except csv.Error:
            return collect(self._rows(progress, strict=False))
