"""A visitor's scenario for one calculator, as typed: perhaps not yet valid, and never lost by leaving the page."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any, TypeVar

import streamlit as st

from core.methods import method
from core.scenarios.calculate import calculate
from core.scenarios.dotted_keys import get_at, set_at
from core.scenarios.examples import example_for
from core.scenarios.result import Result
from core.scenarios.scenario import STAMPS, Header, Scenario
from core.text import language
from core.text.errors import InputError, Problem
from ui import choices
from ui.calculator import missed

T = TypeVar("T")
# The keys of a calculator page's fragments.
ANSWER, DEPTH, WHAT_IF = "answer", "depth", "what if"
PREFERRED = "preferred"


@dataclass
class Draft:
    """A visitor's scenario for one calculator, as typed so far.

    Widgets write here through callbacks, so a run starts with the scenario already up to date.
    `generation` and the language are part of every widget's key: a new one makes them all read the data again.
    `drawn` is true while the page on screen, inputs and all, was drawn to its end from this data.
    While it is `waiting` for something, such as an answer about a file, it has no result. `removed` is a list as it was
    before its last row was removed, with its path. `replaced` is the visitor's own data from before an example or
    a file came. `opened_for` is the visitor's country when it was made.
    """

    data: dict[str, Any]
    example: str | None = None
    generation: int = 0
    touched: bool = False
    drawn: bool = False
    upload: Any = None
    waiting: str | None = None
    opened_for: str | None = None
    removed: tuple[str, Any] | None = None
    replaced: dict[str, Any] | None = None
    _worked_out: dict[tuple[str, str], Any] = field(default_factory=dict)

    def key(self, name: str) -> str:
        return f"{self.data['method']}:{self.generation}:{language.current().code}:{name}"

    def is_current(self, key: str) -> bool:
        """False for a widget whose change arrives just after its row was removed or the scenario replaced."""
        return key.startswith(self.key(""))

    def get(self, path: str) -> Any:
        return get_at(self.data, path)

    def set(self, path: str, value: Any, *, redraw: bool = False) -> None:
        set_at(self.data, path, value)
        for stamp in STAMPS if path != "method" else ():
            self.data.pop(stamp, None)
        self.touched, self.example, self.drawn, self.removed = True, None, False, None
        self.generation += redraw
        self._worked_out.clear()

    def set_number(self, path: str, value: Any, *also: str) -> None:
        """From a callback, for a change that leaves the inputs looking as they do: only the results are drawn again."""
        ends_an_undo = self.removed or (self.replaced and self.example)
        settled = self.drawn and not (self.problems or ends_an_undo) and missed.came_alone()
        slips = self.slips
        self.set(path, value)
        if settled and not self.problems and self.slips == slips:
            self.drawn = True
            st.rerun([ANSWER, DEPTH, *also])

    def shorten(self, path: str, rows: list[Any], redraw: bool = False) -> None:
        """Set a list that has lost some rows, in a way that can be undone."""
        before = self.get(path)
        self.set(path, rows, redraw=redraw)
        self.removed = (path, before)

    def keep_own(self) -> None:
        """Before an example or a file takes the place of the visitor's own inputs."""
        if self.example is None:
            self.replaced = deepcopy(self.data)

    def replace(self, data: dict[str, Any], example: str | None = None) -> None:
        self.data, self.upload, self.waiting = data, None, None
        self.set("method", data["method"], redraw=True)
        self.example = example

    def wait(self, reason: str | None) -> None:
        self.waiting, self.drawn = reason, False
        self._worked_out.clear()

    def once(self, name: str, work: Callable[[], T]) -> T:
        """Something worked out from the scenario, kept until it changes."""
        key = (name, language.current().code)
        if key not in self._worked_out:
            self._worked_out[key] = work()
        kept: T = self._worked_out[key]
        return kept

    def _outcome(self) -> tuple[Result | None, tuple[Problem, ...]]:
        if self.waiting:
            return None, ()
        try:
            return calculate(self.data), ()
        except InputError as error:
            return None, error.problems

    @property
    def result(self) -> Result | None:
        return self.once("outcome", self._outcome)[0]

    @property
    def slips(self) -> dict[str, str]:
        """A question for each input that looks mistaken, by its path."""
        return {f"inputs.{path}": each for path, each in self.result.sheet.slips.items()} if self.result else {}

    @property
    def problems(self) -> tuple[Problem, ...]:
        return self.once("outcome", self._outcome)[1]


def draft_for(method_id: str) -> Draft:
    drafts: dict[str, Draft] = st.session_state.setdefault("drafts", {})
    draft, country = drafts.get(method_id), choices.country()
    if draft is None or (draft.opened_for != country and not draft.touched):
        first = example_for(method_id, country)
        generation = draft.generation + 1 if draft else 0
        drafts[method_id] = Draft(as_preferred(first), first["name"], generation, opened_for=country)
    return drafts[method_id]


def as_preferred(data: dict[str, Any]) -> dict[str, Any]:
    """An example, with the choices that this visitor has made once for every footprint."""
    data = showable(data)
    if method(data["method"]).categories:
        for path, value in choices.lasting().get(PREFERRED, {}).items():
            set_at(data, path, value)
    return data


def move_to_country(draft: Draft | None, country: str) -> None:
    """Every example gives way to that country's. Of the visitor's own scenarios, only this one moves."""
    choices.choose("country", country)
    for each in st.session_state.get("drafts", {}).values():
        if each.example is not None and each.touched:
            first = example_for(each.data["method"], country)
            each.replace(as_preferred(first), first["name"])
    if draft and draft.example is None:
        draft.set("country", country)


def prefer(draft: Draft, path: str, value: Any) -> None:
    """Make a choice here, and for every other footprint that has not been given its own."""
    before = choices.lasting().setdefault(PREFERRED, {}).get(path)
    choices.lasting()[PREFERRED][path] = value
    for other in st.session_state["drafts"].values():
        if other is not draft and method(other.data["method"]).categories and other.get(path) in (None, before):
            shown = other.example
            other.set(path, value)
            other.example = shown
    draft.set(path, value)


def showable(data: Any) -> dict[str, Any]:
    """Data from a link or from the browser's memory, if a page can show it: valid, or mendable field by field."""
    try:
        return Scenario.checked(data).plain()
    except InputError as error:
        if not all(each.editable and each.field.startswith("inputs.") for each in error.problems):
            raise
    return Header.checked({key: value for key, value in data.items() if value is not None}).plain()
