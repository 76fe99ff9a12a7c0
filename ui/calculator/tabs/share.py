"""Share a piece of work as a link or as a file, or open someone else's file."""

import os
from urllib.parse import urljoin

import streamlit as st

from core.present.export import file_name
from core.scenarios import links
from core.scenarios.files import write_scenario
from core.scenarios.result import Result
from core.scenarios.scenario import Scenario
from core.text.errors import InputError
from core.text.language import tr
from core.workshop.addresses import PUBLIC_URL_VARIABLE
from ui.pages import PAGES
from ui.text import problem
from ui.work import example_marks, files, opening
from ui.work.draft import Draft


def _file(scenario: Scenario) -> bytes | InputError:
    try:
        return write_scenario(scenario)
    except InputError as error:
        return InputError(problems=error.problems)


def _sharing(draft: Draft, result: Result) -> None:
    st.header(tr("Share it"), anchor=False)
    example_marks.warn(draft)
    token = draft.once("link", lambda: links.encode(draft.data, result))
    if token:
        public, page = os.environ.get(PUBLIC_URL_VARIABLE), PAGES[result.method.id].address
        link = urljoin(f"{public}/" if public else st.context.url or "", f"{page}?{opening.LINK}={token}")
        st.code(link, None, wrap_lines=True)
        st.caption(tr("The link carries the whole scenario. It opens for anyone who can reach this Rootprint."))
    else:
        st.info(tr("This scenario is too large for a link. Share its file instead."), icon=":material/link_off:")
    data = draft.once("file", lambda: _file(result.scenario))
    if isinstance(data, InputError):
        problem(data)
    else:
        name = file_name(result.scenario.name, ".yaml")
        st.download_button(
            tr("Download the scenario"), data, name, "application/yaml", on_click="ignore", icon=":material/download:"
        )


def show(draft: Draft) -> None:
    sharing, opening_a_file = st.columns([2, 1], gap="medium")
    if draft.result:
        with sharing:
            _sharing(draft, draft.result)
    with opening_a_file:
        files.open_a_scenario()
