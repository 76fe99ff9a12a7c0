"""A calculator's page: its header, its inputs beside its answer, and the depth on request."""

from collections.abc import Callable, Mapping
from functools import partial

import streamlit as st

from core.methods import method
from core.present.report import report_of
from core.scenarios.examples import example, example_names
from core.scenarios.result import Result
from core.text.language import current, tr, tr_as
from ui import presenter
from ui.calculator import answer, factor_set, levers, memory, what_if
from ui.calculator.draft import ANSWER, DEPTH, WHAT_IF, Draft, as_preferred, draft_for
from ui.calculator.form import Form
from ui.calculator.tabs import share, sureness, take_away, trees_needed, working
from ui.frame import PAGES, frame
from ui.text import plain, problem
from ui.upload import review
from ui.upload.picker import Door
from ui.widgets import closed_sections

Part = Callable[[], None]
Tab = Callable[[Draft, Result], None]
InputTab = Callable[[Draft], None]


class Calculator:
    """The page around a calculator. Make one, then call `show`.

    All but the menu is one fragment, the body, which a choice draws again. Inside it the answer, the levers and the
    depth are fragments too, and a changed number draws only those.
    """

    def __init__(self, method_id: str, door: Door | None = None) -> None:
        memory.resume()
        self.method, self.draft, self._door = method(method_id), draft_for(method_id), door
        self.form = Form(self.draft, self.method.inputs, "inputs.")
        self._finished = self._in_body = self.draft.drawn = False
        self._language = current().code
        memory.open_link(self.draft)
        frame(method_id, menu=self._presented() is None)

    def show(
        self,
        inputs: Part | Mapping[str, Part],
        card: answer.Card = answer.FOOTPRINT,
        tabs: Mapping[str, Tab] | None = None,
        input_tabs: Mapping[str, InputTab] | None = None,
    ) -> None:
        """A footprint's `inputs` may be several tabs, by label.

        `tabs` and `input_tabs` are the method's own sections under "Look closer". The second need no result.
        """
        if result := self._presented():
            report = self.draft.once("report", lambda: report_of(result))
            presenter.show(report, self.method.id, lambda: levers.show(self.draft, result))
            memory.sync(self.draft)
            return

        @st.fragment
        def body() -> None:
            if self._presented() or draft_for(self.method.id) is not self.draft or current().code != self._language:
                st.rerun()
            self.draft.drawn, self._in_body = False, True
            try:
                self._header()
                answer_place, beside = st.columns([3, 2], gap="medium")
                with beside:
                    self._inputs(inputs if isinstance(inputs, Mapping) else {tr("Your figures"): inputs})
                with answer_place:
                    self._fragment(ANSWER, partial(answer.show, card, self.form))
                self._fragment(DEPTH, partial(self._depth, tabs or {}, input_tabs or {}))
            finally:
                self._in_body = False
            self.draft.drawn = self._finished

        body()
        memory.watch()
        self._finished = self.draft.drawn = True

    def _presented(self) -> Result | None:
        return self.draft.result if presenter.is_on(self.method.id) else None

    def _fragment(self, key: str, draw: Part) -> None:
        """A widget inside a fragment reruns only that fragment. If it changed the scenario, the page must follow."""

        @st.fragment(key=key)
        def part() -> None:
            if not (self._in_body or self.draft.drawn):
                st.rerun()
            draw()

        part()

    def _header(self) -> None:
        page = PAGES[self.method.id]
        with st.container(horizontal=True, vertical_alignment="center"):
            st.title(page.title, anchor=False, help=page.purpose)
            factor_set.country(self.draft)
            self._examples()
            factor_set.switch(self.draft)
            presenter.button(self.method.id, disabled=self.draft.result is None)
        self._offer_undo()
        if link_problem := memory.link_problem(self.method.id):
            problem(f"{link_problem}\n" + tr("Your inputs are as they were."))
            st.button(tr("Dismiss"), on_click=memory.dismiss_link_problem, type="tertiary")
        if self._door:
            review.show(self.draft, self._door)

    def _open_example(self, key: str) -> None:
        if (name := st.session_state[key]) in example_names(self.method.id):
            own = self.draft.get("own_species")
            self.draft.keep_own()
            self.draft.replace(
                as_preferred(example(self.method.id, name)) | ({"own_species": own} if own else {}), name
            )

    def _examples(self) -> None:
        key = f"example:{self.method.id}"
        st.menu_button(
            tr("Start from an example"),
            example_names(self.method.id),
            format_func=lambda name: plain(tr_as("example", name)),
            key=key,
            on_click=self._open_example,
            args=(key,),
        )

    def _offer_undo(self) -> None:
        """After someone's own inputs were replaced, until they change the example or put the file aside."""
        if self.draft.example is None and self.draft.upload is None:
            self.draft.replaced = None
        elif (before := self.draft.replaced) and before != self.draft.data:
            st.button(
                tr("Bring back my own inputs"), on_click=self.draft.replace, args=(before,), icon=":material/undo:"
            )

    def _inputs(self, parts: Mapping[str, Part]) -> None:
        """A footprint's stand in tabs, with What if as the last."""
        if not self.method.categories:
            for draw in parts.values():
                draw()
            return
        *tabs, levers_tab = st.tabs(
            [*parts, tr("What if")],
            key=f"beside:{self.method.id}:{current().code}",
            on_change="rerun",
            default=tr("What if") if "what-if" in st.query_params else None,
        )
        for tab, draw in zip(tabs, parts.values(), strict=True):
            if tab.open:
                with tab:
                    draw()
                    factor_set.options(self.draft)
        if levers_tab.open:
            with levers_tab:
                self._fragment(WHAT_IF, partial(what_if.show, self.draft))

    def _depth(self, own_tabs: Mapping[str, Tab], input_tabs: Mapping[str, InputTab]) -> None:
        first: dict[str, Tab] = {tr("Trees needed"): trees_needed.show} if self.method.categories else {}
        first |= own_tabs
        last: dict[str, Tab] = {
            tr("How sure"): sureness.show,
            tr("How this was calculated"): working.show,
            tr("Slides and reports"): take_away.for_result,
        }
        tabs, always = first | last, {**input_tabs, tr("Keep and share"): share.show}
        labels = list(dict.fromkeys((*first, *input_tabs, *last, *always)))
        for label in closed_sections(f"closer-{self.method.id}", tr("Look closer"), labels):
            if label in always:
                always[label](self.draft)
            elif self.draft.result:
                tabs[label](self.draft, self.draft.result)
            else:
                st.caption(tr("This appears when the inputs are mended."))
        memory.store(self.draft)
