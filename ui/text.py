"""Put text on a page so that it stays text."""

import re
from collections.abc import Mapping, Sequence

import pandas as pd
import streamlit as st

from core.text import digits
from core.text.language import current

MOST_ROWS_AS_TEXT = 40
# No more than Markdown needs, since a widget's label reaches screen readers with its backslashes.
_PUNCTUATION = re.compile(r"[\\`*_\[\]<>#~$&|]|^[-+=]", re.MULTILINE)
_LIST_NUMBER = re.compile(r"^(\d+)([.)])(?=\s|$)", re.MULTILINE)
# Streamlit turns these into emoji, icons, arrows and links even when escaped. An unseen joiner stops that.
_REWRITTEN = re.compile(r"(:(?=[\w+/-])|www(?=\.)|@(?=\w)|-(?=[->])|<(?=[-=])|[>~](?==))", re.IGNORECASE)


def plain(text: object) -> str:
    """Markdown that shows exactly this text."""
    lines = "\n".join(line.strip() for line in str(text).strip().split("\n"))
    return _LIST_NUMBER.sub(r"\1\\\2", _PUNCTUATION.sub(r"\\\g<0>", _REWRITTEN.sub("\\1\u2060", lines)))


def bold(text: object) -> str:
    return f"**{plain(text)}**"


def bullets(lines: Sequence[str]) -> str:
    return "\n".join(f"- {plain(line)}" for line in lines)


def table(columns: Mapping[str, Sequence[object]], about: str) -> None:
    """A short table as page text, which a screen reader can read; a long one as a grid that scrolls."""
    if max(map(len, columns.values()), default=0) > MOST_ROWS_AS_TEXT:
        # The grid can sort numbers, but writes them with a decimal point.
        frame = pd.DataFrame(columns, dtype=None if current().decimal == "." else object)
        st.dataframe(frame if current().decimal == "." else frame.map(digits.cell), hide_index=True, alt=about)
    else:
        shown = {plain(heading): [plain(digits.cell(each)) for each in cells] for heading, cells in columns.items()}
        st.table(pd.DataFrame(shown), border="horizontal", hide_index=True, alt=about)


def problem(error: object) -> None:
    st.error("  \n".join(map(plain, str(error).splitlines())), icon=":material/error:")
