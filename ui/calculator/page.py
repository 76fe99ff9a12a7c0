"""A calculator's page: its header, its inputs beside its answer, and the depth on request."""

from collections.abc import Callable, Mapping

import streamlit as st

from core.methods import method
from core.present.report import report_of
from core.scenarios.result import Result
from core.text.language import current, tr
from ui import presenter, visit
from ui.calculator import answer, factor_set, levers, what_if
from ui.calculator.form import Form
from ui.calculator.tabs import share, sureness, take_away, trees_needed, working
from ui.frame import frame
from ui.pages import PAGES
from ui.text import problem
from ui.upload import review
from ui.upload.picker import Door
from ui.widgets import closed_sections
from ui.work import bar, example_marks, opening
from ui.work.draft import Draft

Part = Callable[[], None]
Tab = Callable[[Draft, Result], None]
InputTab = Callable[[Draft], None]


class Calculator:
    """The page around a calculator. Make one, then call `show`."""

    def __init__(self, method_id: str, door: Door | None = None) -> None:
        visit.begin()
        self.draft, self._not_opened = opening.draft_in_the_address(method_id)
        self.method, self._door = method(method_id), door
        self.form = Form(self.draft, self.method.inputs, "inputs.")
        frame(method_id, menu=self._presented() is None)
        visit.redraw_when(self.draft.is_stale)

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
        draft, result = self.draft, self._presented()
        if result:
            report = draft.once("report", lambda: report_of(result))
            presenter.show(report, lambda: levers.show(draft, result), example_marks.in_brief(draft.state))
            return
        with example_marks.tagged(draft):
            self._header()
            answer_place, beside = st.columns([3, 2], gap="medium")
            with answer_place:
                answer.show(card, self.form)
            with beside:
                self._inputs(inputs if isinstance(inputs, Mapping) else {tr("Your figures"): inputs})
                example_marks.explain(draft)
            self._depth(tabs or {}, input_tabs or {})

    def _presented(self) -> Result | None:
        return self.draft.result if presenter.is_on() else None

    def _header(self) -> None:
        page = PAGES[self.method.id]
        with st.container(gap="xsmall"):
            with st.container(horizontal=True, vertical_alignment="center"):
                st.title(page.title, anchor=False, help=page.purpose)
                factor_set.country(self.draft)
                factor_set.switch(self.draft)
                presenter.button(disabled=self.draft.result is None)
            bar.show(self.draft)
            if self._not_opened:
                problem(f"{self._not_opened}\n" + tr("Your work is as it was."))
            if self._door:
                review.show(self.draft, self._door)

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
                what_if.show(self.draft)

    def _depth(self, own_tabs: Mapping[str, Tab], input_tabs: Mapping[str, InputTab]) -> None:
        first: dict[str, Tab] = {tr("Trees needed"): trees_needed.show} if self.method.categories else {}
        first |= own_tabs
        last: dict[str, Tab] = {
            tr("How sure"): sureness.show,
            tr("How this was calculated"): working.show,
            tr("Slides and reports"): take_away.for_result,
        }
        tabs, always = first | last, {**input_tabs, tr("Share"): share.show}
        labels = list(dict.fromkeys((*first, *input_tabs, *last, *always)))
        for label in closed_sections(f"closer-{self.method.id}", tr("Look closer"), labels):
            if label in always:
                always[label](self.draft)
            elif self.draft.result:
                tabs[label](self.draft, self.draft.result)
            else:
                st.caption(tr("This appears when the inputs are mended."))
