"""Kept scenarios side by side."""

from contextlib import suppress
from copy import deepcopy
from functools import partial

import streamlit as st

from core.present.finding import Stat
from core.present.report import comparison_report
from core.present.views import compare
from core.scenarios.calculate import calculate
from core.scenarios.examples import example
from core.scenarios.result import Result
from core.scenarios.scenario import Scenario
from core.text.digits import capitalised
from core.text.errors import InputError
from core.text.language import marked, tr, tr_as
from core.whatif.comparison import MOST_COMPARED, cautions, differences
from ui import charts, presenter
from ui.calculator import headline, memory
from ui.calculator.draft import draft_for
from ui.calculator.tabs import take_away, trees_needed
from ui.frame import PAGES, frame
from ui.text import plain, problem, table
from ui.widgets import sections

EXAMPLES = {
    marked("Example conference"): example("event") | {"factors": "current"},
    marked("Example with half the flights"): example("event") | {"factors": "current", "actions": {"fly_less": 0.5}},
}


def shown_name(name: str) -> str:
    return tr_as("example", name) if name in memory.kept() else tr(name)


def chosen_names() -> list[str]:
    """The newest kept scenarios, until the visitor picks others; with fewer than two, the example pair."""
    kept = list(memory.kept())
    if st.session_state.get("compare:offered") != kept:
        st.session_state["compare:offered"] = kept
        st.session_state["compare:chosen"] = kept[-MOST_COMPARED:] if len(kept) > 1 else [*kept, *EXAMPLES][:2]
    names: list[str] = st.session_state["compare:chosen"]
    return names


def calculated(names: list[str]) -> dict[str, Result]:
    results = {}
    for name in names:
        try:
            results[shown_name(name)] = calculate((EXAMPLES | memory.kept())[name])
        except InputError as error:
            problem(f"{shown_name(name)}: {error}")
    return results


def picker(names: list[str]) -> None:
    key = "compare:picker"
    st.session_state[key] = names
    st.multiselect(
        tr("Scenarios (up to {most})", most=MOST_COMPARED),
        list(memory.kept() | EXAMPLES),
        format_func={name: shown_name(name) for name in memory.kept() | EXAMPLES}.__getitem__,
        key=key,
        max_selections=MOST_COMPARED,
        on_change=lambda: st.session_state.update({"compare:chosen": st.session_state[key]}),
        placeholder=tr("Choose"),
        help=tr("Add your own under “Keep and share” on any calculator."),
        wrap=True,
    )


def by_trees(prints: dict[str, Result]) -> None:
    own = compare.tree_counter(prints)
    counter = trees_needed.counter_shown(next(each for each in prints.values() if each.tree_counter is own))
    options = {capitalised(each.common): each for each in (counter.lead, *counter.everything)}
    charts.show(compare.trees(prints, counter, options[st.selectbox(tr("Species"), options, width=320)]), "trees")
    trees_needed.offer_other_way(counter)


def manage() -> None:
    if not memory.kept():
        st.caption(tr("You have kept nothing yet. On any calculator, open “Keep and share” and press Keep."))
    for index, (name, data) in enumerate(list(memory.kept().items())):
        with st.container(horizontal=True, vertical_alignment="center", border=True):
            st.text(shown_name(name), width="stretch")
            if st.button(tr("Open"), f"open:{index}", icon=PAGES[data["method"]].icon):
                draft_for(data["method"]).replace(deepcopy(data))
                st.switch_page(PAGES[data["method"]].script)
            st.button(tr("Remove"), f"remove:{index}", on_click=memory.forget, args=(name,), icon=":material/delete:")
    if gone := st.session_state.get("forgotten"):
        st.button(
            plain(tr("Bring back {name}", name=tr_as("example", gone["name"]))),
            on_click=_bring_back,
            icon=":material/undo:",
        )


def _bring_back() -> None:
    scenario = Scenario.checked(st.session_state.pop("forgotten"))
    with suppress(InputError):
        memory.keep(scenario.name, scenario)


def details(results: dict[str, Result]) -> None:
    prints = compare.footprints(results)
    labels = {"categories": tr("By category"), "trees": tr("Trees needed")} if prints else {}
    labels |= {"inputs": tr("Inputs that differ"), "reports": tr("Slides and reports")} if results else {}
    for section in sections("compare", **labels, kept=tr("Your scenarios")):
        if section == "categories":
            charts.show(compare.by_category(prints), "categories")
        elif section == "trees":
            by_trees(prints)
        elif section == "inputs":
            rows = differences(results)
            columns = {name: [row[index] for row in rows.values()] for index, name in enumerate(results)}
            # The space keeps this heading apart from a scenario of the same name.
            table({tr("Input") + " ": list(rows), **columns}, labels[section])
        elif section == "reports":
            take_away.downloads(tr("Comparison"), partial(comparison_report, results))
        else:
            manage()


memory.resume()
presenting = presenter.is_on("compare") and bool(chosen_names())
frame("compare", menu=not presenting)
shown = calculated(chosen_names())
if presenting and shown:
    presenter.show(comparison_report(shown), "compare")
else:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.title(tr("Compare"), anchor=False)
        presenter.button("compare", disabled=not shown)
    picker(chosen_names())
    if shown:
        with st.container(border=True):
            headline.metrics(
                [
                    Stat(
                        name,
                        each.headline_text,
                        " · ".join([each.period, *([tr("Edited factors")] if each.edited else [])]),
                    )
                    for name, each in shown.items()
                ]
            )
            for caution in cautions(shown):
                st.markdown(f":material/info: {plain(caution)}")
            for number, chart in enumerate(compare.totals(shown)):
                charts.show(chart, f"totals:{number}")
    details(shown)
memory.sync()
