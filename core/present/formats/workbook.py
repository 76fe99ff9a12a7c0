"""A report as a workbook whose working is live: change an input or a factor and the totals follow."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from ...scenarios.result import Result
from ...text.language import Labels, marked, tr
from ...worksheet.fields import answers
from ...worksheet.terms import STATUSES, Expr, Op, Step, Term, written
from .. import lettering
from ..report import Report
from ..views.trees_needed import TABLE_NOTES

SIGNS = {sign: sign for sign in "+-*/^"}
# Excel refuses a formula of over 8,192 characters, so a long sum is laid out in rows, and so are the parts of
# any other long formula.
MOST_PARTS_INLINE = 12
LONGEST_FORMULA = 2000
LIMITS = marked(
    "Shaded cells can be changed, and every formula follows. What Rootprint chose by rule does not: a tariff or "
    "engine band, a tree's equation, whether a stand has gaps, a survey's mean per tree, a growth curve's sum or a "
    "solved target."
)
SHEETS = Labels(
    {"summary": "Summary", "inputs": "Inputs", "factors": "Factors", "working": "Working", "about": "About"}
)
HEADINGS = Labels(
    {
        "scenario": "Scenario",
        "item": "Item",
        "value": "Value",
        "unit": "Unit",
        "period": "Period or note",
        "input": "Input",
        "months": "Note, or January to December",
        "id": "Factor id",
        "factor": "Factor",
        "status": "Status",
        "year": "Year",
        "source": "Source",
        "note": "Note",
        "line": "Line",
        "target": "Adds to",
        "working": "As first calculated",
        "detail": "Detail",
    }
)
# Each sheet's columns, with their widths.
COLUMNS = {
    "summary": {"scenario": 28, "item": 48, "value": 16, "unit": 18, "period": 44},
    "inputs": {"scenario": 28, "input": 52, "value": 16, "unit": 20, "months": 28},
    "factors": {"id": 34, "factor": 48, "value": 16, "unit": 18, "status": 11, "year": 7, "source": 64, "note": 50},
    "working": {"scenario": 28, "line": 52, "value": 16, "unit": 18, "target": 28, "working": 110},
    "about": {"item": 22, "detail": 120},
}
LONGEST_SHEET_NAME = 31
VALUE_COLUMN = 2


@dataclass(frozen=True)
class Formula:
    text: str
    value: float


def _sheet_name(title: str, taken: Sequence[str]) -> str:
    """A name that Excel accepts, whatever a translation holds. One that is taken or empty gets its sheet's number."""
    name = re.sub(r"[\[\]:*?/\\'!\s]+", " ", title).strip()
    while len(name) > LONGEST_SHEET_NAME - 3:
        name = lettering.cut(name, lettering.width(name) - 1)
    is_free = name.casefold() not in ("", "history", *(each.casefold() for each in taken))
    return name if is_free else f"{name} {len(taken) + 1}".strip()


class _Book:
    def __init__(self, out: io.BytesIO) -> None:
        self.book = xlsxwriter.Workbook(out, {"in_memory": True})
        add = self.book.add_format
        self.head = add({"bold": True, "bg_color": "#1F6F50", "font_color": "white"})
        self.changeable = add({"bg_color": "#FFF6DC"})
        self.figure, self.small = add({"num_format": "#,##0.00"}), add({"num_format": "0.000000"})
        self.wrapped = add({"text_wrap": True, "valign": "top"})
        self.sheets: dict[str, Any] = {}
        self.rows: dict[str, int] = {}
        self.references: dict[str, str] = {}
        self.factor_cells: dict[tuple[str, float], str] = {}
        for key, columns in COLUMNS.items():
            self.add_sheet(key, SHEETS[key], [(HEADINGS[column], width) for column, width in columns.items()])

    def add_sheet(self, key: str, title: str, columns: Sequence[tuple[str, int]]) -> None:
        name = _sheet_name(title, [each.name for each in self.sheets.values()])
        sheet = self.sheets[key] = self.book.add_worksheet(name)
        self.rows[key], self.references[key] = 1, quote_sheetname(name)
        sheet.freeze_panes(1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for index, (heading, width) in enumerate(columns):
            sheet.write_string(0, index, heading, self.head)
            sheet.set_column(index, index, max(width, lettering.width(heading) + 2))

    def append(self, key: str, cells: Sequence[object]) -> str:
        """Add a row, and return the address of its value. Text is always written as text, never as a formula."""
        sheet, row = self.sheets[key], self.rows[key]
        self.rows[key] += 1
        for column, cell in enumerate(cells):
            if isinstance(cell, Formula):
                sheet.write_formula(
                    row, column, f"={cell.text}", self.small if 0 < abs(cell.value) < 0.1 else self.figure, cell.value
                )
            elif isinstance(cell, int | float):
                sheet.write_number(
                    row,
                    column,
                    cell,
                    self.changeable if key == "inputs" or (key, column) == ("factors", VALUE_COLUMN) else None,
                )
            elif cell:
                sheet.write_string(row, column, str(cell), self.wrapped if key == "about" else None)
        return f"{self.references[key]}!{xl_rowcol_to_cell(row, VALUE_COLUMN, row_abs=True, col_abs=True)}"

    def factor(self, term: Term) -> str:
        assert term.factor
        key = (term.factor.id, term.value)
        if key not in self.factor_cells:
            about = (STATUSES[term.status], term.factor.year, term.source, term.factor.note)
            self.factor_cells[key] = self.append("factors", (key[0], term.label, term.value, term.unit, *about))
        return self.factor_cells[key]


class _Working:
    """One result's rows, with the address of every input and line that has been written."""

    def __init__(self, book: _Book, name: str, result: Result) -> None:
        self.book, self.name, self.result = book, name, result
        self.cells: dict[object, str] = {}

    def _cell(self, node: Expr) -> str | None:
        if node in self.cells:
            return self.cells[node]
        if isinstance(node, Op) and len(node.parts) > MOST_PARTS_INLINE:
            formulas = [self.formula(part) for part in node.parts]
            rows = [self.book.append("working", (self.name, tr("Part of a sum"), each)) for each in formulas]
            return self.cells.setdefault(node, f"SUM({rows[0]}:{rows[-1].partition('!')[2]})")
        if not isinstance(node, Term):
            return None
        if node.factor:
            return self.book.factor(node)
        if not node.label:
            return repr(node.value)
        key = (node.input or node.label, node.value)
        if key not in self.cells:
            self.cells[key] = self.book.append("inputs", (self.name, node.label, node.value, node.unit, node.source))
        return self.cells[key]

    def formula(self, expr: Expr) -> Formula:
        text, top = written(expr, self._cell, SIGNS), expr
        if len(text) > LONGEST_FORMULA:
            while isinstance(top, Step):
                top = top.inner
            for part in top.parts if isinstance(top, Op) else ():
                if not isinstance(part, Term) and part not in self.cells:
                    cells = (self.name, tr("Part of a formula"), self.formula(part))
                    self.cells[part] = self.book.append("working", cells)
            text = written(expr, self._cell, SIGNS)
        return Formula(text, expr.value)

    def inputs(self) -> None:
        for answer in answers(self.result.sheet.inputs):
            about = (self.name, answer.label)
            if answer.ask.most is None or answer.ask.gaps or isinstance(answer.value, str):
                self.book.append("inputs", (*about, answer.shown))
            elif answer.ask.many:
                row, whole = self.book.rows["inputs"] + 1, sum(answer.value)
                cells = (*about, Formula(f"SUM(E{row}:P{row})", whole), answer.ask.unit, *answer.value)
                self.cells[answer.path, whole] = self.book.append("inputs", cells)
            else:
                self.cells[answer.path, answer.value] = self.book.append(
                    "inputs", (*about, answer.value, answer.ask.unit)
                )

    def lines(self) -> None:
        for line in self.result.lines:
            measure = self.result.method.measure(line.target)
            cells = (self.name, line.label, self.formula(line.expr), measure.unit, measure.label, written(line.expr))
            self.cells[line.expr] = self.book.append("working", cells)

    def summary(self) -> None:
        result, book = self.result, self.book
        headline = result.headline_measure
        label = tr("Total") if result.method.categories else headline.label
        total = book.append("summary", (self.name, label, self.formula(result.headline), headline.unit, result.period))
        for key in (*result.categories, *result.figures):
            if key != result.method.headline:
                measure = result.method.measure(key)
                note = tr("Part of the total") if key in result.categories else ""
                book.append("summary", (self.name, measure.label, self.formula(result.sums[key]), measure.unit, note))
        for option in result.tree_counter.local if result.method.categories else ():
            rate = self.formula(option.trees_per_kg).text
            needed = Formula(f"ROUNDUP({total}*({rate}),0)", option.trees_for(result.headline.value))
            note = TABLE_NOTES.get(option.group, tr("Seedlings, by measured stands"))
            book.append(
                "summary", (self.name, tr("Trees needed: {species}", species=option.name), needed, tr("trees"), note)
            )
        for term in result.factors_used.values():
            book.factor(term)


def render(report: Report) -> bytes:
    out = io.BytesIO()
    book = _Book(out)
    for name, result in report.results.items():
        working = _Working(book, name, result)
        working.inputs()
        working.lines()
        working.summary()
    about = [
        (tr("Title"), report.title),
        (tr("Subtitle"), report.subtitle),
        *((tr(label), value) for label, value in report.basis.items()),
        (tr("How to use"), tr(LIMITS)),
    ]
    about += [(tr("Finding"), finding.title) for finding in report.findings]
    about += [(tr("Warning"), each) for each in report.warnings or [tr("None")]] + [
        (tr("Source"), each) for each in report.sources
    ]
    for row in about:
        book.append("about", row)
    for title, (head, *rows) in report.tables.items():
        book.add_sheet(key := f"table {title}", title, [(str(cell), 36) for cell in head])
        for cells in rows:
            book.append(key, cells)
    book.book.set_properties({"title": report.title, "author": "Rootprint"})
    book.book.close()
    return out.getvalue()
