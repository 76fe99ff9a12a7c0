"""What every page starts with: its settings and the menu."""

from functools import partial
from pathlib import Path

import streamlit as st

from core.present.mark import MARK_SVG
from core.text import language
from core.text.catalogues import ENGLISH
from core.text.language import tr
from ui import bindings, preferences, streamlit_words, visit
from ui.pages import MENU, PAGES
from ui.work import opening

STYLE = Path(__file__).with_name("style.css").read_text("utf-8")


def _menu() -> None:
    addresses = opening.menu_addresses()
    with st.container(gap="xsmall", key="menu"):
        st.page_link(PAGES["start"].script, label="**Rootprint**", icon=PAGES["start"].icon, width="stretch")
        for heading, keys in MENU.items():
            st.caption(tr(heading))
            for key in keys:
                page = PAGES[key]
                st.page_link(
                    page.script, label=page.title, icon=page.icon, query_params=addresses.get(key), width="stretch"
                )


def _language_switch() -> None:
    names, code = language.own_names(), language.current().code
    st.selectbox(
        tr("Language"),
        names,
        list(names).index(code),
        names.__getitem__,
        bindings.bind("language", code, partial(preferences.choose, "language")),
        label_visibility="collapsed",
        filter_mode=None,
    )
    if code != ENGLISH:
        st.caption(
            tr("This translation was made by an AI model. Native speakers have not checked it yet."),
            help=tr(
                "To correct it, open {file} in a translation editor such as Poedit. The steps are in {manual}.",
                file=f"`locales/{code}.po`",
                manual="`docs/languages.md`",
            ),
        )


def frame(key: str, menu: bool = True) -> None:
    page = PAGES[key]
    st.set_page_config(f"{page.title} · Rootprint", str(MARK_SVG), "wide", 215)
    st.html(f"<style>{STYLE}{streamlit_words.style()}</style>")
    visit.tell_the_browser()
    if menu:
        st.logo(str(MARK_SVG), size="large")
        with st.sidebar:
            _menu()
            _language_switch()
