"""Widgets that show stored data, and change it.

A page never writes into a widget, since a slow browser would send the old value back. When the data no longer agrees
with a widget, after an undo or another window's change, the widget gets a new key, and starts from the data again.

A page takes changes by comparing values at its start, and not through callbacks. A quick tap after typing can cut a
run short before its callbacks, and Streamlit would not call them again.
"""

import secrets
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st

from core.text import language


@dataclass
class _Binding:
    """A widget on the page. `held` is its value when it was last looked at."""

    key: str
    language: str
    held: Any
    take: Callable[[Any], object]


def _bindings() -> dict[str, _Binding]:
    by_name: dict[str, _Binding] = st.session_state.setdefault("bindings", {})
    return by_name


def _still_serves(binding: _Binding, start: Any, agrees: Callable[[Any], bool] | None) -> bool:
    """The session has no value for a widget that is hidden or not yet drawn by the browser. That one shows `start`."""
    if binding.key not in st.session_state and binding.held != start:
        return False
    return agrees(binding.held) if agrees else bool(binding.held == start)


def bind(name: str, start: Any, take: Callable[[Any], object], agrees: Callable[[Any], bool] | None = None) -> str:
    """The key for a widget that must be drawn with `start` as its default. `take` is given each change to it.

    `agrees` says whether a value of the widget stands for the data. Without it, only `start` does.
    """
    binding, code = _bindings().get(name), language.current().code
    if binding and binding.language == code and _still_serves(binding, start, agrees):
        binding.take = take
    else:
        binding = _bindings()[name] = _Binding(f"{secrets.token_hex(4)}:{name}", code, start, take)
    return binding.key


def take_changes() -> None:
    """Hand each change that the user has made to its `take`."""
    by_name = _bindings()
    for name, binding in list(by_name.items()):
        value = st.session_state.get(binding.key, binding.held)
        if name in by_name and value != binding.held:
            binding.take(value)
            binding.held = value


def release(prefix: str) -> None:
    """Stop following the widgets whose names start so, since what they showed is no longer there."""
    for name in [name for name in _bindings() if name.startswith(prefix)]:
        del _bindings()[name]
