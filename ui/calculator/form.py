"""Widgets made from the inputs' own descriptions, with each problem shown beside its field."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, get_args

import streamlit as st
from pydantic_core import PydanticUndefined

from core.text.digits import exact, typed_number
from core.text.errors import Problem
from core.text.language import tr, tr_as
from core.worksheet.fields import Ask, Inputs, asks, attributes, inner_model
from ui import bindings
from ui.text import plain
from ui.widgets import held_for, widget
from ui.work.draft import Draft

FEW_ROWS = 4
ROWS_A_PAGE = 10
RowPlaces = set[int]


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

    def set(self, name: str, value: Any) -> None:
        self.draft.set(self.prefix + name, value)

    def put_aside(self, name: str, instead: Any) -> None:
        self.draft.put_aside(self.prefix + name, instead)

    def set_aside(self, name: str) -> Any:
        """The value that was last put aside, if any was."""
        return self.draft.state.set_aside.get(self.prefix + name)

    def key(self, name: str) -> str:
        return self.draft.key(self.prefix + name)

    def bind(self, name: str, start: Any, take: Callable[[Any], object], agrees: Any = None) -> str:
        return self.draft.bind(self.prefix + name, start, take, agrees)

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

    def problems(self, *names: str) -> None:
        """What is wrong with some fields. Its place is always there, or the fields below would lose the focus."""
        with st.container():
            for name in names:
                for problem in self.draft.problems:
                    if problem.field == self.prefix + name:
                        message = f"{asks(self.model)[name].label}: {self.message(problem)}"
                        st.error(plain(message), icon=":material/error:")
                if question := self.draft.slips.get(self.prefix + name):
                    st.warning(plain(question), icon=":material/help:")

    def _take(self, name: str, then: Callable[[], None] | None, held: Any) -> None:
        ask, times = _as_typed(asks(self.model)[name])
        value = held if ask.most is None else _times(typed_number(held), 1 / times)
        if isinstance(value, float) and value.is_integer():
            value = int(value)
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
        explain: bool = True,
        hint: str | None = None,
        **more: Any,
    ) -> None:
        """`then` runs after a change, and `ask` and `default` replace the field's own.

        `hint` shows while it is empty.
        """
        info = self.model.model_fields[attributes(self.model)[name]]
        optional = default is None and type(None) in get_args(info.annotation)
        if default is None and info.default is not PydanticUndefined:
            default = info.default
        is_a_number = asks(self.model)[name].most is not None
        value = default if self.get(name) is None and not is_a_number else self.get(name)
        if self.draft.example and asks(self.model)[name].longest and isinstance(value, str):
            value = tr_as("example", value)
        taken = self.draft.result.sheet.defaults if self.draft.result else {}
        usual = taken.get((self.prefix + name).removeprefix("inputs."), default)
        ask, times = _as_typed(ask or asks(self.model)[name])
        if not hint and isinstance(usual, int | float):
            hint = tr("{value} (default)", value=usual if ask.is_year else exact(usual * times))
        start = held_for(ask, _times(value, times))
        same_number = None if ask.most is None else lambda held: typed_number(held) == typed_number(start)
        key = self.bind(name, start, partial(self._take, name, then), same_number)
        widget(ask, key, _times(value, times), optional, placeholder=hint, **more)
        if explain:
            self.problems(name)

    def fields(self, *names: str) -> None:
        """Several fields, two to a row where there is room, with their problems straight under them."""
        with st.grid(2, min_column_width=170):
            for name in names:
                self.field(name, explain=False)
        self.problems(*names)

    def one_of(self, name: str, values: Mapping[str, Any]) -> None:
        """A field as a few buttons, by label. None is chosen while its value is not among them."""
        chosen = next((label for label, value in values.items() if value == self.get(name)), None)
        key = self.bind(f"{name}:buttons", chosen, lambda label: self.set(name, values.get(label)))
        st.pills(plain(asks(self.model)[name].caption), list(values), default=chosen, key=key, wrap=True)
        self.problems(name)

    def suggested(self, name: str, names: Mapping[str, str]) -> None:
        """A text field with a list to pick from."""
        ask = replace(asks(self.model)[name], choices=names)
        self.field(name, ask=ask, accept_new_options=True)

    def _open_rows(self, name: str) -> RowPlaces:
        """The places of a list's open rows. A short list opens at its first."""
        first = {0} if len(self.get(name) or ()) <= FEW_ROWS else set()
        opened: RowPlaces = st.session_state.setdefault(self.key(f"{name}:open"), first)
        return opened

    def _add(self, name: str, row: Mapping[str, Any]) -> None:
        rows = [*(self.get(name) or ()), dict(row)]
        self.set(name, rows)
        st.session_state[self.key(f"{name}:open")] = {len(rows) - 1}
        st.session_state[self.key(f"{name}:page")] = math.ceil(len(rows) / ROWS_A_PAGE)

    def _remove(self, name: str, index: int) -> None:
        """Every row closes, so that the second press of a double click removes no other."""
        if index not in self._open_rows(name):
            return
        bindings.take_changes()
        path, rows = self.prefix + name, [row for place, row in enumerate(self.get(name) or ()) if place != index]
        elsewhere = {at: value for at, value in self.draft.state.set_aside.items() if not at.startswith(f"{path}.")}
        self._open_rows(name).clear()
        self.draft.change(lambda state: replace(state.with_value(path, rows), set_aside=elsewhere))

    def rows(
        self,
        name: str,
        new: Mapping[str, Any],
        summary: Callable[[type[Inputs], dict[str, Any]], str],
        add: str,
        remove: str,
    ) -> Iterator["Form"]:
        """A list that can grow and shrink. Each row opens under its summary, and a short list opens at its first.

        It yields the form of each open row, for the page to fill. `add` and `remove` label its buttons.
        """
        rows, model = self.get(name) or [], inner_model(self.model, name)
        pages = math.ceil(len(rows) / ROWS_A_PAGE)
        page = st.pagination(pages, key=self.key(f"{name}:page")) if pages > 1 else 1
        opened = self._open_rows(name)
        with st.container(gap="xsmall"):
            for index in range((page - 1) * ROWS_A_PAGE, min(page * ROWS_A_PAGE, len(rows))):
                row = Form(self.draft, model, f"{self.prefix}{name}.{index}.")
                if any(problem.field.startswith(row.prefix) for problem in self.draft.problems):
                    opened.add(index)
                # Not an expander, which starts again when its label changes, and drops what is being typed in it.
                st.button(
                    plain(f"{index + 1}. {summary(model, rows[index])}"),
                    self.key(f"{name}.{index}:row"),
                    on_click=opened.symmetric_difference_update,
                    args=({index},),
                    icon=":material/expand_more:" if index in opened else ":material/chevron_right:",
                    type="tertiary",
                    wrap=True,
                )
                with st.container(border=index in opened):
                    if index in opened:
                        yield row
                        removing: dict[str, Any] = {"on_click": self._remove, "args": (name, index)}
                        st.button(remove, row.key("remove"), type="tertiary", icon=":material/delete:", **removing)
        self.problems(name)
        st.button(add, self.key(f"{name}:add"), on_click=self._add, args=(name, new), icon=":material/add:")


def said(model: type[Inputs], row: Mapping[str, Any], *names: str) -> str:
    """Some of a row's values in words, for its summary."""
    described = asks(model)
    return " · ".join(described[name].shown(row[name]) for name in names if row.get(name) is not None) or tr("New")
