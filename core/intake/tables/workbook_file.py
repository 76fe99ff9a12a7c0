"""XLSX, XLS and ODS workbooks."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from functools import reduce
from itertools import islice

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from ...text.errors import InputError
from ...text.language import marked, tr
from ...text.names import folded
from ..cells.numbers import EXACT
from ..cells.words import lookup
from ..choices import Progress
from . import workbook_repairs
from .raw_cells import CHUNK_ROWS, MOST_CELLS, Row, check_size

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
MOST_UNPACKED = 1_000_000_000
MOST_RATIO = 200
SMALL_UNPACKED = 10_000_000
OUT_OF_PROPORTION = marked(
    "This workbook unpacks out of all proportion to its size. Save its data as a new file, or as CSV."
)
UNREADABLE = marked(
    "This workbook is damaged, protected by a password or not a spreadsheet. Save it again as XLSX or CSV."
)
LOST_ERRORS = marked(
    "This old kind of workbook has error cells, which read as blank. Save it as XLSX to see their rows."
)


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, OLD_EXCEL))


def _xlsx_cells(xml: bytes) -> int:
    """The area up to a sheet's furthest filled cell, which the reader sets memory aside for."""
    letters = set(re.findall(rb'c r="([A-Z]{2,3})\d+"[^>/]*>', xml))
    width = max((reduce(lambda n, letter: n * 26 + letter - ord("A") + 1, each, 0) for each in letters), default=26)
    return width * max(map(int, re.findall(rb'c r="[A-Z]+(\d{4,10})"[^>/]*>', xml)), default=1000)


def _ods_cells(xml: bytes) -> int:
    """The same for ODS, in which one row or cell may be repeated any number of times."""
    most = 0
    for sheet in re.split(rb"<table:table[ >]", xml)[1:]:
        row = column = height = width = 0
        for tag, attributes in re.findall(rb"<table:(?:covered-)?table-(row|cell)\b([^>]*)>", sheet):
            repeated = re.search(rb'-repeated="(\d{1,12})', attributes)
            times = int(repeated[1]) if repeated else 1
            row, column = (row + times, 0) if tag == b"row" else (row, column + times)
            if b"value-type" in attributes:
                height, width = row, max(width, column)
        most = max(most, height * width)
    return most


def _checked_and_repaired(data: bytes, repair: Callable[[str, bytes], bytes]) -> bytes:
    changed = {}
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(part.file_size for part in archive.infolist())
        if unpacked > MOST_UNPACKED or unpacked > max(SMALL_UNPACKED, MOST_RATIO * len(data)):
            raise InputError(tr(OUT_OF_PROPORTION))
        for part in archive.infolist():
            with archive.open(part) as file:
                content = file.read(part.file_size + 1)
            if not part.filename.endswith(".xml"):
                continue
            repaired = repair(part.filename, content)
            if (_ods_cells if part.filename == "content.xml" else _xlsx_cells)(repaired) > MOST_CELLS:
                raise InputError(tr(OUT_OF_PROPORTION))
            if repaired != content:
                changed[part.filename] = repaired
    return workbook_repairs.repacked(data, changed)


class _LibraryError(InputError):
    """The workbook library gave up."""


@contextmanager
def _guarded() -> Iterator[None]:
    """The library is written in Rust, and its panics are no ordinary exceptions."""
    try:
        yield
    except BaseException as error:
        if isinstance(error, InputError) or not (isinstance(error, Exception) or "Panic" in type(error).__name__):
            raise
        raise _LibraryError(tr(UNREADABLE)) from None


def _is_amount(text: str) -> bool:
    found = re.fullmatch(r"[-+(]?\d[\d,' ]*(?:\.\d+)*(?:,\d+)?\)? ?(\D.*)?", text.strip())
    is_date = re.fullmatch(r"\d+\.\d\d?\.\d+|(19|20)\d\d\.\d\d", text)
    return text.startswith(EXACT) or bool(
        found and not is_date and (not found[1] or folded(found[1]) in lookup("units"))
    )


def _text(cell: object) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return f"{EXACT}{cell:.15g}"
    return cell.isoformat()[:10] if isinstance(cell, date) else str(cell)


class WorkbookFile:
    """A workbook that has been checked and opened, and hands out each sheet's rows as text."""

    def __init__(self, data: bytes) -> None:
        self._open(data, workbook_repairs.with_errors_as_text)
        sheets = [each for each in self._book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
        self.sheets = [each.name for each in sheets]
        self.visible = [each.name for each in sheets if each.visible == SheetVisibleEnum.Visible] or self.sheets
        self.warnings = (
            [tr(LOST_ERRORS)] if data.startswith(OLD_EXCEL) and workbook_repairs.has_lost_errors(data) else []
        )

    def describe(self, sheet: str, header_row: int) -> str:
        if len(self.sheets) < 2:
            return tr("Sheet “{sheet}”; headers in row {row}.", sheet=sheet, row=header_row)
        return tr(
            "Sheet “{sheet}” (of {count}; the others are not read); headers in row {row}.",
            sheet=sheet,
            count=len(self.sheets),
            row=header_row,
        )

    def _open(self, data: bytes, repair: Callable[[str, bytes], bytes]) -> None:
        with _guarded():
            self._data = _checked_and_repaired(data, repair) if data.startswith(ZIP) else data
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(self._data))

    def rows(self, name: str, progress: Progress, whole: bool = True) -> Iterator[Row]:
        """A sheet's rows from its first. A label merged down a column is repeated on each row; an amount is not."""
        given = 0
        try:
            for row in self._rows(name, progress, whole):
                given += 1
                yield row
        except _LibraryError:
            self._open(self._data, workbook_repairs.without_impossible_dates)
            yield from islice(self._rows(name, progress, whole), given, None)

    def _rows(self, name: str, progress: Progress, whole: bool) -> Iterator[Row]:
        with _guarded():
            sheet = self._book.get_sheet_by_name(name)
            if sheet.start is None:
                return
            if whole:
                check_size(sheet.height, sheet.width)
            merged = {
                (top, left): bottom for (top, left), (bottom, _) in sheet.merged_cell_ranges or () if bottom > top
            }
            starts: dict[int, list[int]] = {}
            for top, left in merged:
                starts.setdefault(top, []).append(left)
            carried: dict[int, tuple[int, str]] = {}
            for index, cells in enumerate(sheet.iter_rows()):
                row = [""] * sheet.start[1] + [_text(cell) for cell in cells]
                for left, (bottom, text) in carried.items():
                    if index <= bottom:
                        row[left] = text
                for left in starts.get(index, ()):
                    if left < len(row) and not _is_amount(row[left]):
                        carried[left] = (merged[index, left], row[left])
                if not index % (CHUNK_ROWS * 10):
                    progress(index / (sheet.total_height + 1))
                yield row
