"""Each thing that ui/streamlit_internals.py relies on. A failure here means that Streamlit has changed it."""

import re

import streamlit as st
from streamlit import net_util
from streamlit.testing.v1 import AppTest
from streamlit.web.server import server_util

from tests.support import ROOT
from ui import streamlit_internals


def test_a_thread_knows_whether_it_serves_a_visit():
    def page():
        import streamlit as st

        from ui import streamlit_internals

        st.text(streamlit_internals.serves_a_visit())

    assert AppTest.from_function(page).run().text[0].value == "True"
    assert not streamlit_internals.serves_a_visit()


def test_allowed_hosts_can_be_set_and_applied():
    before = st.get_option("server.allowedHosts")
    try:
        streamlit_internals.set_allowed_hosts(["localhost"])
        assert [streamlit_internals.is_host_allowed(host) for host in ("localhost:1", "other.example")] == [True, False]
    finally:
        streamlit_internals.set_allowed_hosts(before)


def test_a_strange_origin_is_checked_only_by_the_lookups_that_we_stop(monkeypatch):
    called = []
    for name in streamlit_internals.ADDRESS_LOOKUPS:
        monkeypatch.setattr(net_util, name, lambda name=name: called.append(name))
    assert not server_util.is_url_from_allowed_origins("http://other.example")
    assert sorted(called) == sorted(streamlit_internals.ADDRESS_LOOKUPS)
    streamlit_internals.stop_address_lookups()
    server_util.is_url_from_allowed_origins("http://other.example")
    assert len(called) == 2


def test_no_other_module_imports_from_inside_streamlit():
    paths = [path for folder in ("ui", "pages", "rootprint") for path in (ROOT / folder).rglob("*.py")]
    inside = re.compile(r"^\s*(from streamlit\b|import streamlit\.)", re.MULTILINE)
    assert [path.name for path in paths if inside.search(path.read_text("utf-8"))] == ["streamlit_internals.py"]
