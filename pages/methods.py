"""Every formula, factor, source and known fault, generated from `factors/`."""

from itertools import groupby

import streamlit as st

from core.present.views.reference import search
from core.text.digits import listed, whole
from core.text.language import marked, tr
from ui import visit
from ui.calculator import own_species
from ui.frame import frame
from ui.text import plain, table
from ui.widgets import sections

OWN = marked("Add your own species")


def cards(rows: list[dict[str, str]]) -> None:
    for topic, grouped in groupby(rows, lambda row: row["Topic"]):
        st.header(plain(topic), anchor=False)
        st.markdown(
            "\n\n".join(
                f"**{plain(row['Title'])}** · :gray[{plain(row['Source'])}]  \n{plain(row['Text'])}"
                + (f"  \n*{plain(row['More'])}*" if row["More"] else "")
                for row in grouped
            )
        )


visit.begin()
frame("methods")
st.title(tr("Methods"), anchor=False)
st.markdown(
    tr(
        "**Published** factors give what each source document gives, faults included. **Current** factors take the "
        "same activity through corrected, recent figures. A factor is *printed* in its source, a *substitute* for one "
        "that is cited but not printed, *derived* from others, or *assumed* by us."
    )
)
query = st.text_input(
    tr("Search"),
    placeholder=tr("hotel, diesel, teak, Thailand…"),
    icon=":material/search:",
    key="search",
    persist_state="session",
)
found = search(query)
st.caption(" · ".join(f"{tr(kind)}: {whole(len(rows))}" for kind, rows in found.items()))
for section in sections("methods", **{kind: tr(kind) for kind in (*found, OWN)}):
    if section == OWN:
        own_species.show()
    elif not (rows := found[section]):
        others = [tr(kind) for kind in found if found[kind]]
        st.markdown(
            tr("Nothing here matches. See {tabs}.", tabs=listed(others)) if others else tr("Nothing here matches.")
        )
    elif "Title" in rows[0]:
        cards(rows)
    else:
        table({tr(heading): [row[heading] for row in rows] for heading in rows[0]}, tr(section))
