"""What an example gives to the user's own copy, and what it keeps to itself."""

import pytest

from core.scenarios.calculate import calculate
from core.scenarios.examples import example
from core.work import example_values
from core.work.state import State
from tests.support import EXAMPLES


def copy_of(*name):
    return example_values.own_copy(State.checked(example(*name)))


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_copy_has_no_name_organisation_request_or_target_and_can_be_cleared(name):
    copy = example_values.own_copy(State.checked(EXAMPLES[name]))
    inputs = calculate(copy.scenario).scenario.plain()["inputs"]
    assert copy.name is None and not {"organisation", "request", "target_kg_co2e"} & set(inputs)
    assert example_values.labels(copy)
    assert example_values.cleared(copy).is_blank


def changed(state, path, value):
    return example_values.follow_rows(state, state.with_value(path, value))


def test_only_values_that_the_user_has_not_changed_are_named_and_cleared():
    state = changed(copy_of("event", "A staff retreat"), "inputs.attendees", 45)
    _, car = state.scenario["inputs"]["travel"]
    bus = {"mode": "bus", "people": 30, "km_per_day": 120}
    for path, value in (("travel", [car]), ("travel", [car, bus]), ("travel.0.people", 9), ("diets.omnivorous", 35)):
        state = changed(state, f"inputs.{path}", value)
    paths = ["days", "diets.vegetarian", "travel.0.km_per_day", "travel.0.people_per_vehicle", "room_nights"]
    assert sorted(example_values.remaining(state)) == sorted(f"inputs.{path}" for path in paths)
    assert "Travel group (1 row)" in example_values.labels(state)
    own = {"attendees": 45, "diets": {"omnivorous": 35}, "travel": [{"mode": "car_gasoline", "people": 9}, bus]}
    assert example_values.cleared(state).scenario["inputs"] == own


def test_the_months_of_a_row_that_was_partly_typed_over_are_still_the_examples():
    state = copy_of("project", "A mixed planting, with counts")
    months = state.scenario["inputs"]["actuals"][0]["months"]
    state = changed(state, "inputs.actuals.0.months", [5, *months[1:]])
    assert "Actual counts (1 row)" in example_values.labels(state)
    assert example_values.cleared(state).scenario["inputs"]["actuals"] == [{"months": [5, *[None] * 11]}]


def test_a_list_from_a_file_is_the_users_own_even_where_it_looks_like_the_examples():
    state = copy_of("scope1")
    state = example_values.with_own_input(state, "entries", state.scenario["inputs"]["entries"])
    assert example_values.remaining(state) == []


def test_a_value_scaled_from_the_examples_is_still_the_examples():
    state = example_values.with_derived_value(copy_of("event", "A staff retreat"), "inputs.room_nights", 50)
    assert "inputs.room_nights" in example_values.remaining(state)
    state = example_values.with_derived_value(state.with_value("inputs.room_nights", 7), "inputs.room_nights", 14)
    assert "inputs.room_nights" not in example_values.remaining(state)
