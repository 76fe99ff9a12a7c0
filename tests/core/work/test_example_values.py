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


def test_only_values_that_the_user_has_not_changed_are_named_and_cleared():
    state = copy_of("event", "A staff retreat").with_value("inputs.attendees", 45)
    bus, car = state.scenario["inputs"]["travel"]
    state = state.with_value("inputs.travel", [car, bus | {"people": 35}]).with_value("inputs.diets.omnivorous", 35)
    paths = ["inputs.days", "inputs.diets.vegetarian", "inputs.travel.0", "inputs.room_nights"]
    assert sorted(example_values.remaining(state)) == sorted(paths)
    assert "Travel group (1 row)" in example_values.labels(state)
    own = {"attendees": 45, "diets": {"omnivorous": 35}, "travel": [bus | {"people": 35}]}
    assert example_values.cleared(state).scenario["inputs"] == own


def test_a_value_scaled_from_the_examples_is_still_the_examples():
    state = example_values.with_derived_value(copy_of("event", "A staff retreat"), "inputs.room_nights", 50)
    assert "inputs.room_nights" in example_values.remaining(state)
    state = example_values.with_derived_value(state.with_value("inputs.room_nights", 7), "inputs.room_nights", 14)
    assert "inputs.room_nights" not in example_values.remaining(state)
