"""Actions: changes to a scenario's inputs, described in `factors/actions.yaml`.

Chosen actions are always applied in that file's order, so the order of choosing never matters.
"""

from collections.abc import Iterator
from functools import cache
from math import prod
from typing import Any

from ..reference.factors import Record, table
from ..text.digits import listed, percent
from ..text.errors import InputError, unknown_name
from ..text.language import filled, tr, translating
from ..worksheet.declaration import Method
from ..worksheet.fields import Inputs
from ..worksheet.sheet import Sheet
from .dotted_keys import get_at, set_at
from .scenario import Scenario


class Change(Record):
    """One change, to the inputs or to each of the `rows` that matches `where`.

    `cut` lowers fields by the action's degree, times the factor `by`. What is cut can move `to` another
    field (multiplied by the factors in `times`, divided by those in `per`) or `into` a copy of the row.
    `set` replaces fields and `add` puts names in a list; neither has a degree.
    """

    rows: str | None = None
    where: dict[str, list[Any]] = {}
    cut: list[str] = []
    by: str | None = None
    to: str | None = None
    times: list[str] = []
    per: list[str] = []
    into: dict[str, Any] | None = None
    set: dict[str, Any] = {}
    add: dict[str, list[str]] = {}


@translating("title", "share_of", "note")
class Action(Change):
    """Something that a user could do, as one change and perhaps `also` others.

    `degree` is where its slider starts and `share_of` what the slider means, such as `{percent} of flights`.
    Without them it is all or nothing.
    """

    id: str
    title: str
    degree: float | None = None
    share_of: str = ""
    note: str = ""
    also: list[Change] = []

    def how_much(self, percentage: str) -> str:
        return filled(self.share_of, {"percent": percentage})

    def described(self, degree: float) -> str:
        return f"{self.title} ({self.how_much(percent(degree))})" if self.degree else self.title


@cache
def catalogue(method_id: str) -> dict[str, Action]:
    entries = table("actions.by_method").get(method_id, {})
    return {key: Action(id=key, **entry) for key, entry in entries.items()}


def chosen(scenario: Scenario) -> list[tuple[Action, float]]:
    """A scenario's actions with their degrees, in the order that they are applied."""
    known = catalogue(scenario.method.id)
    degrees = scenario.header.actions
    for key, degree in degrees.items():
        if not known:
            raise InputError(tr("only the four footprint calculators have actions."), "actions")
        if key not in known:
            raise InputError(unknown_name(key, known), "actions")
        if known[key].degree is None and degree not in (0, 1):
            raise InputError(tr("is all or nothing: give 1 or 0."), f"actions.{key}")
    return [(action, degrees[key]) for key, action in known.items() if key in degrees]


def apply(scenario: Scenario, sheet: Sheet) -> Inputs:
    """The inputs as they would be after the scenario's actions."""
    method = scenario.method
    inputs = scenario.inputs.plain()
    apart = method.separated(scenario.inputs, sheet) if method.separated else {}
    inputs |= apart
    implied = method.implied(scenario.inputs, sheet) if method.implied else {}
    implied = {path: value for path, value in implied.items() if path not in apart}
    for action, degree in chosen(scenario):
        if not degree:
            continue
        for path in (*action.cut, action.to):
            if path in implied:
                set_at(inputs, path, implied.pop(path))
        if special := method.special_actions.get(action.id):
            special(inputs, degree, sheet)
        for change in (action, *action.also):
            for row in list(_matching(change, inputs, method)):
                moved = _change(change, degree, row, scenario, sheet)
                if moved and change.rows:
                    inputs[change.rows].append(moved)
    try:
        return method.inputs.checked(inputs)
    except InputError as error:
        raise InputError(
            tr("together these take an input out of its range ({error})", error=error), "actions"
        ) from None


def _matching(change: Change, inputs: dict[str, Any], method: Method) -> Iterator[dict[str, Any]]:
    for row in inputs.get(change.rows, []) if change.rows else [inputs]:
        described = {**row, "kind": method.kind(row)} if method.kind else row
        if all(get_at(described, path) in allowed for path, allowed in change.where.items()):
            yield row


def _scaled(value: Any, by: float) -> Any:
    return [each * by for each in value] if isinstance(value, list) else value * by


def _change(change: Change, degree: float, row: dict[str, Any], scenario: Scenario, sheet: Sheet) -> dict[str, Any]:
    """Change one row in place, and return the new row that takes over from it, if any."""
    share = degree * (sheet.factor(change.by).value if change.by else 1)
    amounts = {path: value for path in change.cut if (value := get_at(row, path))}
    moved: dict[str, Any] = {}
    if change.into is not None and amounts:
        moved = {key: value for key, value in {**row, **change.into}.items() if value is not None}
        rate = scenario.method.equivalent(row, moved, sheet) if scenario.method.equivalent else 1
        moved.update({path: _scaled(value, share * rate) for path, value in amounts.items()})
    if change.to and amounts:
        divisor = prod(sheet.factor(each).value for each in change.per)
        if not divisor:
            raise InputError(tr("{factor_ids} must be above 0.", factor_ids=listed(change.per)), "overrides")
        rate = prod(sheet.factor(each).value for each in change.times) / divisor
        set_at(row, change.to, (get_at(row, change.to) or 0) + sum(amounts.values()) * share * rate)
    for path, value in amounts.items():
        set_at(row, path, _scaled(value, 1 - share))
    for path, value in change.set.items():
        set_at(row, path, value)
    for path, names in change.add.items():
        set_at(row, path, list(dict.fromkeys([*(get_at(row, path) or []), *names])))
    return moved
