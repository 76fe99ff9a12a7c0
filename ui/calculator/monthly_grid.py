"""Rows with twelve months, as a grid that takes a paste from a spreadsheet.

Numbers are taken as text and read here, since a numeric column turns a pasted `23,4` into 234.
"""

import secrets
from collections.abc import Sequence
from typing import Any, NamedTuple

import pandas as pd
import pyarrow as pa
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


def _take(form: Form, name: str, key: str, columns: dict[str, Ask], gaps: bool) -> None:
    if not form.draft.is_current(key):
        return
    changes, start = st.session_state[key], st.session_state[f"grid:{name}"].cells
    edited = [cells | changes["edited_rows"].get(index, {}) for index, cells in enumerate(start)]
    kept = [cells for index, cells in enumerate(edited) if index not in changes["deleted_rows"]]
    rows = [row for cells in (*kept, *changes["added_rows"]) if (row := _row(cells, columns, gaps))]
    if changes["deleted_rows"] and len(rows) < len(form.get(name) or ()):
        form.draft.shorten(form.prefix + name, rows)
    else:
        form.draft.set_number(form.prefix + name, rows)


def _column(name: str, ask: Ask, cells: Sequence[Cells], first: bool) -> Any:
    about: dict[str, Any] = {"label": ask.label, "help": ask.help or None, "pinned": first}
    if ask.options:
        labels = dict.fromkeys([*ask.options.values(), *(each[name] for each in cells if each[name])])
        return st.column_config.SelectboxColumn(options=list(labels), **about)
    return st.column_config.TextColumn(**about) if ask.most or ask.longest else st.column_config.CheckboxColumn(**about)


def _without_blanks(settings: dict[str, Any]) -> dict[str, Any]:
    """Streamlit copies every setting each time that it draws a grid, and most of them are None."""
    return {
        name: _without_blanks(value) if isinstance(value, dict) else value
        for name, value in settings.items()
        if value is not None
    }


class _Start(NamedTuple):
    """The cells that a grid's edits are counted from, as rows and as a frame, with each column's settings."""

    key: str
    cells: list[Cells]
    frame: pd.DataFrame
    config: dict[str, Any]


def _start(key: str, cells: list[Cells], columns: dict[str, Ask]) -> _Start:
    config = {name: _column(name, ask, cells, index == 0) for index, (name, ask) in enumerate(columns.items())}
    config |= {
        month: st.column_config.TextColumn(label, width=58, alignment="right")
        for month, label in zip(MONTHS, month_names(short=True), strict=True)
    }
    switches = {name for name, ask in columns.items() if _is_switch(ask)}
    frame = pa.table(
        {
            name: pa.array([each[name] for each in cells], pa.bool_() if name in switches else pa.string())
            for name in config
        }
    ).to_pandas()
    frame.columns = frame.columns.astype(object)  # Held in Arrow, the names make every drawing of the grid slower.
    return _Start(key, cells, frame, _without_blanks(config))


def monthly_grid(form: Form, name: str, *before: str, after: Sequence[str] = ()) -> None:
    """The fields named `before` and `after` stand on either side of the months."""
    described = asks(inner_model(form.model, name))
    columns = {each: described[each] for each in (*before, *after)}
    # Edits are counted from where this visit's grid began, so those of a forgotten visit must not reach it.
    key = form.key(f"{name}:{st.session_state.setdefault('grid visit', secrets.token_hex(4))}:grid")
    began: _Start | None = st.session_state.get(f"grid:{name}")
    if began is None or key not in st.session_state:
        cells = form.draft.once(key, lambda: [_cells(row, columns) for row in form.get(name) or ()])
        if began is None or (began.key, began.cells) != (key, cells):
            began = st.session_state[f"grid:{name}"] = _start(key, cells, columns)
    st.data_editor(
        began.frame,
        hide_index=True,
        column_config=began.config,
        column_order=[*before, *MONTHS, *after],
        num_rows="dynamic",
        placeholder="",
        key=key,
        on_change=_take,
        args=(form, name, key, columns, described["months"].gaps),
        alt=tr("A grid with a column for each month"),
    )
    form.offer_undo(name)
    start = f"{form.prefix}{name}."
    for problem in [each for each in form.draft.problems if each.field.startswith(start)][:MOST_PROBLEMS]:
        index, _, field = problem.field.removeprefix(start).partition(".")
        where = [tr("Row {row}", row=int(index) + 1), *([described[field].label] if field in described else [])]
        st.error(plain(f"{', '.join(where)}: {problem.message}"), icon=":material/error:")
