"""Rows with twelve months, as a grid that takes a paste from a spreadsheet.

Numbers are taken as text and read here, since a numeric column turns a pasted `23,4` into 234.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd
import streamlit as st

from core.methods.scope1 import MONTHS
from core.text.dates import month_names
from core.text.digits import for_typing, typed_number
from core.text.language import tr
from core.worksheet.fields import Ask, asks, inner_model
from ui.calculator.form import Form
from ui.text import plain

MOST_PROBLEMS = 5
Cells = dict[str, Any]
NO_EDITS: dict[str, Any] = {"edited_rows": {}, "added_rows": [], "deleted_rows": []}


def _shown(value: Any) -> str | None:
    return for_typing(value) if isinstance(value, int | float) else None if value is None else str(value)


def _is_switch(ask: Ask) -> bool:
    return not (ask.options or ask.most or ask.longest)


def _cells(row: dict[str, Any], columns: dict[str, Ask]) -> Cells:
    cells: Cells = {}
    for name, ask in columns.items():
        value = row.get(name)
        cells[name] = bool(value) if _is_switch(ask) else ask.options.get(str(value), _shown(value))
    months = row.get("months") or ()
    return cells | {month: _shown(months[index]) if index < len(months) else None for index, month in enumerate(MONTHS)}


def _row(cells: Cells, columns: dict[str, Ask], gaps: bool) -> dict[str, Any]:
    row: dict[str, Any] = {}
    for name, ask in columns.items():
        if value := cells.get(name):
            by_label = {label: key for key, label in ask.options.items()}
            row[name] = typed_number(value) if ask.most else by_label.get(value, value)
    months = [typed_number(cells.get(month) or "") for month in MONTHS]
    if any(each is not None for each in months) or (gaps and row):
        row["months"] = [0 if each is None and not gaps else each for each in months]
    return {name: value for name, value in row.items() if value is not None}


def _rows(start: list[Cells], edits: dict[str, Any], columns: dict[str, Ask], gaps: bool) -> list[dict[str, Any]]:
    """The rows that a grid stands for. Its edits are counted from the cells that it started with."""
    edited = [cells | edits["edited_rows"].get(index, {}) for index, cells in enumerate(start)]
    kept = [cells for index, cells in enumerate(edited) if index not in edits["deleted_rows"]]
    rows = (_row(cells, columns, gaps) for cells in (*kept, *edits["added_rows"]))
    return [row for row in rows if row]


def _column(name: str, ask: Ask, cells: Sequence[Cells], first: bool) -> Any:
    about: dict[str, Any] = {"label": ask.label, "help": ask.help or None, "pinned": first}
    if ask.options:
        labels = dict.fromkeys([*ask.options.values(), *(each[name] for each in cells if each[name])])
        return st.column_config.SelectboxColumn(options=list(labels), **about)
    return st.column_config.TextColumn(**about) if ask.most or ask.longest else st.column_config.CheckboxColumn(**about)


@dataclass
class _Grid:
    """A grid on the page: the cells that it started with, and the rows that it stands for now."""

    cells: list[Cells]
    rows: list[dict[str, Any]]


def _draw(key: str, cells: list[Cells], columns: dict[str, Ask], order: list[str]) -> None:
    config = {name: _column(name, ask, cells, index == 0) for index, (name, ask) in enumerate(columns.items())}
    config |= {
        month: st.column_config.TextColumn(label, width=58, alignment="right")
        for month, label in zip(MONTHS, month_names(short=True), strict=True)
    }
    kinds = {name: bool if name in columns and _is_switch(columns[name]) else "string" for name in order}
    st.data_editor(
        pd.DataFrame({name: pd.Series([row[name] for row in cells], dtype=kind) for name, kind in kinds.items()}),
        hide_index=True,
        column_config=config,
        num_rows="dynamic",
        placeholder="",
        key=key,
        alt=tr("A grid with a column for each month"),
    )


def monthly_grid(form: Form, name: str, *before: str, after: Sequence[str] = ()) -> None:
    """The fields named `before` and `after` stand on either side of the months."""
    described, rows = asks(inner_model(form.model, name)), form.get(name) or []
    columns = {field: described[field] for field in (*before, *after)}
    shown: dict[str, _Grid] = st.session_state.get(f"grid:{name}", {})

    def take(edits: dict[str, Any]) -> None:
        grid.rows = _rows(grid.cells, edits, columns, described["months"].gaps)
        form.set(name, grid.rows or None)

    key = form.bind(f"{name}:grid", NO_EDITS, take, lambda _: any(grid.rows == rows for grid in shown.values()))
    grid = shown.get(key) or _Grid([_cells(row, columns) for row in rows], rows)
    st.session_state[f"grid:{name}"] = {key: grid}
    _draw(key, grid.cells, columns, [*before, *MONTHS, *after])
    start = f"{form.prefix}{name}."
    for problem in [each for each in form.draft.problems if each.field.startswith(start)][:MOST_PROBLEMS]:
        index, _, field = problem.field.removeprefix(start).partition(".")
        where = [tr("Row {row}", row=int(index) + 1), *([described[field].label] if field in described else [])]
        st.error(plain(f"{', '.join(where)}: {problem.message}"), icon=":material/error:")
