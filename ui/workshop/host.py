"""The host's page: the wall's steps, flagged answers, exports and deletion."""

from collections.abc import Callable

import streamlit as st

from core.present.export import FORMATS, file_name
from core.present.room import group as workshop
from core.text import digits
from core.text.catalogues import ENGLISH
from core.text.errors import InputError
from core.text.language import in_this_language, own_names, speaking, tr
from core.work.state import State
from core.worksheet.fields import asks
from core.workshop import addresses, event_room, hosting, rooms
from core.workshop.group import Group, group
from core.workshop.rooms import STEPS, Room
from ui import owner
from ui.pages import PAGES
from ui.text import plain, problem
from ui.work import opening
from ui.workshop import invitation, visitor

REFRESH_SECONDS = 2
PROBLEM = "host problem"


def _attempt(action: Callable[..., object], *arguments: object) -> None:
    try:
        action(*arguments)
    except InputError as error:
        st.session_state[PROBLEM] = str(error)


def _steps(room: Room, secret: str) -> None:
    st.session_state["step"] = room.step
    st.pills(
        tr("The wall shows"),
        room.steps,
        required=True,
        format_func=STEPS.__getitem__,
        key="step",
        on_change=lambda: _attempt(hosting.go_to, room.code, secret, st.session_state["step"]),
        wrap=True,
    )
    with st.container(horizontal=True):
        for key, label, by, end in (("back", tr("Back"), -1, room.steps[0]), ("next", tr("Next"), 1, room.steps[-1])):
            st.button(
                label,
                f"step:{key}",
                on_click=_attempt,
                args=(hosting.step_by, room.code, secret, by),
                disabled=room.step == end,
            )
        st.space("stretch")
        if room.phase == "closed":
            phase = "pledging" if room.step in rooms.PLEDGING_STEPS else "answering"
            st.button(
                tr("Open the room again"),
                on_click=_attempt,
                args=(rooms.move_to, room.code, secret, phase),
                icon=":material/lock_open:",
            )
        else:
            st.button(
                tr("Close the room"),
                on_click=_attempt,
                args=(rooms.move_to, room.code, secret, "closed"),
                icon=":material/lock:",
            )


def _language(room: Room, secret: str) -> None:
    names = own_names()
    st.session_state["wall language"] = room.language if room.language in names else ENGLISH
    st.pills(
        asks(rooms.NewRoom)["language"].label,
        names,
        required=True,
        format_func=names.__getitem__,
        key="wall language",
        on_change=lambda: _attempt(rooms.set_language, room.code, secret, st.session_state["wall language"]),
        wrap=True,
    )


def _flagged(people: Group, secret: str) -> None:
    for each in people.flagged:
        with st.container(horizontal=True, vertical_alignment="center"):
            mass = f"**{digits.mass(each.kg)}**"
            if each.left_out:
                text = tr("An answer of {mass} a person looks implausible, and is left out.", mass=mass)
            else:
                text = tr("An answer of {mass} a person looks implausible, and is still counted.", mass=mass)
            st.markdown(f":material/flag: {text}")
            arguments = (rooms.leave_out, people.room.code, secret, each.id, not each.left_out)
            st.button(
                tr("Count it again") if each.left_out else tr("Leave it out"),
                f"flag:{each.id}",
                on_click=_attempt,
                args=arguments,
            )


def _exports(people: Group, secret: str) -> None:
    def now() -> Group:
        return group(rooms.get(people.room.code, secret).code)

    files = {
        ".pptx": (tr("Slides"), lambda: workshop.slides(now())),
        ".csv": (tr("Anonymous answers"), lambda: workshop.anonymous_csv(now())),
    }
    with speaking(people.room.language):
        title = people.room.name
    with st.container(horizontal=True):
        for suffix, (label, data) in files.items():
            name, mime = file_name(title, suffix), FORMATS[suffix][2]
            st.download_button(
                f"{label} ({suffix})",
                in_this_language(data),
                name,
                mime,
                on_click="ignore",
                icon=":material/download:",
                disabled=not people.shown,
            )
        if people.room.is_event and st.button(
            tr("Open on the Event page"), icon=PAGES["event"].icon, disabled=not people.shown
        ):
            opening.open_as_new(State.checked(event_room.scenario(now())))
    if not people.shown:
        st.caption(workshop.too_few_to_export())


@st.fragment(run_every=REFRESH_SECONDS)
def _live(code: str, secret: str) -> None:
    try:
        people = group(code)
    except InputError as error:
        problem(error)
        return
    _steps(people.room, secret)
    if said := st.session_state.get(PROBLEM):
        problem(said)
        st.button(tr("Dismiss"), on_click=st.session_state.pop, args=(PROBLEM, None), type="tertiary")
    counts = {"answered": len(people.members), "counted": len(people.counted), "pledged": people.pledgers}
    bold = {name: f"**{digits.whole(count)}**" for name, count in counts.items()}
    st.markdown(tr("{answered} answered · {counted} counted · {pledged} pledged", **bold))
    _flagged(people, secret)
    _language(people.room, secret)
    _exports(people, secret)


@st.dialog(tr("Delete this room?"))
def _confirm_delete(room: Room, secret: str) -> None:
    st.markdown(
        tr(
            "“{title}” and every answer in it will be gone for good. Export first if you need them.",
            title=plain(room.name),
        )
    )
    if st.button(tr("Delete for good"), type="primary"):
        try:
            rooms.delete(room.code, secret)
        except InputError as error:
            problem(error)
            return
        st.query_params.clear()
        st.toast(tr("The room is deleted."), icon=":material/check:")
        st.rerun()


def show(room: Room, secret: str) -> None:
    st.title(plain(room.label), anchor=False)
    if owner.keeping().why_not_saved:
        st.warning(tr("This browser will not be known as the host again. Save your private host link, below."))
    controls, joining = st.columns([5, 3], gap="large")
    with controls:
        st.link_button(
            tr("Open the wall"),
            addresses.wall_url(visitor.own_base(), room.code),
            type="primary",
            icon=":material/cast:",
        )
        st.caption(
            tr("Put it on the projector. There, the arrow keys or a clicker step through it, and F fills the screen.")
        )
        _live(room.code, secret)
        with st.expander(
            tr("Your private host link"), icon=":material/key:", key="host link", on_change="rerun"
        ) as panel:
            if panel.open:
                st.code(
                    addresses.host_url(visitor.pages_base() or visitor.own_base(), room.code, secret),
                    None,
                    wrap_lines=True,
                )
                st.caption(tr("Whoever has this link runs the room. Save it, and keep it off the projector."))
        if st.button(tr("Delete the room"), icon=":material/delete:", type="tertiary"):
            _confirm_delete(room, secret)
    with joining, st.container(border=True, gap="xsmall"):
        invitation.show(room.code)
