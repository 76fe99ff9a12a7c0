"""Widgets that any page may use: the one that suits a field, and sections that are drawn only when open."""

from collections.abc import Iterator, Sequence
from typing import Any

import streamlit as st

from core.text.digits import for_typing, typed_number
from core.text.language import current, tr
from core.worksheet.fields import Ask
from ui.text import plain

# A section that opens below the edge of the window would seem not to have opened.
# A script runs again only if its text has changed, so it names the section.
INTO_VIEW = """<script class="into-view">/* {label} */ {{
  const buttons = document.querySelector('[class*="st-key-{key}"]')
  if (buttons.getBoundingClientRect().top > innerHeight * 0.7) buttons.scrollIntoView({{ block: "center" }})
}}</script>"""


def number_field(label: str, key: str, value: object = None, **more: Any) -> float | str | None:
    """A field for a number, which starts at `value`. It gives None if it is empty, and the text if that is no number.

    Streamlit's own field drops a typed comma, so that 2,5 becomes 25. In a callback, read this one with `number_in`.
    """
    if key not in st.session_state:
        st.session_state[key] = for_typing(value) if isinstance(value, int | float) else str(value or "")
    st.text_input(label, key=key, autocomplete="off", **more)
    return number_in(key)


def number_in(key: str) -> float | str | None:
    return typed_number(st.session_state[key] or "")


def widget(ask: Ask, key: str, value: Any, optional: bool = False, **more: Any) -> Any:
    """The widget that suits a field, starting at `value`. Limits are left to validation, which explains them."""
    label, options = plain(ask.caption), ask.options
    common = {"key": key, "help": ask.help or None, **more}
    if ask.most is not None:
        return number_field(label, value=value, **common)
    hint = common.pop("placeholder", None)
    if ask.many:
        st.session_state.setdefault(key, [each for each in value or () if each in options])
        return st.pills(label, options, format_func=options.__getitem__, selection_mode="multi", wrap=True, **common)
    if options:
        listed = {value: value, **options} if isinstance(value, str) and value not in options else options
        st.session_state.setdefault(key, value if isinstance(value, str) else None)
        common |= {"placeholder": hint or (tr("Not given") if optional else tr("Choose")), "filter_mode": "contains"}
        return st.selectbox(
            label, listed, None if optional or value is None else 0, lambda k: listed.get(k, k), **common
        )
    if ask.longest:
        st.session_state.setdefault(key, str(value or ""))
        return st.text_input(label, max_chars=ask.longest, **common)
    st.session_state.setdefault(key, bool(value))
    return st.toggle(label, **common)


def sections(key: str, /, **labels: str) -> Iterator[str]:
    """Tabs of which only the open one is drawn. It yields that one's name, inside it.

    Tabs that come back after being hidden open where they were left.
    """
    own_key = f"tabs:{key}:{current().code}"
    if (last := st.session_state.get(f"{key}:last open")) in labels:
        st.session_state.setdefault(own_key, labels[last])
    tabs = st.tabs(list(labels.values()), key=own_key, on_change="rerun")
    for name, tab in zip(labels, tabs, strict=True):
        if tab.open:
            st.session_state[f"{key}:last open"] = name
            with tab:
                yield name


def pill_label(text: str) -> str:
    """Without the space, Streamlit searches each label that is not ASCII for an emoji, which is slow."""
    return f" {plain(text)}"


def closed_sections(key: str, heading: str, labels: Sequence[str]) -> Iterator[str]:
    """Buttons for sections that are all closed at first. It yields the open one's label, if one is open."""
    clicked = f"{key}:clicked"
    label = st.pills(
        heading,
        labels,
        format_func=pill_label,
        key=f"{key}:{current().code}",
        on_change=lambda: st.session_state.update({clicked: True}),
        wrap=True,
    )
    if label:
        yield label
        if st.session_state.pop(clicked, False):
            st.html(INTO_VIEW.format(label=labels.index(label), key=key), unsafe_allow_javascript=True)
