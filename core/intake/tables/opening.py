"""From a file's bytes to a table: its format, its sheet and its header."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import Any

import numpy as np
import pyarrow.compute as pc

from ...text import digits
from ...text.errors import InputError, quoted, unknown_name
from ...text.language import tr
from ...text.names import folded
from ..cells.numbers import EXACT
from ..cells.words import mentions, not_a_quantity, role_rank, vocabulary
from ..choices import ENCODINGS, Choices, Progress, Question, choices_of
from .header_rows import header_span, joined
from .raw_cells import HEAD_ROWS, MOST_BYTES, MOST_ROWS, TOO_MANY_ROWS, RawCells, Row, collect, tidy
from .roles import Kind, candidates
from .table import Table, is_number
from .text_file import TextFile
from .workbook_file import WorkbookFile, is_workbook

SUFFICIENT = 1000
HEADER_WITHIN, PARTICULARS_WITHIN = 60, 6
# The answers that change which table is found in a file.
OPENING_OPTIONS = ("--sheet", "--encoding", "--header-row", "--last-row")


def _fewest(cells: Sequence[str], kind: Kind) -> int:
    """A title may mention a role, so a header of one cell must be nothing but a role's name."""
    named = kind.fewest_columns == 1 and any(role_rank(cell, role) > 200 for cell in cells for role in kind.roles)
    return 1 if named else 2


def header_score(row: Row, kind: Kind, choices: Choices) -> int:
    cells = [tidy(cell) for cell in row]
    found = candidates(cells, kind, choices)
    return len(found) + SUFFICIENT * (kind.enough(cells, found) and sum(map(bool, cells)) >= _fewest(cells, kind))


def _header(head: Sequence[Row], kind: Kind, choices: Choices) -> tuple[int, int]:
    """The best header's score and row: the first that is enough, unless the very next is better."""
    filled = [(index, row) for index, row in enumerate(head) if any(map(tidy, row))]
    best, widest = (-1, 0, 0), max((sum(map(bool, row)) for _, row in filled), default=0)
    for index, row in filled[:-1][:HEADER_WITHIN] or filled:
        score = header_score(row, kind, choices)
        if best[0] >= SUFFICIENT and score <= best[0]:
            break
        cells = sum(1 for cell in row if tidy(cell))
        wordy = cells > max(1, widest / 3) and sum(is_number(tidy(cell)) for cell in row) * 2 <= cells
        best = max(best, (score if wordy or score >= SUFFICIENT else 0, cells, -index))
    # A table of one row, with a title and another table under it, is a file's particulars.
    after = [(index, row) for index, row in filled if index > -best[2]][:PARTICULARS_WITHIN]
    if best[0] >= SUFFICIENT and len(after) == PARTICULARS_WITHIN and sum(map(bool, after[1][1])) == 1:
        score = header_score(after[2][1], kind, choices)
        if score >= SUFFICIENT and list(after[2][1]) != list(head[-best[2]]):
            return score, after[2][0]
    return best[0], -best[2]


def _table(raw: RawCells, kind: Kind, choices: Choices, describe: Callable[[int], str], **origin: Any) -> Table:
    filled = np.zeros(len(raw.widths), bool)
    for cells in raw.columns:
        filled |= pc.not_equal(cells, "").to_numpy()
    if not filled.any():
        raise InputError(tr("The file is empty."))
    top, chosen = int(filled.argmax()), choices.text("--header-row")
    if chosen is not None and not (chosen.isdecimal() and 1 <= int(chosen) <= len(filled)):
        raise InputError(
            tr(
                "must be a row's number, from 1 to {last}, not {value}.",
                last=digits.whole(len(filled)),
                value=quoted(chosen),
            ),
            "--header-row",
        )
    if chosen:
        top = max(min(top, int(chosen) - 1), int(chosen) - HEADER_WITHIN)
    head = [
        [tidy(cell) for cell in row]
        for row in zip(*(each[top:][:HEAD_ROWS].to_pylist() for each in raw.columns), strict=True)
    ]
    at = int(chosen) - 1 - top if chosen else _header(head, kind, choices)[1]
    at, last = header_span(head, at, upwards=not chosen)
    headers, first = (
        joined([row for row in head[at : last + 1] if any(map(folded, row))]) if last > at else head[at],
        top + last + 1,
    )
    rows = np.flatnonzero(filled[first : int(choices.positive("--last-row") or len(filled))]) + first
    if not len(rows):
        raise InputError(tr("The file has no rows of data under its header (row {row}).", row=top + at + 1))
    if len(rows) > MOST_ROWS:
        raise InputError(tr(TOO_MANY_ROWS))
    whole = len(rows) == len(filled) - first
    cells = [each[first:] if whole else each.take(rows) for each in raw.columns]
    header_width, widths = raw.widths[top + at : first].max(), raw.widths[rows]
    overlong = (widths > header_width) & (widths > np.median(widths))
    for extra in cells[header_width:]:
        overlong |= pc.not_equal(extra, "").to_numpy()
    header_row = top + at + 1
    return Table(headers, cells, rows + 1, overlong, head[:at], describe(header_row), header_row=header_row, **origin)


def _is_derived(name: str, top: Sequence[Row]) -> bool:
    """Whether a sheet is a pivot table, or is named for costs or factors."""
    pivot = any(mentions(cell, vocabulary()["pivots"]) for row in top for cell in row[:4]) or "pivot" in name.lower()
    return pivot or (not_a_quantity(name) in ("money", "factors") and not mentions(name, ("and", "use", "usage")))


def _pick_sheet(book: WorkbookFile, kind: Kind, choices: Choices) -> str:
    if (chosen := choices.text("--sheet")) is not None:
        named = [name for name in book.sheets if name.strip().casefold() == chosen.strip().casefold()]
        if not named:
            asked = unknown_name(chosen, book.sheets) + " " + tr("Which sheet should be read?")
            raise Question(asked, choices_of("--sheet", {name: name for name in book.sheets}))
        return named[0]
    if len(book.visible) < 2:
        return next(iter(book.visible), "")
    scores = {}
    for name in book.visible:
        head = list(islice((row for row in book.rows(name, lambda _: None, whole=False) if any(row)), HEADER_WITHIN))
        score, at = _header(head, kind, choices)
        has_numbers = any(cell.startswith(EXACT) or cell[:1].isdigit() for row in head[at + 1 :] for cell in row)
        scores[name] = score if has_numbers else -1
        if _is_derived(name, head[: at + 1]) and score >= SUFFICIENT:
            scores[name] = min(scores[name], 1)
    fitting = [name for name, score in scores.items() if score >= SUFFICIENT]
    if len(fitting) > 1:
        listed = ", ".join(map(quoted, fitting))
        asked = tr(
            "More than one sheet looks like a {kind_of_file}: {sheets}. Which should be read?",
            kind_of_file=kind.name,
            sheets=listed,
        )
        raise Question(asked, choices_of("--sheet", {name: name for name in fitting}))
    return max(scores, key=scores.__getitem__)


def open_table(data: bytes, kind: Kind, choices: Choices, progress: Progress = lambda _: None) -> Table:
    """The table in a file of any supported format, which is told from its content and not from its name."""
    if len(data) > MOST_BYTES:
        raise InputError(tr("This file is over 200 MB, the most that Rootprint reads. Split it."))
    if data.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff")) or data[:100].lstrip().startswith(
        (b"<?xml", b"<html", b"<!")
    ):
        raise InputError(tr("This is a PDF, a picture or a web page, not a table. Use CSV, TSV, XLSX, XLS or ODS."))
    if is_workbook(data):
        book = WorkbookFile(data)
        sheet = _pick_sheet(book, kind, choices)
        raw = collect(book.rows(sheet, progress))
        origin = {"sheet": sheet, "sheets": book.sheets, "warnings": book.warnings}
        return _table(raw, kind, choices, partial(book.describe, sheet), **origin)
    text = TextFile(data, choices.one("--encoding", ENCODINGS), lambda rows: _header(rows, kind, choices)[0])
    return _table(text.cells(progress), kind, choices, text.describe, separator=text.separator)
