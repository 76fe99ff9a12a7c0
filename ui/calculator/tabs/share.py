"""Keep and share: for the Compare page, as a link, or as a file."""

import os
from pathlib import Path
from urllib.parse import urljoin

import streamlit as st

from core.present.export import file_name
from core.scenarios.calculate import calculate
from core.scenarios.files import parse, write_scenario
from core.scenarios.scenario import Header, Scenario
from core.text.errors import InputError
from core.text.language import tr, tr_as
from core.workshop.addresses import PUBLIC_URL_VARIABLE
from ui.calculator import memory
from ui.calculator.draft import Draft, draft_for
from ui.calculator.form import Form
from ui.frame import PAGES
from ui.text import plain, problem


def _name(scenario: Scenario) -> str:
    return plain(tr_as("example", scenario.name))


def _keep(scenario: Scenario) -> None:
    try:
        memory.keep(scenario.name, scenario)
        st.toast(tr("Kept “{name}”.", name=_name(scenario)), icon=":material/check:")
    except InputError as error:
        st.toast(plain(error), icon=":material/error:", duration="long")


def _confirm(scenario: Scenario) -> None:
    st.markdown(
        tr(
            "You have already kept one called “{name}”. To keep both, give this one another name.",
            name=_name(scenario),
        )
    )
    with st.container(horizontal=True):
        if st.button(tr("Overwrite"), type="primary", on_click=_keep, args=(scenario,)) or st.button(tr("Cancel")):
            st.rerun()


def _keeping(draft: Draft, scenario: Scenario) -> None:
    st.header(tr("Keep it to compare"), anchor=False)
    Form(draft, Header).field("name", place="keep")
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button(tr("Keep"), icon=":material/bookmark_add:", type="primary"):
            if scenario.name in memory.kept():
                st.dialog(tr("Overwrite this scenario?"))(_confirm)(scenario)
            else:
                _keep(scenario)
        st.page_link(
            PAGES["compare"].script,
            label=tr("Compare ({count} kept)", count=len(memory.kept())),
            icon=PAGES["compare"].icon,
        )


def _file(scenario: Scenario) -> bytes | InputError:
    try:
        return write_scenario(scenario)
    except InputError as error:
        return InputError(problems=error.problems)


def _sharing(draft: Draft, scenario: Scenario) -> None:
    st.header(tr("Share it"), anchor=False)
    if token := memory.link_text(draft):
        page, public = Path(PAGES[scenario.method.id].script).stem, os.environ.get(PUBLIC_URL_VARIABLE)
        st.code(urljoin(f"{public}/" if public else st.context.url or "", f"{page}?s={token}"), None, wrap_lines=True)
        st.caption(tr("The link carries the whole scenario. It opens for anyone who can reach this Rootprint."))
    else:
        st.info(tr("This scenario is too large for a link. Share its file instead."), icon=":material/link_off:")
    data = draft.once("file", lambda: _file(scenario))
    if isinstance(data, InputError):
        problem(data)
    else:
        name = file_name(scenario.name, ".yaml")
        st.download_button(
            tr("Download the scenario"), data, name, "application/yaml", on_click="ignore", icon=":material/download:"
        )


def _opening(draft: Draft) -> None:
    st.header(tr("Open a scenario"), anchor=False)
    file = st.file_uploader(tr("A scenario file"), ["yaml", "yml", "json"], key=draft.key("open"), max_upload_size=1)
    if file is None:
        return
    try:
        scenario = calculate(Scenario.checked(parse(file.getvalue()))).scenario
    except InputError as error:
        problem(f"{error}\n" + tr("Your inputs are as they were."))
        return
    draft_for(scenario.method.id).replace(scenario.plain())
    st.toast(tr("Opened “{name}”.", name=_name(scenario)), icon=":material/check:")
    st.switch_page(PAGES[scenario.method.id].script)


def show(draft: Draft) -> None:
    keeping, sharing, opening = st.columns(3, gap="medium")
    if draft.result:
        with keeping:
            _keeping(draft, draft.result.scenario)
        with sharing:
            _sharing(draft, draft.result.scenario)
    with opening:
        _opening(draft)
