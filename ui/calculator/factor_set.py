"""The switch between published and current factors, and why their totals differ."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import streamlit as st

from core.methods import method
from core.present.finding import Stat
from core.present.views import what_if
from core.reference.countries import country_names
from core.scenarios.result import Result
from core.scenarios.scenario import Header
from core.text.language import Labels, marked, tr
from core.whatif.difference import corrections, other_set_in_part
from ui import bindings, charts, preferences
from ui.calculator.form import Form
from ui.text import bold, plain
from ui.widgets import select
from ui.work import opening
from ui.work.draft import Draft

HELP = marked(
    "Published gives what the source document gives, faults included. Current uses corrected, recent factors."
)
SETS = Labels({"current": "Current", "published": "As published"})
OPTIONS = {
    "individual": ("radiative_forcing",),
    "event": ("radiative_forcing",),
    "household": ("radiative_forcing", "gwp"),
    "scope1": ("sector", "gwp"),
}
# The planting model is Rootprint's own, so it has no published set to differ from.
ONE_SET = ("planting",)


def _move_to(draft: Draft | None, code: str) -> None:
    """An example gives way to that country's. Of the visitor's own work, only the open piece moves."""
    preferences.choose("country", code)
    if draft and draft.is_own:
        draft.set("country", code)
    elif draft and draft.example:
        opening.start_from(draft.state.method, "")


def country(draft: Draft | None) -> None:
    """A scenario's country, or with none the visitor's own."""
    if draft is None:
        code = preferences.country() or method("individual").home
    else:
        code = (
            draft.result.scenario.country if draft.result else draft.get("country") or method(draft.state.method).home
        )
    key = (draft or bindings).bind("country", code, partial(_move_to, draft))
    select(tr("Country"), country_names(), code, key, width=164, label_visibility="collapsed", filter_mode="contains")


def switch(draft: Draft) -> None:
    if draft.state.method in ONE_SET:
        return
    chosen = draft.get("factors") or "published"
    st.segmented_control(
        tr("Factor set"),
        SETS,
        default=chosen,
        required=True,
        format_func=SETS.__getitem__,
        key=draft.bind("factors", chosen, partial(draft.set, "factors")),
        label_visibility="collapsed",
    )


def options(draft: Draft) -> None:
    if draft.get("factors") == "current" and (names := OPTIONS.get(draft.data["method"])):
        with st.expander(
            tr("More options"), key=f"options:{draft.data['method']}", type="compact", on_change="rerun"
        ) as panel:
            for name in names if panel.open else ():
                Form(draft, Header).group("options").field(name)


def _why(published: Result, current: Result) -> None:
    charts.show(what_if.difference(published, current), "difference")
    for fault, _ in corrections(published, current):
        st.markdown(f"**{plain(fault.title)}.** {plain(fault.text)} *{SETS['current']}:* {plain(fault.correction)}")


def _gives(other: Result, figures: str) -> str:
    if other.sheet.current:
        return tr("Current factors give {total}.", total=figures)
    return tr("Published factors give {total}.", total=figures)


def other_total(draft: Draft, result: Result, stats: Callable[[Result], Sequence[Stat]]) -> None:
    if result.method.id in ONE_SET:
        return
    other, left_out = draft.once("other set", lambda: other_set_in_part(result))
    lacking = plain("; ".join(left_out))
    if other is None:
        st.caption(
            tr("The published method gives no total here, since it has no factor for: {inputs}.", inputs=lacking)
            if lacking
            else tr("The other factor set gives no total with your edits.")
        )
        return
    same, said = math.isclose(other.headline.value, result.headline.value), _gives(other, bold(other.headline_text))
    if lacking:
        left = tr("That leaves out what they have no factor for: {inputs}.", inputs=lacking)
        st.markdown(f"{said} {left}", help=tr(HELP))
        return
    pairs = () if result.method.categories else zip(stats(other), stats(result), strict=True)
    if differing := [(theirs.value, theirs.label) for theirs, ours in pairs if theirs != ours]:
        figures = differing if same else [(other.headline_text, other.headline_measure.label), *differing]
        said = _gives(other, " · ".join(f"{bold(value)} ({plain(label)})" for value, label in figures))
    elif same:
        said = tr("Published and current factors give the same.")
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(said, width="content", help=tr(HELP))
        if not same and st.button(tr("Why the difference?"), type="tertiary", icon=":material/waterfall_chart:"):
            both = (other, result) if result.sheet.current else (result, other)
            st.dialog(tr("Why the difference?"), width="large")(_why)(*both)
