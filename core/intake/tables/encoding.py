"""Which encoding a text file is in.

Statistical detectors need far more text than a short ledger has, so the three legacy code pages are told
apart by the words that Rootprint knows, then by the shape of their bytes.
"""

import codecs
import re
from functools import cache

from ...text.errors import InputError
from ...text.language import tr
from ...text.names import folded
from ...trees.species import resolve
from ..cells.fuel_names import fuel_in
from ..cells.words import lookup, role_rank, vocabulary
from ..choices import ENCODINGS

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
SAMPLE_RUNS = 300
_CELL_WITH_HIGH_BYTE = re.compile(rb"[^,;\t|\r\n\"]{0,40}[\x80-\xff][^,;\t|\r\n\"]{0,80}")
_HANGUL = re.compile(rb"(?:[\xb0-\xc8\xa1\xa2\xa7][\xa1-\xfe])+")


def _bad_line(data: bytes, encoding: str) -> int | None:
    try:
        data.decode(encoding)
    except UnicodeDecodeError as error:
        return data.count(b"\n", 0, error.start) + 1
    return None


@cache
def _units_and_months() -> set[str]:
    return {*lookup("units"), *lookup("lengths"), *(folded(name) for names in vocabulary()["months"] for name in names)}


def _is_known(cell: str) -> bool:
    if folded(cell).isascii():
        return folded(cell) in _units_and_months()
    by_role = any(role_rank(cell, role) for role in vocabulary()["roles"])
    return by_role or folded(cell) in _units_and_months() or bool(fuel_in(cell)) or resolve(cell).match != "unknown"


def _legacy(data: bytes) -> str:
    cells: list[bytes] = []
    for line in (line for line in data.splitlines() if not line.isascii()):
        cells += _CELL_WITH_HIGH_BYTE.findall(line[:10_000])
        if len(cells) > SAMPLE_RUNS:
            break
    runs = [run for cell in cells for run in re.findall(rb"[\x80-\xff]+", cell)]
    as_utf8 = b" ".join(cells).decode("utf-8", "replace")
    if sum(letter > "\x7f" for letter in as_utf8) > 5 * as_utf8.count("\ufffd"):
        raise InputError(
            tr("Line {line} is not UTF-8, as the rest is. Save the file again as UTF-8.", line=_bad_line(data, "utf-8"))
        )
    hangul = sum(bool(_HANGUL.fullmatch(run)) for run in runs) >= 0.9 * len(runs)
    long_runs = sum(len(run) for run in runs if len(run) > 2) > sum(len(run) for run in runs) / 2
    by_shape = "cp949" if hangul else "cp874" if long_runs else "cp1252"
    fitting = [each for each in ("cp1252", "cp949", "cp874") if _bad_line(data, each) is None]
    if not fitting:
        raise InputError(tr("The file's encoding is not one that Rootprint reads. Save it as UTF-8."))
    known = {each: sum(_is_known(cell.decode(each, "ignore")) for cell in set(cells)) for each in fitting}
    return max(fitting, key=lambda each: (known[each], each == by_shape))


def detect(data: bytes, chosen: str | None) -> str:
    """The encoding, checked against the whole file. A byte-order mark wins over the user's choice."""
    marked = next((name for mark, name in MARKS if data.startswith(mark)), None)
    start = data[:2000]
    if not marked and b"\0" in start:
        even, odd = start[0::2].count(0), start[1::2].count(0)
        if min(even, odd) * 4 > max(even, odd) or max(even, odd) < len(start) / 20:
            raise InputError(tr("This is not a text file or a workbook. Use CSV, TSV, XLSX, XLS or ODS."))
        marked = "utf-16-be" if even > odd else "utf-16-le"
    encoding = marked or chosen
    if encoding is None:
        return "utf-8" if _bad_line(data, "utf-8") is None else _legacy(data)
    if line := _bad_line(data, encoding):
        name = ENCODINGS.get(encoding, encoding.upper())
        raise InputError(
            tr(
                "Line {line} is not in the {encoding} encoding, or the file was cut off. Save it again as UTF-8.",
                line=line,
                encoding=name,
            )
        )
    return encoding
