"""Changes and clicks that reach a server which does not know the visit, after a long outage or a restart.

A browser sends every widget's value with each request, but Streamlit calls back only for widgets that it has drawn
in this visit. So those values are held while the page is drawn once, and then delivered again. No public interface
allows that: this is the one module that reaches into Streamlit's session, and tests/browser/test_outage.py guards it.
"""

import json
from typing import Any

import streamlit as st
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState, WidgetStates
from streamlit.runtime.scriptrunner import RerunData, RerunException, get_script_run_ctx
from streamlit.runtime.state.common import user_key_from_element_id
from streamlit.runtime.state.session_state import Serialized, WStates

HELD = "missed:held"
CLICKS = ("trigger_value", "string_trigger_value")


def _widgets() -> WStates:
    context = get_script_run_ctx()
    assert context
    return context.session_state._state._new_widget_state


def _unknown() -> dict[str, WidgetState]:
    widgets = _widgets()
    return {
        widget_id: state.value
        for widget_id, state in widgets.states.items()
        if isinstance(state, Serialized) and widget_id not in widgets.widget_metadata
    }


def component_state(key: str) -> dict[str, Any]:
    """What the browser holds for a component that this visit has not drawn yet."""
    for widget_id, state in _unknown().items():
        if user_key_from_element_id(widget_id) == key and state.HasField("json_value"):
            value = json.loads(state.json_value)
            return value if isinstance(value, dict) else {}
    return {}


def came_alone() -> bool:
    """In a callback: whether no other widget changed in the same request. A rerun of some fragments would miss it."""
    context = get_script_run_ctx()
    assert context
    return sum(map(context.session_state._state._widget_changed, _widgets())) == 1


def _leave_as_shown(held: dict[str, WidgetState]) -> None:
    """Keep this drawing from writing its older values into the browser, whose next request would send them back."""
    context = get_script_run_ctx()
    assert context
    send = context._enqueue

    def send_without_value(message: ForwardMsg) -> None:
        element = message.delta.new_element
        widget = getattr(element, element.WhichOneof("type") or "", None)
        if widget is not None and getattr(widget, "set_value", False) and widget.id in held:
            widget.set_value = False
        send(message)

    context._enqueue = send_without_value


def hold() -> None:
    """Before the page is drawn, and again if a newer request cuts that short. A click waits, so that it counts once."""
    held, widgets = st.session_state.setdefault(HELD, {}), _widgets()
    for widget_id, state in list(held.items()):
        if state.WhichOneof("value") not in CLICKS:
            held[widget_id] = widgets.get_serialized(widget_id) or state
    for widget_id, state in _unknown().items():
        kind = state.WhichOneof("value")
        if kind in (*CLICKS, "file_uploader_state_value"):
            del widgets[widget_id]
        if kind not in ("file_uploader_state_value", "json_value", "json_trigger_value"):
            held[widget_id] = state
    _leave_as_shown(held)


def deliver() -> None:
    """After the page is drawn: run it again, calling back for each widget whose value is not what was drawn."""
    if HELD not in st.session_state:
        return
    widgets, context = _widgets(), get_script_run_ctx()
    assert context
    held, differing = st.session_state.pop(HELD), []
    for state in held.values():
        if about := widgets.widget_metadata.get(state.id):
            key, default = user_key_from_element_id(state.id), about.deserializer(None)
            was_set = key is not None and context.session_state.is_new_state_value(key)
            widgets.set_widget_from_proto(state)
            if widgets[state.id] != (st.session_state[key] if key and was_set else default):
                widgets.set_from_value(state.id, default)
                differing.append(state)
    held.clear()
    if differing:
        raise RerunException(
            RerunData(
                context.query_string,
                WidgetStates(widgets=differing),
                context.page_script_hash,
                cached_message_hashes=context.cached_message_hashes,
                context_info=context.context_info,
            )
        )
