"""Carrying on from the browser's drafts when the server has forgotten a visit."""

import json
from unittest import mock

import pytest
import streamlit as st
from streamlit.runtime.scriptrunner import StopException

from core.scenarios import links
from ui.calculator import memory, missed
from ui.calculator.draft import draft_for


def event(attendees):
    return {"method": "event", "inputs": {"attendees": attendees, "days": 1}}


def test_a_resume_that_a_newer_request_stops_is_done_again(monkeypatch):
    left = {"stored": {"draft:event": json.dumps(event(2222))}, "drafts": {"event": [3, None]}, "lasting": {}}
    monkeypatch.setattr(st, "session_state", {})
    monkeypatch.setattr(st, "query_params", {"s": links.encode(event(1111))})
    monkeypatch.setattr(missed, "component_state", lambda _: {"left": left})
    monkeypatch.setattr(missed, "hold", lambda: None)
    with mock.patch.object(memory, "draft_for", side_effect=StopException), pytest.raises(StopException):
        memory.resume()

    memory.resume()
    memory.open_link(draft := draft_for("event"))
    assert (draft.get("inputs.attendees"), draft.generation) == (2222, 3)


def test_a_link_whose_opening_a_newer_request_stops_still_opens(monkeypatch):
    monkeypatch.setattr(st, "session_state", {})
    monkeypatch.setattr(st, "query_params", {"s": links.encode(event(1111))})
    draft = draft_for("event")
    with mock.patch.object(memory, "draft_for", side_effect=StopException), pytest.raises(StopException):
        memory.open_link(draft)

    memory.open_link(draft)
    assert draft.get("inputs.attendees") == 1111
