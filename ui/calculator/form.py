"""Widgets made from the inputs' own descriptions, with each problem shown beside its field."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, get_args

import streamlit as st
from pydantic_core import PydanticUndefined

from core.text.digits import exact
from core.text.errors import Problem
from core.text.language import tr, tr_as
from core.worksheet.fields import Ask, Inputs, asks, attributes, inner_model
from ui.calculator.draft import Draft
from ui.choices import lasting
from ui.text import plain
from ui.widgets import number_in, pill_label, widget

FEW_ROWS = 4
ROWS_A_PAGE = 10
SEPARATOR = " · "


def _as_typed(ask: Ask) -> tuple[Ask, float]:
    """A field in the unit that a page asks for, and how many of those make one of its own."""
    if ask.typed_as is None or ask.most is None:
        return ask, 1
    unit, times = ask.typed_as
    return replace(ask, unit=unit, least=ask.least * times, most=ask.most * times, step=(ask.step or 1) * times), times


def _times(value: Any, times: float) -> Any:
    return float(f"{value * times:.12g}") if times != 1 and isinstance(value, int | float) else value


@dataclass(frozen=True)
class Form:
    """The fields of one model, which stands at `prefix` in a draft."""

    draft: Draft
    model: type[Inputs]
    prefix: str = ""

    def get(self, name: str) -> Any:
        return self.draft.get(self.prefix + name)

    def set(self, name: str, value: Any, redraw: bool = False) -> None:
        self.draft.set(self.prefix + name, value, redraw=redraw)

    def key(self, name: str) -> str:
        return self.draft.key(self.prefix + name)

    def group(self, name: str) -> "Form":
        return Form(self.draft, inner_model(self.model, name), f"{self.prefix}{name}.")

    def message(self, problem: Problem) -> str:
        """A problem's message, in the unit that its field is typed in."""
        name = problem.field.removeprefix(self.prefix)
        if name in asks(self.model) and asks(self.model)[name].typed_as:
            ask, times = _as_typed(asks(self.model)[name])
            try:
                ask.check(_times(self.get(name), times))
            except ValueError as as_typed:
                return str(as_typed)
        return problem.message

    def problems(self, name: str) -> None:
        for problem in self.draft.problems:
            if problem.field == self.prefix + name:
                st.error(plain(f"{asks(self.model)[name].label}: {self.message(problem)}"), icon=":material/error:")
        if question := self.draft.slips.get(self.prefix + name):
            st.warning(plain(question), icon=":material/help:")

    def _take(self, name: str, key: str, then: Callable[[], None] | None) -> None:
        if not self.draft.is_current(key):
            return
        ask, times = _as_typed(asks(self.model)[name])
        value = st.session_state[key] if ask.most is None else _times(number_in(key), 1 / times)
        if isinstance(value, float):
            self.draft.set_number(self.prefix + name, int(value) if value.is_integer() else value)
        else:
            self.set(name, None if value == "" else value)
        if then:
            then()

    def field(
        self,
        name: str,
        *,
        then: Callable[[], None] | None = None,
        ask: Ask | None = None,
        default: Any = None,
        place: str = "",
        explain: bool = True,
        hint: str | None = None,
        **more: Any,
    ) -> None:
        """`then` runs after a change, and `ask` and `default` replace the field's own.

        `hint` shows while it is empty.
        A field that stands in more than one `place` on a page names it, and follows changes made in the others.
        """
        info, key = self.model.model_fields[attributes(self.model)[name]], self.key(name) + place
        optional = default is None and type(None) in get_args(info.annotation)
        if default is None and info.default is not PydanticUndefined:
            default = info.default
        value = default if self.get(name) is None else self.get(name)
        if asks(self.model)[name].longest and isinstance(value, str):
            value = tr_as("example", value)
        if place:
            st.session_state[key] = value or ""
        taken = self.draft.result.sheet.defaults if self.draft.result else {}
        usual = taken.get((self.prefix + name).removeprefix("inputs."), default)
        ask, times = _as_typed(ask or asks(self.model)[name])
        if not hint and isinstance(usual, int | float):
            hint = tr("{value} (default)", value=usual if ask.is_year else exact(usual * times))
        more["placeholder"] = hint
        widget(ask, key, _times(value, times), optional, on_change=self._take, args=(name, key, then), **more)
        if explain:
            self.problems(name)

    def fields(self, *names: str) -> None:
        """Several fields, two to a row where there is room, with their problems straight under them."""
        with st.grid(2, min_column_width=170):
            for name in names:
                self.field(name, explain=False)
        for name in names:
            self.problems(name)

    def one_of(self, name: str, values: Mapping[str, Any]) -> None:
        """A field as a few buttons, by label. None is chosen while its value is not among them."""
        key, now = self.key(f"{name}:buttons"), self.get(name)
        st.session_state[key] = next((label for label, value in values.items() if value == now), None)
        st.pills(
            plain(asks(self.model)[name].caption),
            list(values),
            key=key,
            on_change=lambda: self.set(name, values.get(st.session_state[key])),
            wrap=True,
        )
        self.problems(name)

    def suggested(self, name: str, names: Mapping[str, str]) -> None:
        """A text field with a list to pick from."""
        ask = replace(asks(self.model)[name], choices=names)
        self.field(name, ask=ask, accept_new_options=True)

    def _open_key(self, name: str) -> str:
        return f"open:{self.draft.data['method']}:{self.prefix}{name}"

    def _open(self, name: str, index: int | None) -> None:
        lasting()[self._open_key(name)] = [self.draft.generation, index]

    def _open_row(self, name: str) -> int | None:
        """The row that was last opened since the list was replaced. Failing that, a short list opens at its first."""
        generation, index = lasting().get(self._open_key(name), (None, None))
        first = 0 if len(self.get(name) or ()) <= FEW_ROWS else None
        return index if generation == self.draft.generation else first

    def _add(self, name: str, row: Mapping[str, Any]) -> None:
        rows = [*(self.get(name) or ()), dict(row)]
        self.set(name, rows)
        self._open(name, len(rows) - 1)
        st.session_state[self.key(f"{name}:page")] = math.ceil(len(rows) / ROWS_A_PAGE)

    def _remove(self, name: str, index: int) -> None:
        self.draft.shorten(
            self.prefix + name, [row for place, row in enumerate(self.get(name)) if place != index], True
        )

    def offer_undo(self, name: str) -> None:
        if self.draft.removed and self.draft.removed[0] == self.prefix + name:
            st.button(
                tr("Undo the removal"),
                on_click=self.set,
                args=(name, self.draft.removed[1], True),
                icon=":material/undo:",
            )

    def rows(
        self,
        name: str,
        new: Mapping[str, Any],
        summary: Callable[[type[Inputs], dict[str, Any]], str],
        add: str,
        remove: str,
    ) -> Iterator["Form"]:
        """A list that can grow and shrink, with a button to open each row.

        It yields the form of the open row and of each that has a problem, for the page to fill. `add` and `remove`
        label its buttons.
        """
        rows = self.get(name) or []
        pages = math.ceil(len(rows) / ROWS_A_PAGE)
        page = st.pagination(pages, key=self.key(f"{name}:page")) if pages > 1 else 1
        model, key, opened = inner_model(self.model, name), self.key(f"{name}:open"), self._open_row(name)
        labels = {}
        for index in range((page - 1) * ROWS_A_PAGE, min(page * ROWS_A_PAGE, len(rows))):
            label = f"{index + 1}. {summary(model, rows[index])}"
            # An open row shows its own numbers, which change without its label being drawn again.
            labels[index] = pill_label(label.split(SEPARATOR)[0] if index == opened else label)
        if labels:
            st.session_state[key] = opened if opened in labels else None
            st.pills(
                plain(asks(self.model)[name].label),
                labels,
                format_func=lambda index: labels.get(index, ""),
                key=key,
                on_change=lambda: self._open(name, st.session_state[key]),
                label_visibility="collapsed",
                wrap=True,
            )
        for index, label in sorted(labels.items(), key=lambda row: row[0] != opened):
            form = Form(self.draft, model, f"{self.prefix}{name}.{index}.")
            if index == opened or any(problem.field.startswith(form.prefix) for problem in self.draft.problems):
                with st.container(border=True):
                    if index != opened:
                        st.markdown(label)
                    yield form
                    st.button(
                        remove,
                        form.key("remove"),
                        on_click=self._remove,
                        args=(name, index),
                        type="tertiary",
                        icon=":material/delete:",
                    )
        self.problems(name)
        self.offer_undo(name)
        st.button(
            add,
            self.key(f"{name}:add"),
            on_click=self._add,
            args=(name, new),
            icon=":material/add:",
        )


def said(model: type[Inputs], row: Mapping[str, Any], *names: str) -> str:
    """Some of a row's values in words, for its summary."""
    described = asks(model)
    return SEPARATOR.join(described[name].shown(row[name]) for name in names if row.get(name) is not None) or tr("New")
