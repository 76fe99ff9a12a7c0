"""What every page starts with: its settings and the menu."""

import re
from dataclasses import dataclass
from html import escape
from pathlib import Path

import streamlit as st

from core.present.mark import MARK_SVG
from core.text import language
from core.text.catalogues import ENGLISH
from core.text.language import marked, per_language, tr, translating
from ui import choices, streamlit_words

PAGE_STYLE, PRESENT_STYLE = (
    re.sub(r"(/\*.*?\*/|\s)+", " ", part, flags=re.DOTALL)
    for part in re.split(r"(?=/\* The Present view)", Path(__file__).with_name("style.css").read_text("utf-8"))
)
MENU_SCRIPT = re.sub(r"(?m)^ *//.*\n", "", Path(__file__).with_name("menu.js").read_text("utf-8"))


@translating("title", "purpose")
@dataclass(frozen=True)
class Page:
    script: str
    title: str
    icon: str
    purpose: str = ""

    @property
    def address(self) -> str:
        """Relative to any other page."""
        return Path(self.script).stem if self.script.startswith("pages/") else "./"


# Calculators stand under their method's id.
PAGES = {
    "start": Page("streamlit_app.py", "Start", ":material/home:"),
    "individual": Page(
        "pages/individual.py", "Individual", ":material/person:", "For anyone: a year of food, travel and home energy."
    ),
    "event": Page(
        "pages/event.py", "Event", ":material/groups:", "For organisers: a conference, a retreat or a field day."
    ),
    "household": Page(
        "pages/household.py", "Household", ":material/cottage:", "For families: power, gas, cars and bins."
    ),
    "scope1": Page(
        "pages/company.py", "Company", ":material/factory:", "For whoever reports Scope 1: fuels and refrigerants."
    ),
    "urban_trees": Page(
        "pages/urban_trees.py",
        "Urban trees",
        ":material/park:",
        "For tree officers: the carbon in trees that stand today.",
    ),
    "planting": Page(
        "pages/planting.py", "Planting", ":material/forest:", "For planners: how many trees, on how much land, by when."
    ),
    "project": Page(
        "pages/project.py",
        "Cups to seedlings",
        ":material/potted_plant:",
        "For project officers: a ZPOT-style project's impact.",
    ),
    "workshop": Page(
        "pages/workshop.py",
        "Workshop",
        ":material/co_present:",
        "For facilitators: a room of phones and one projector.",
    ),
    "compare": Page(
        "pages/compare.py", "Compare", ":material/balance:", "For analysts: up to six scenarios side by side."
    ),
    "methods": Page(
        "pages/methods.py", "Methods", ":material/menu_book:", "For anyone asked where a number comes from."
    ),
}
MENU = {
    marked("Footprints"): ("individual", "event", "household", "scope1"),
    marked("Trees"): ("urban_trees", "planting", "project"),
    marked("Tools"): ("workshop", "compare", "methods"),
}


def _link(page: Page, label: str, is_open: bool) -> str:
    current = ' aria-current="page"' if is_open else ""
    icon = page.icon.removeprefix(":material/").removesuffix(":")
    return f'<a href="{page.address}"{current}><i aria-hidden="true" data-icon="{icon}"></i>{escape(label)}</a>'


@per_language()
def _menu(open_key: str) -> str:
    """One element. As Streamlit's own page links, it would be a sixth of the cost of drawing a page."""
    parts = [_link(PAGES["start"], "Rootprint", open_key == "start")]
    for heading, keys in MENU.items():
        parts.append(f"<p>{escape(tr(heading))}</p>")
        parts += [_link(PAGES[key], PAGES[key].title, key == open_key) for key in keys]
    return f'<nav class="menu">{"".join(parts)}</nav><script>{MENU_SCRIPT}</script>'


def _language_switch() -> None:
    names, key = language.own_names(), "language"
    st.session_state[key] = code = language.current().code
    st.selectbox(
        tr("Language"),
        names,
        format_func=names.__getitem__,
        key=key,
        on_change=lambda: choices.choose("language", st.session_state[key]),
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
    st.html(f"<style>{PAGE_STYLE}{'' if menu else PRESENT_STYLE}{streamlit_words.style()}</style>")
    if menu:
        st.logo(str(MARK_SVG), size="large")
        with st.sidebar:
            st.html(_menu(key), unsafe_allow_javascript=True)
            _language_switch()
