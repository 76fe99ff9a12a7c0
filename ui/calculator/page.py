"""A calculator's page: its header, its inputs beside its answer, and the depth on request."""

from collections.abc import Callable, Mapping, Sequence

import streamlit as st

from core.language import current, tr, tr_as
from core.methods import method
from core.present.chart import Chart
from core.present.finding import Stat
from core.present.report import report_of
from core.present.views import footprint
from core.scenarios.examples import example, example_names
from core.scenarios.result import Result
from core.worksheet.fields import label_at
from ui import charts, presenter
from ui.calculator import factor_set, headline, levers, memory, what_if
from ui.calculator.draft import ANSWER, DEPTH, WHAT_IF, Draft, as_preferred, draft_for
from ui.calculator.form import Form
from ui.calculator.tabs import share, sureness, take_away, trees_needed, working
from ui.frame import frame
from ui.text import bullets, plain, problem
from ui.upload import review
from ui.upload.picker import Door
from ui.widgets import closed_sections, count_click

Part = Callable[[], None]
Tab = Callable[[Draft, Result], None]
MOST_PROBLEMS, PAIR_HEIGHT = 6, 255


class Calculator:
    """The page around a calculator. Make one, then call `ask`, `answer` and `finish`."""

    def __init__(self, method_id: str, door: Door | None = None) -> None:
        memory.resume()
        self.method, self.draft = method(method_id), draft_for(method_id)
        self._finished = self.draft.drawn = False
        link_problem = memory.open_link(self.draft)
        result = self.draft.result
        presenting = presenter.is_on(method_id) and result is not None
        page = frame(method_id, menu=not presenting)
        if presenting and result:
            report = self.draft.once("report", lambda: report_of(result))
            presenter.show(report, method_id, lambda: levers.show(self.draft, result))
            memory.sync(self.draft)
            st.stop()
        with st.container(horizontal=True, vertical_alignment="center"):
            st.title(page.title, anchor=False, help=page.purpose)
            factor_set.country(self.draft)
            self._examples()
            factor_set.switch(self.draft)
            presenter.button(method_id, disabled=result is None)
        self._offer_undo()
        if link_problem:
            problem(f"{link_problem}\n" + tr("Your inputs are as they were."))
            st.button(tr("Dismiss"), on_click=memory.dismiss_link_problem, type="tertiary")
        if door:
            review.show(self.draft, door)
        self._answer, self._beside = st.columns([3, 2], gap="medium")
        self.form = Form(self.draft, self.method.inputs, "inputs.")

    def ask(self, inputs: Part | Mapping[str, Part]) -> None:
        """Draws the inputs beside the answer. A footprint's stand in one tab or several, with What if as the last."""
        parts = inputs if isinstance(inputs, Mapping) else {tr("Your figures"): inputs}
        place, draw = self._beside, next(iter(parts.values()))
        if self.method.categories:
            *tabs, levers_tab = place.tabs(
                [*parts, tr("What if")],
                key=f"beside:{self.method.id}:{current().code}",
                on_change=count_click,
                default=tr("What if") if "what-if" in st.query_params else None,
            )
            if levers_tab.open:
                with levers_tab:
                    st.fragment(self._levers, key=WHAT_IF)()
                return
            place, draw = next((tab, part) for tab, part in zip(tabs, parts.values(), strict=True) if tab.open)
        with place:
            draw()
            factor_set.options(self.draft)

    def _open_example(self, key: str) -> None:
        if (name := st.session_state[key]) in example_names(self.method.id):
            own = self.draft.get("own_species")
            if self.draft.example is None:
                self.draft.replaced = self.draft.data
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
        """After an example has replaced someone's own inputs, until they change it."""
        if self.draft.example is None:
            self.draft.replaced = None
        elif before := self.draft.replaced:
            st.button(
                tr("Bring back my own inputs"), on_click=self.draft.replace, args=(before,), icon=":material/undo:"
            )

    def _no_answer(self) -> None:
        if self.draft.waiting:
            st.info(tr(self.draft.waiting), icon=":material/hourglass_top:")
            return
        problems = self.draft.problems
        said = [
            f"{label_at(self.method.inputs, each.field)}: {self.form.message(each)}"
            for each in problems[:MOST_PROBLEMS]
        ]
        lead = tr("**There is no result until this is mended.** Your other inputs are kept.")
        st.info(f"{lead}\n{bullets(said)}", icon=":material/edit:")
        if any(each.current_only for each in problems):
            st.button(
                tr("Use current factors"), on_click=self.draft.set, args=("factors", "current"), kwargs={"redraw": True}
            )
        for part, label in (("overrides", tr("Undo my edits to factors")), ("actions", tr("Clear the actions"))):
            if any(each.field.startswith(part) for each in problems):
                st.button(label, on_click=self.draft.set, args=(part, None), kwargs={"redraw": True})

    def answer(
        self,
        heading: str = "",
        chart: Callable[[Result], Chart] = footprint.by_category,
        stats: Callable[[Result], Sequence[Stat]] = footprint.side_stats,
        context: Callable[[Result], str] = footprint.personal_context,
    ) -> None:
        @st.fragment(key=ANSWER)
        def draw() -> None:
            self._catch_up()
            with st.container(border=True, gap="xsmall", key="answer"):
                if (result := self.draft.result) is None:
                    self._no_answer()
                    return
                shown, main, about = self.draft.once("answer", lambda: (stats(result), chart(result), context(result)))
                headline.show(result, shown, self.draft.example)
                if self.method.categories:
                    trees = trees_needed.answer(self.draft, result)
                    charts.pair({tr("Emissions by category"): main, tr("Trees needed by species"): trees}, PAIR_HEIGHT)
                else:
                    charts.show(main, "main", heading)
                factor_set.other_total(self.draft, result, stats)
                headline.caveats(result, about)

        with self._answer:
            draw()

    def _catch_up(self) -> None:
        """A widget inside a fragment reruns only that fragment. If it changed the scenario, the page must follow."""
        if self._finished and not self.draft.drawn:
            st.rerun()

    def _levers(self) -> None:
        self._catch_up()
        what_if.show(self.draft)

    def finish(
        self, own_tabs: Mapping[str, Tab] | None = None, input_tabs: Mapping[str, Callable[[Draft], None]] | None = None
    ) -> None:
        """The sections under "Look closer". `input_tabs` stay usable while there is no result."""
        first: dict[str, Tab] = {tr("Trees needed"): trees_needed.show} if self.method.categories else {}
        first |= own_tabs or {}
        last: dict[str, Tab] = {
            tr("How sure"): sureness.show,
            tr("How this was calculated"): working.show,
            tr("Slides and reports"): take_away.for_result,
        }
        tabs, always = first | last, {**(input_tabs or {}), tr("Keep and share"): share.show}
        labels = list(dict.fromkeys((*first, *(input_tabs or ()), *last, *always)))

        @st.fragment(key=DEPTH)
        def draw() -> None:
            self._catch_up()
            for label in closed_sections(f"closer-{self.method.id}", tr("Look closer"), labels):
                if label in always:
                    always[label](self.draft)
                elif self.draft.result:
                    tabs[label](self.draft, self.draft.result)
                else:
                    st.caption(tr("This appears when the inputs are mended."))
            memory.store(self.draft)

        draw()
        memory.watch()
        self._finished = self.draft.drawn = True
