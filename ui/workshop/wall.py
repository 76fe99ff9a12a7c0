"""The wall on a projector, refreshed by itself. In the host's own browser, its keys step through the workshop."""

from contextlib import suppress
from pathlib import Path

import streamlit as st

from core.present.room.wall import wall_html
from core.text.errors import InputError
from core.workshop import hosting, own_rooms
from core.workshop.addresses import join_url
from core.workshop.group import group
from ui import owner
from ui.text import problem
from ui.workshop import visitor

REFRESH_SECONDS = 2
_SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def _step(code: str) -> None:
    with suppress(InputError):
        hosting.step_by(
            code,
            own_rooms.secret_for(owner.current(), code),
            1 if st.session_state["wall"].get("step") == 1 else -1,
        )


@st.fragment(run_every=REFRESH_SECONDS)
def show(code: str) -> None:
    try:
        people = group(code)
    except InputError as error:
        problem(error)
        return
    base = visitor.phones_base()
    component = st.components.v2.component(
        "rootprint_wall", html='<div class="wall-holder"></div>', js=_SCRIPT, isolate_styles=False
    )
    component(data=wall_html(people, base and join_url(base, code)), key="wall", on_step_change=lambda: _step(code))
