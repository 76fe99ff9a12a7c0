"""Files that hold work: opening a scenario's, making a backup, and restoring one."""

from datetime import date
from functools import partial
from typing import Any

import streamlit as st

from core.scenarios.files import parse
from core.text.errors import InputError, Problem
from core.text.language import in_this_language, tr
from core.work import limits
from core.work.state import State
from core.workshop import backups
from ui import bindings, owner, preferences
from ui.text import plain, problem
from ui.work import opening


def _uploaded(name: str, label: str, types: list[str], **more: Any) -> Any:
    """An uploader that gives each file once, and is then empty again."""
    key = bindings.bind(name, None, lambda file: st.session_state.update({f"{name}:file": file}))
    st.file_uploader(label, types, key=key, **more)
    return st.session_state.pop(f"{name}:file", None)


def open_a_scenario() -> None:
    st.header(tr("Open a scenario"), anchor=False)
    file = _uploaded("scenario", tr("A scenario file"), ["yaml", "yml", "json"], max_upload_size=1)
    if file is None:
        return
    try:
        state = State.checked(parse(file.getvalue()))
    except InputError as error:
        problem(f"{error}\n" + tr("Your inputs are as they were."))
        return
    opening.open_as_new(state)


def _restore(data: bytes) -> None:
    try:
        st.session_state["restored"] = backups.restore(owner.library(), data)
    except InputError as error:
        problem(error)
        return
    preferences.read_again()
    st.rerun()


def _backup(has_work: bool) -> None:
    st.header(tr("Backup"), anchor=False)
    if has_work:
        st.download_button(
            tr("Download a backup of all my work"),
            in_this_language(partial(backups.make, owner.library())),
            f"rootprint-backup-{date.today()}.zip",
            "application/zip",
            on_click="ignore",
            icon=":material/download:",
        )
    file = _uploaded("backup", tr("Restore a backup. It adds to your work, and overwrites nothing."), ["zip"])
    if file:
        _restore(file.getvalue())


def show(has_work: bool) -> None:
    if restored := st.session_state.pop("restored", None):
        st.success(plain(restored.summary), icon=":material/check:")
        if restored.problems:
            problem(InputError(problems=[Problem("", sentence) for sentence in restored.problems]))
    with st.expander(tr("Back up, restore or open a file"), icon=":material/folder_open:"):
        backup, scenario = st.columns(2, gap="large")
        with backup:
            _backup(has_work)
        with scenario:
            open_a_scenario()
    if has_work and owner.keeping().why_not_saved:
        st.warning(tr(owner.keeping().why_not_saved), icon=":material/warning:")
    elif has_work and owner.current().is_visitor:
        st.caption(limits.described())
