"""The answer at the top of a page, and what to know before quoting it."""

import textwrap
from collections.abc import Sequence
from dataclasses import replace
from html import escape

import streamlit as st

from core.present.finding import Stat, measured
from core.present.views.what_if import change_words
from core.scenarios.cautions import borrowed
from core.scenarios.result import Result
from core.text import digits
from core.text.language import tr
from ui.text import bullets, plain


def metrics(stats: Sequence[Stat]) -> None:
    with st.container(horizontal=True, gap="medium"):
        for each in stats:
            st.metric(
                plain(each.label), plain(each.value), width="content", delta_description=plain(each.detail) or None
            )


def show(result: Result, beside: Sequence[Stat]) -> None:
    first = measured(result.headline_measure, result.headline.value, result.period)
    shown = [replace(first, label=tr("With your plan")) if result.today else first]
    marks = [f"{plain(each.label)}: **{plain(each.value)}**" for each in beside[1:]]
    if result.today:
        change = change_words(result.today.headline.value, result.headline.value)
        shown.append(
            Stat(tr("Today, in outline"), result.today.headline_text, tr("The plan is {change}.", change=change))
        )
    metrics([*shown, *beside[:1]][:2])
    st.html(f'<div class="total-bar" aria-hidden="true">{escape(first.value)}</div>')
    if result.edited:
        edited = digits.counted(len(result.edited), "{count} edited factor", "{count} edited factors")
        marks.append(f":orange-badge[:material/edit: {edited}]")
    if marks:
        st.markdown(" · ".join(marks))


def caveats(result: Result, context: str = "") -> None:
    """One calm line, with the detail on request."""
    elsewhere = borrowed(result)
    if context or elsewhere:
        st.caption(plain(f"{context} {elsewhere}"))
    if warnings := [each for each in result.warnings if each != elsewhere]:
        first = warnings[0] if warnings[0] in result.sheet.warnings else result.faults[0].title
        label = tr("Worth knowing: {warning}", warning=textwrap.shorten(first, 120, placeholder="…"))
        if len(warnings) > 1:
            label += " " + tr("(and {count} more)", count=len(warnings) - 1)
        with st.expander(plain(label), icon=":material/info:", type="compact"):
            st.markdown(bullets(warnings))
