"""The switch between published and current factors, and why their totals differ."""

import math
from collections.abc import Callable, Sequence

import streamlit as st

from core.methods import method
from core.present.finding import Stat
from core.present.views import what_if
from core.reference.countries import country_names
from core.scenarios.result import Result
from core.scenarios.scenario import Header
from core.text.language import Labels, marked, tr
from core.whatif.difference import corrections, other_set_in_part
from ui import charts, choices
from ui.calculator.draft import Draft, move_to_country
from ui.calculator.form import Form
from ui.text import bold, plain
from ui.widgets import pill_label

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


def country(draft: Draft | None) -> None:
    """A scenario's country, or with none the visitor's own."""
    key, names = draft.key("country") if draft else "country", country_names()
    if draft is None:
        st.session_state[key] = choices.country() or method("individual").home
    else:
        st.session_state[key] = (
            draft.result.scenario.country if draft.result else draft.get("country") or method(draft.data["method"]).home
        )
    st.selectbox(
        tr("Country"),
        names,
        format_func=names.__getitem__,
        key=key,
        on_change=lambda: move_to_country(draft, st.session_state[key]),
        width=164,
        label_visibility="collapsed",
        filter_mode="contains",
    )


def switch(draft: Draft) -> None:
    calculator, key = method(draft.data["method"]), draft.key("factors")
    if calculator.id in ONE_SET:
        return
    st.segmented_control(
        tr("Factor set"),
        SETS,
        default=draft.get("factors") or "published",
        required=True,
        format_func=lambda name: pill_label(SETS[name]),
        key=key,
        on_change=lambda: draft.set("factors", st.session_state[key]),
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
