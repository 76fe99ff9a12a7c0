"""Making an example into the user's own, and finding the values in it that are still the example's."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..methods import method
from ..scenarios.dotted_keys import get_at
from ..text.digits import counted
from ..worksheet.fields import label_at
from .state import State

# These say whose work it is, or what its owner has promised. Nobody means to take them over from an example.
PERSONAL = (
    "name",
    *(f"inputs.{key}" for key in ("organisation", "request", "target_kg_co2e", "target_years", "target_recurs")),
)
# The coordinates of places are looked up, and are nobody's values.
NOT_TYPED = ("places",)


def own_copy(example: State) -> State:
    for path in PERSONAL:
        example = example.with_value(path, None)
    inputs = example.scenario.get("inputs", {})
    return replace(example, example={key: value for key, value in inputs.items() if key not in NOT_TYPED})


def _unchanged(theirs: Any, own: Any, path: str) -> Iterator[str]:
    if isinstance(theirs, dict) and isinstance(own, dict):
        for key, value in theirs.items():
            yield from _unchanged(value, own.get(key), f"{path}.{key}")
    elif isinstance(theirs, list) and isinstance(own, list) and all(isinstance(row, dict) for row in theirs):
        yield from (f"{path}.{index}" for index, row in enumerate(own) if row in theirs)
    elif theirs == own:
        yield path


def remaining(state: State) -> list[str]:
    """The paths of the values that are still the example's. A row counts as one value, wherever it has moved to."""
    return list(_unchanged(state.example, state.scenario.get("inputs", {}), "inputs"))


def labels(state: State) -> list[str]:
    """The values that are still the example's, in the words of the page. A list is named once for all its rows."""
    inputs, paths = method(state.method).inputs, remaining(state)
    rows = Counter(label_at(inputs, path.rpartition(".")[0]) for path in paths if _is_a_row(path))
    return [
        *(label_at(inputs, path) for path in paths if not _is_a_row(path)),
        *(counted(count, "{list} ({count} row)", "{list} ({count} rows)", list=label) for label, count in rows.items()),
    ]


def _is_a_row(path: str) -> bool:
    return path.rpartition(".")[2].isdecimal()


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
        if _is_a_row(path):
            rows_path, _, index = path.rpartition(".")
            rows = [row for place, row in enumerate(get_at(state.scenario, rows_path)) if place != int(index)]
            state = state.with_value(rows_path, rows or None)
        else:
            state = state.with_value(path, None)
    return replace(_without_unused_places(state), example={}, set_aside={})


def with_derived_value(state: State, path: str, value: Any) -> State:
    """Put a value that was worked out from the one at `path`. If that was the example's, so is this."""
    if path in remaining(state):
        state = replace(state, example=State({"inputs": state.example}).with_value(path, value).scenario["inputs"])
    return state.with_value(path, value)
