"""Making an example into the user's own, and finding the values in it that are still the example's."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..methods import method
from ..scenarios.dotted_keys import get_at
from ..text.digits import counted
from ..worksheet.fields import asks, inner_model, label_at
from .state import State

# These say whose work it is, or what its owner has promised. Nobody means to take them over from an example.
PERSONAL = (
    "name",
    *(f"inputs.{key}" for key in ("organisation", "request", "target_kg_co2e", "target_years", "target_recurs")),
)
# The coordinates of places are looked up, and are nobody's values.
NOT_TYPED = ("places",)
# The path of a list, then a row's place in it, and perhaps a field of that row and a month of that field.
IN_A_LIST = re.compile(r"(inputs\.\w+)\.(\d+)(?:\.(\w+)(?:\.(\d+))?)?")


def own_copy(example: State) -> State:
    for path in PERSONAL:
        example = example.with_value(path, None)
    inputs = example.scenario.get("inputs", {})
    return replace(example, example={key: value for key, value in inputs.items() if key not in NOT_TYPED})


def _is_rows(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(row, dict) for row in value)


def follow_rows(before: State, after: State) -> State:
    """Keep each of the example's rows in step with the user's row that came from it, as rows are added and removed."""
    example = dict(after.example)
    for key, theirs in after.example.items():
        old, new = (get_at(state.scenario, f"inputs.{key}") or [] for state in (before, after))
        if _is_rows(theirs) and _is_rows(old) and _is_rows(new) and len(new) not in (0, len(old)):
            came_from = list(zip(old or theirs, theirs, strict=False))
            example[key] = [next((source for row, source in came_from if row == kept), {}) for kept in new]
    return replace(after, example=example)


def _unchanged_amounts(theirs: Any, own: Any, path: str) -> Iterator[str]:
    """A changed row's fuel or species is taken to be the user's, but each of its amounts is judged alone."""
    if isinstance(theirs, dict) and isinstance(own, dict):
        for key, value in theirs.items():
            yield from _unchanged_amounts(value, own.get(key), f"{path}.{key}")
    elif isinstance(theirs, list) and isinstance(own, list):
        for index, pair in enumerate(zip(theirs, own, strict=False)):
            yield from _unchanged_amounts(*pair, f"{path}.{index}")
    elif theirs and theirs == own and type(theirs) in (int, float):
        yield path


def _unchanged(theirs: Any, own: Any, path: str) -> Iterator[str]:
    if isinstance(theirs, dict) and isinstance(own, dict):
        for key, value in theirs.items():
            yield from _unchanged(value, own.get(key), f"{path}.{key}")
    elif _is_rows(theirs) and _is_rows(own):
        for index, (source, row) in enumerate(zip(theirs, own, strict=False)):
            if row and row == source:
                yield f"{path}.{index}"
            else:
                yield from _unchanged_amounts(source, row, f"{path}.{index}")
    elif theirs == own:
        yield path


def remaining(state: State) -> list[str]:
    """The paths of the values that are still the example's. A row that is wholly the example's is one value."""
    return list(_unchanged(state.example, state.scenario.get("inputs", {}), "inputs"))


def labels(state: State) -> list[str]:
    """The values that are still the example's, in the words of the page. A list is named once for all its rows."""
    inputs, paths = method(state.method).inputs, remaining(state)
    rows = dict.fromkeys(found.groups()[:2] for found in map(IN_A_LIST.fullmatch, paths) if found)
    lists = Counter(label_at(inputs, list_path) for list_path, _ in rows)
    return [
        *(label_at(inputs, path) for path in paths if not IN_A_LIST.fullmatch(path)),
        *(counted(count, "{list} ({count} row)", "{list} ({count} rows)", list=name) for name, count in lists.items()),
    ]


def _without(state: State, path: str) -> State:
    found = IN_A_LIST.fullmatch(path)
    if not found:
        return state.with_value(path, None)
    list_path, index, field, month = found.groups()
    if field is None:
        rows = [row for place, row in enumerate(get_at(state.scenario, list_path)) if place != int(index)]
        return state.with_value(list_path, rows or None)
    if month is None:
        return state.with_value(path, None)
    # An emptied month is what an emptied cell of its grid is: not counted where a list may have gaps, and else nothing.
    row_model = inner_model(method(state.method).inputs, list_path.removeprefix("inputs."))
    months = list(get_at(state.scenario, f"{list_path}.{index}.{field}"))
    months[int(month)] = None if asks(row_model)[field].gaps else 0
    return state.with_value(f"{list_path}.{index}.{field}", months)


def _without_unused_places(state: State) -> State:
    inputs = state.scenario.get("inputs", {})
    named = [
        inputs.get("venue"),
        *inputs.get("other_venues", ()),
        *(row.get("place") for row in inputs.get("origins", ())),
    ]
    used = {name: place for name, place in inputs.get("places", {}).items() if name in named}
    return state.with_value("inputs.places", used or None)


def cleared(state: State) -> State:
    """The state without any value that is still the example's."""
    for path in reversed(remaining(state)):
        state = _without(state, path)
    return replace(_without_unused_places(state), example={}, set_aside={})


def with_own_input(state: State, key: str, value: Any) -> State:
    """Put a whole input, such as a list from a file, of which nothing is the example's even where it looks alike."""
    example = {name: theirs for name, theirs in state.example.items() if name != key}
    return replace(state.with_value(f"inputs.{key}", value), example=example)


def with_derived_value(state: State, path: str, value: Any) -> State:
    """Put a value that was worked out from the one at `path`. If that was the example's, so is this."""
    if path in remaining(state):
        state = replace(state, example=State({"inputs": state.example}).with_value(path, value).scenario["inputs"])
    return state.with_value(path, value)
