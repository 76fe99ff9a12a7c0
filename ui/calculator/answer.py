"""The card that answers a calculator's page, or says why it cannot yet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import streamlit as st

from core.present.chart import Chart
from core.present.finding import Stat
from core.present.views import footprint
from core.scenarios.result import Result
from core.text.language import tr
from core.worksheet.fields import label_at
from ui import charts
from ui.calculator import factor_set, headline
from ui.calculator.form import Form
from ui.calculator.tabs import trees_needed
from ui.text import bullets

MOST_PROBLEMS, PAIR_HEIGHT = 6, 255


@dataclass(frozen=True)
class Card:
    """What a method shows with its headline. A footprint's chart has the trees beside it, and needs no `heading`."""

    heading: str
    chart: Callable[[Result], Chart]
    stats: Callable[[Result], Sequence[Stat]]
    context: Callable[[Result], str]


FOOTPRINT = Card("", footprint.by_category, footprint.side_stats, footprint.personal_context)


def _why_none(form: Form) -> None:
    draft = form.draft
    if draft.awaits_its_file:
        st.info(
            tr("Your file has not been counted yet. See “How your file was read”."), icon=":material/hourglass_top:"
        )
        return
    if draft.state.is_blank:
        st.info(tr("Give your figures, and the answer appears here."), icon=":material/edit:")
        return
    said = [f"{label_at(form.model, each.field)}: {form.message(each)}" for each in draft.problems[:MOST_PROBLEMS]]
    lead = tr("**There is no result until this is mended.** Your other inputs are kept.")
    st.info(f"{lead}\n{bullets(said)}", icon=":material/edit:")
    if any(each.current_only for each in draft.problems):
        st.button(tr("Use current factors"), on_click=draft.set, args=("factors", "current"))
    for part, label in (("overrides", tr("Undo my edits to factors")), ("actions", tr("Clear the actions"))):
        if any(each.field.startswith(part) for each in draft.problems):
            st.button(label, on_click=draft.set, args=(part, None))


def show(card: Card, form: Form) -> None:
    draft = form.draft
    with st.container(border=True, gap="xsmall", key="answer"):
        if (result := draft.result) is None:
            _why_none(form)
            return
        stats, chart, context = draft.once(
            "answer", lambda: (card.stats(result), card.chart(result), card.context(result))
        )
        headline.show(result, stats)
        if result.method.categories:
            trees = trees_needed.answer(draft, result)
            charts.pair({tr("Emissions by category"): chart, tr("Trees needed by species"): trees}, PAIR_HEIGHT)
        else:
            charts.show(chart, "main", card.heading)
        factor_set.other_total(draft, result, card.stats)
        headline.caveats(result, context)
