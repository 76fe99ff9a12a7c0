"""A visitor's work lives in their browser, not on the server: in the address bar, and in its storage for a reload."""

import json
import secrets
from contextlib import suppress
from pathlib import Path
from typing import Any

import streamlit as st

from core.intake.choices import Answer
from core.methods import METHOD_IDS
from core.scenarios import links
from core.scenarios.examples import example_names
from core.scenarios.files import MOST_BYTES, parse_json, stamped
from core.scenarios.result import Result
from core.scenarios.scenario import Scenario
from core.text.errors import InputError
from core.text.language import current, marked, tr
from ui import choices
from ui.calculator import missed
from ui.calculator.draft import Draft, draft_for, showable
from ui.frame import PAGES

MOST_KEPT = 30
MEMORY, CONNECTION = "memory", "connection"
NOT_KEPT = marked(
    "Rootprint lost touch with this page, and the browser could not keep your inputs. "
    "If they came from a file, upload it again."
)
_SCRIPTS = {key: Path(__file__).with_name(f"{key}.js").read_text(encoding="utf-8") for key in (MEMORY, CONNECTION)}


def kept() -> dict[str, dict[str, Any]]:
    """The scenarios that this visitor has kept, by name."""
    scenarios: dict[str, dict[str, Any]] = st.session_state.setdefault("kept", {})
    return scenarios


def _stored(data: dict[str, Any], result: Result | None = None) -> str | None:
    """A scenario keeps the stamps that it came with, so that it still says what has changed since then."""
    text = json.dumps(data if "edition" in data else stamped(data, result), ensure_ascii=False, separators=(",", ":"))
    return text if len(text.encode()) <= MOST_BYTES else None


def keep(name: str, scenario: Scenario) -> None:
    if name not in kept() and len(kept()) >= MOST_KEPT:
        raise InputError(
            tr("You have kept {most} scenarios, which is the limit. Remove one on the Compare page.", most=MOST_KEPT)
        )
    kept()[name] = scenario.changed(name=name).plain()
    st.session_state.setdefault("to_store", {})[f"kept:{name}"] = _stored(stamped(kept()[name]))


def forget(name: str) -> None:
    st.session_state["forgotten"] = kept().pop(name, None)
    st.session_state.setdefault("to_store", {})[f"kept:{name}"] = None


def answers() -> dict[str, tuple[Answer, ...]]:
    """What this visitor has said about files, by the files' shape."""
    given: dict[str, tuple[Answer, ...]] = st.session_state.setdefault("file answers", {})
    return given


def remember_answers(shape: str, given: tuple[Answer, ...]) -> None:
    """Mended places are left out, since their names may be addresses."""
    answers()[shape] = tuple(each for each in given if each[0] != "--place")
    st.session_state.setdefault("to_store", {})[f"answers:{shape}"] = (
        json.dumps(answers()[shape]) if answers()[shape] else None
    )


def _take_up(stored: object) -> None:
    """Take up what the browser's storage holds, but never over something typed in this visit."""
    for key, text in sorted(stored.items()) if isinstance(stored, dict) else ():
        with suppress(ValueError, TypeError):
            data = parse_json(str(text).encode(errors="replace"))
            if key.startswith("answers:"):
                answers().setdefault(key.removeprefix("answers:"), tuple((str(a), str(b)) for a, b in data))
            elif key.startswith("chosen:"):
                choices.chosen().setdefault(key.removeprefix("chosen:"), str(data))
                choices.speak()
                for draft in st.session_state.get("drafts", {}).values():
                    draft.drawn = False
            elif key.startswith("kept:") and len(kept()) < MOST_KEPT:
                scenario = Scenario.checked(data)
                kept().setdefault(scenario.name, scenario.plain())
            elif key.startswith("draft:"):
                data = showable(data)
                if not draft_for(data["method"]).touched:
                    draft_for(data["method"]).replace(data)


def _screen() -> dict[str, Any]:
    """What a new visit needs, beside the drafts, to draw the very widgets that the browser is showing."""
    drafts: dict[str, Draft] = st.session_state.get("drafts", {})
    return {
        "drafts": {key: [each.generation, each.example] for key, each in drafts.items() if each.touched},
        "lasting": choices.lasting(),
    }


def resume() -> None:
    """Called first on a page. If the server has forgotten this visit, carry on from what the browser was showing."""
    choices.speak()
    left = missed.component_state(CONNECTION).get("left")
    if "watching" in st.session_state or not isinstance(left, dict):
        return
    missed.hold()
    if st.session_state.get("resumed"):
        return
    _take_up(left.get("stored"))
    # The address that a browser sends is the one that it opened, however long ago.
    _links_seen().add(hash(st.query_params.get("s")))
    with suppress(KeyError, TypeError, ValueError, AttributeError):
        choices.lasting().update(left["lasting"])
        choices.speak()
        for method_id, (generation, example) in left["drafts"].items():
            if method_id in METHOD_IDS and (draft := draft_for(method_id)).touched:
                draft.generation, draft.example = (
                    int(generation),
                    example if example in example_names(method_id) else None,
                )
            else:
                st.toast(tr(NOT_KEPT), icon=":material/error:", duration="infinite")
    # Last, since a newer request can stop this run at any use of the session. The next run then starts over.
    st.session_state["resumed"] = True


def _links_seen() -> set[int]:
    seen: set[int] = st.session_state.setdefault("links_seen", set())
    return seen


def link_text(draft: Draft) -> str | None:
    return draft.once("link", lambda: links.encode(draft.data, draft.result))


def open_link(draft: Draft) -> None:
    """Take up the scenario in the address, unless this visit put it there. A bad one leaves the inputs alone."""
    token, seen = st.query_params.get("s"), _links_seen()
    if token and hash(token) not in seen:
        try:
            data = showable(links.decode(token))
        except InputError as error:
            st.session_state["link_problem"] = (draft.data["method"], error)
            seen.add(hash(token))
            return
        draft_for(data["method"]).replace(data)
        seen.add(hash(token))  # Only now, since a newer request could have stopped this run.
        if data["method"] != draft.data["method"]:
            st.switch_page(PAGES[data["method"]].script)


def link_problem(method_id: str) -> InputError | None:
    """It stays until it is dismissed, and so through the run that brings back this browser's own inputs."""
    met_on, problem = st.session_state.get("link_problem", (None, None))
    return problem if met_on == method_id else None


def dismiss_link_problem() -> None:
    st.session_state.pop("link_problem", None)


def store(draft: Draft | None = None) -> None:
    """Hands the browser whatever has changed, and once a visit asks what it holds."""
    items = dict(st.session_state.get("to_store", {}))
    for method_id, each in st.session_state.get("drafts", {}).items():
        if each.touched:
            items[f"draft:{method_id}"] = each.once("stored", lambda kept=each: _stored(kept.data, kept.result))
    data = {"items": items, "screen": _screen(), "recall": st.session_state.setdefault("visit", secrets.token_hex(8))}
    data["language"] = current().code
    if draft and draft.touched:
        token = link_text(draft)
        _links_seen().add(hash(token))
        data |= {"link": token, "page": PAGES[draft.data["method"]].address}
    component = st.components.v2.component("rootprint_memory", js=_SCRIPTS[MEMORY])
    # In a list, since Streamlit would search a mapping for tables.
    component(data=[data], key=MEMORY, on_found_change=lambda: _take_up(st.session_state[MEMORY].get("found")))


def watch() -> None:
    """Called last on a page, and outside any fragment, since a new visit ignores a request for one."""
    missed.deliver()
    st.session_state["watching"] = True
    left = (st.session_state.get(CONNECTION) or missed.component_state(CONNECTION)).get("left")
    component = st.components.v2.component("rootprint_connection", js=_SCRIPTS[CONNECTION])
    answered = left.get("at") if isinstance(left, dict) else None
    component(data={"answered": answered}, key=CONNECTION, on_left_change=lambda: None)


def sync(draft: Draft | None = None) -> None:
    """The end of a page that has no fragments."""
    store(draft)
    watch()
