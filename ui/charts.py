"""A chart on a page, always with its text alternative and its table."""

import streamlit as st

from core.present.chart import Chart
from core.present.drawing import Drawing, as_svg
from core.present.figures import figure
from core.text.language import tr
from ui.text import bold, plain, table

CONFIG = {"displayModeBar": False}


def draw(chart: Chart, key: str, height: int | None = None, letters: int = 28) -> None:
    st.plotly_chart(figure(chart, height, letters=letters), key=f"chart:{key}", config=CONFIG, alt=chart.alt())


def table_on_request(key: str, *charts: Chart) -> None:
    with st.expander(tr("Table"), key=f"table:{key}", type="compact", on_change="rerun") as panel:
        for chart in charts if panel.open else ():
            table(chart.table(), chart.title)


def show(chart: Chart, key: str, heading: str = "", height: int | None = None) -> None:
    """The chart under its finding, and under a `heading` that says what kind of chart it is."""
    with st.container(gap="xxsmall"):
        st.markdown(f"{bold(heading)} · {plain(chart.title)}" if heading else bold(chart.title))
        if chart.labels:
            draw(chart, key, height)
            if chart.note:
                st.caption(plain(chart.note))
            table_on_request(key, chart)


def pair(headed: dict[str, Chart], height: int) -> None:
    """Two narrow charts side by side, under short headings."""
    shown = {heading: chart for heading, chart in headed.items() if chart.labels}
    if not shown:
        return
    with st.container(gap=None, key="pair"):
        for index, column in enumerate(st.columns(len(shown))):
            heading, chart = list(shown.items())[index]
            with column, st.container(gap=None):
                st.markdown(bold(heading))
                draw(chart, f"pair:{index}", height, 15)
        table_on_request("pair", *shown.values())


def side_by_side(charts: list[Chart], key: str) -> None:
    for index, (column, chart) in enumerate(zip(st.columns(len(charts) or 1, gap="medium"), charts, strict=False)):
        with column:
            show(chart, f"{key}:{index}")


def picture(drawing: Drawing, height: str = "26rem") -> None:
    style = f"display:flex;justify-content:center;height:{height};width:100%"
    st.markdown(f'<div style="{style}">{as_svg(drawing)}</div>', unsafe_allow_html=True)
