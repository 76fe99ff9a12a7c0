"""Slides and reports, built only when a button is pressed."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from core.present.export import FORMATS, file_name, render
from core.present.report import Report, report_of
from core.scenarios.result import Result
from core.text.language import Labels, in_this_language, tr, tr_as
from ui.work import example_marks
from ui.work.draft import Draft

ICONS = {".pptx": "slideshow", ".html": "print", ".xlsx": "table_chart", ".csv": "list"}
ABOUT = Labels(
    {
        ".pptx": "Ready to present, with charts that you can edit in PowerPoint and sources in the notes.",
        ".html": "One file that opens without internet and prints to A4.",
        ".xlsx": "The working as live formulas: change a factor and watch the total.",
        ".csv": "Every line of the working, for a spreadsheet.",
    }
)


def _built(report: Callable[[], Report], suffix: str) -> bytes:
    return render(report(), suffix)


def downloads(title: str, report: Callable[[], Report]) -> None:
    grid = st.grid(4, min_column_width=190, border=True)
    for suffix, (_, label, mime) in FORMATS.items():
        icon, about = ICONS[suffix], ABOUT[suffix]
        with grid.cell():
            data, name = in_this_language(partial(_built, report, suffix)), file_name(title, suffix)
            st.download_button(
                f"{tr(label)} ({suffix})",
                data,
                name,
                mime,
                on_click="ignore",
                icon=f":material/{icon}:",
                width="stretch",
            )
            st.caption(about)


def for_result(draft: Draft, result: Result) -> None:
    example_marks.warn(draft)
    if not draft.state.name:
        st.caption(tr("Name this work at the top of the page, and its slides and reports take that title."))
    downloads(tr_as("example", result.scenario.name), lambda: report_of(draft.result or result))
