"""Which actions are worth offering, and what each adds to a plan."""

import math
from dataclasses import dataclass

from ..scenarios.actions import Action, catalogue, chosen
from ..scenarios.calculate import total_with
from ..scenarios.result import Result
from ..scenarios.scenario import Scenario
from ..text.errors import InputError

LEAST_SAVING, WORTH_ADDING = 1e-9, 0.001
SHORT_PLAN, STEPS = 4, 20


@dataclass(frozen=True)
class Offer:
    """An action with what it would save on its own."""

    action: Action
    degree: float
    saving: float


def offers(scenario: Scenario) -> list[Offer]:
    """The actions that apply and save something, and any already chosen, largest saving first."""
    today = total_with(scenario, {})
    found = []
    for key, action in catalogue(scenario.method.id).items():
        degree = scenario.header.actions.get(key, action.degree or 1)
        try:
            saving = today - total_with(scenario, {key: degree})
        except InputError:
            saving = 0
        if saving > LEAST_SAVING * today or key in scenario.header.actions:
            found.append(Offer(action, degree, saving))
    return sorted(found, key=lambda offer: -offer.saving)


def steps(result: Result) -> list[tuple[str, float]]:
    """What each chosen action changes, on top of those before it. They add up to the plan less today."""
    reached = (result.today or result).headline.value
    so_far: dict[str, float] = {}
    changes = []
    for action, degree in chosen(result.scenario):
        so_far[action.id] = degree
        try:
            total = total_with(result.scenario, so_far)
        except InputError:
            continue
        changes.append((action.title, total - reached))
        reached = total
    return changes


def _total(scenario: Scenario, actions: dict[str, float]) -> float:
    try:
        return total_with(scenario, actions)
    except InputError:
        return math.inf


def _greedy(scenario: Scenario, degrees: dict[str, float], goal: float, most: int) -> dict[str, float]:
    """Add the action that saves most on top of the others, until the goal is met or nothing more helps."""
    plan, reached = dict[str, float](), _total(scenario, {})
    least = WORTH_ADDING * reached
    while reached > goal and len(plan) < most:
        totals = {key: _total(scenario, plan | {key: degree}) for key, degree in degrees.items() if key not in plan}
        best = min(totals, key=totals.__getitem__, default=None)
        if best is None or (reached - totals[best] < least and totals[best] > goal):
            break
        plan[best], reached = degrees[best], totals[best]
    return plan


def reaching(scenario: Scenario, cut: float) -> dict[str, float]:
    """A short plan that cuts the total by a share, or else comes as near as the actions can.

    Actions are tried at their usual degrees first, and only then in full. Each is then eased as far as the goal allows.
    """
    goal, offered = (1 - cut) * _total(scenario, {}) * (1 + LEAST_SAVING), offers(scenario.with_header(actions={}))
    plan = _greedy(scenario, {each.action.id: each.degree for each in offered}, goal, SHORT_PLAN)
    if _total(scenario, plan) > goal:
        plan = _greedy(scenario, {each.action.id: 1 for each in offered}, goal, len(offered))
    for key in reversed(list(plan)):
        eased = range(round(plan[key] * STEPS)) if catalogue(scenario.method.id)[key].degree else (0,)
        plan[key] = next(
            (step / STEPS for step in eased if _total(scenario, plan | {key: step / STEPS}) <= goal), plan[key]
        )
    return {key: degree for key, degree in plan.items() if degree}
