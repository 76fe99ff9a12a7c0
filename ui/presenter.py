"""Present: a report that fills the screen, one message at a time, with its main levers on request."""

from collections.abc import Callable

import streamlit as st

from core.present.formats import stage
from core.present.report import Report
from core.text.language import tr
from ui.choices import lasting

# A lever that keeps the focus would take the arrow keys from Back and Next.
LET_GO = """<script>
document.onpointerup = () => setTimeout(() => {
  if (document.activeElement.closest(".st-key-lever-panel")) document.activeElement.blur()
}, 50)
</script>"""
BESIDE_LEVERS = 0.75


def is_on(page: str) -> bool:
    return f"presenting:{page}" in lasting()


def _go(page: str, screen: int | None) -> None:
    if screen is None:
        lasting().pop(f"presenting:{page}", None)
    else:
        lasting()[f"presenting:{page}"] = screen


def _step(page: str, by: int) -> None:
    _go(page, lasting().get(f"presenting:{page}", 0) + by)


def button(page: str, disabled: bool = False) -> None:
    st.button(tr("Present"), icon=":material/slideshow:", on_click=_go, args=(page, 0), disabled=disabled)


def show(report: Report, page: str, levers: Callable[[], None] | None = None) -> None:
    last = len(report.findings)
    screen = max(0, min(lasting()[f"presenting:{page}"], last))
    _go(page, screen)
    with st.container(horizontal=True, vertical_alignment="center", key="presenting"):
        st.button(tr("Back"), on_click=_step, args=(page, -1), disabled=not screen, shortcut="Left")
        st.button(tr("Next"), on_click=_step, args=(page, 1), disabled=screen == last, shortcut="Right", type="primary")
        where = [
            tr("{screen} of {last}", screen=screen + 1, last=last + 1),
            report.factor_set,
            *([tr("Edited factors")] if report.edited else []),
        ]
        st.text(" · ".join(where), width="stretch")
        if report.logo:
            st.image(report.logo, width=90, alt=tr("Logo"))
        with_levers = levers and st.toggle(tr("Levers"), key="levers")
        st.button(tr("Leave"), on_click=_go, args=(page, None), shortcut="Esc")
    columns = st.columns([BESIDE_LEVERS, 1 - BESIDE_LEVERS] if with_levers else 1, gap="medium")
    if screen == last:
        html = stage.basis_html(report)
    else:
        above = "" if screen else f"{report.title} · {report.subtitle}"
        html = stage.finding_html(report.findings[screen], above, BESIDE_LEVERS if with_levers else 1)
    columns[0].markdown(" ".join(html.splitlines()), unsafe_allow_html=True)
    if levers and with_levers:
        with columns[1], st.container(key="lever-panel"):
            levers()
            st.html(LET_GO, unsafe_allow_javascript=True)
