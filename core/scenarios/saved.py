"""What a saved scenario records of its result, and what to say when it opens to a different one."""

import hashlib
import json
import math
from typing import Any

from ..reference import factors
from ..text import digits
from ..text.language import marked, tr
from ..worksheet.terms import Term
from .result import Result
from .scenario import STAMPS, Scenario

FACTORS_CHANGED = marked(
    "The factors have changed since this scenario was saved, so its result may differ from what it was."
)
MARK_LENGTH = 4
MOST_NAMED = 4
NO_BEARING = ("version", "name", "notes", "plant", "own_species", *STAMPS)


def _mark(text: str, length: int = MARK_LENGTH) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:length]


def _inputs_mark(scenario: Scenario) -> str:
    bearing = {key: value for key, value in scenario.plain().items() if key not in NO_BEARING}
    return _mark(json.dumps(bearing, sort_keys=True), 8)


def _factors(result: Result) -> dict[str, Term]:
    """The factors behind the headline, each under a short mark of its id and value."""
    used = (term for term in result.sheet.used.values() if term.factor and not term.factor.exact)
    return {_mark(f"{term.factor.id} {float(term.value)!r}"): term for term in used if term.factor}


def record(result: Result) -> dict[str, Any]:
    """The `saved_result` of a file or link."""
    marks = "".join(_factors(result))
    return {"total": float(f"{result.headline.value:.12g}"), "inputs": _inputs_mark(result.scenario), "factors": marks}


def _named(terms: list[Term]) -> str:
    names = ", ".join(f"“{term.label}”" for term in terms[:MOST_NAMED])
    if len(terms) <= MOST_NAMED:
        return names
    return tr("{names} and {count} more", names=names, count=digits.whole(len(terms) - MOST_NAMED))


def _without_a_total(result: Result) -> str | None:
    edition = result.scenario.header.edition
    if edition is None or edition == factors.edition():
        return None
    if (starts := factors.table("editions.changed_since").get(edition)) is None:
        return tr(FACTORS_CHANGED)
    used = _factors(result).values()
    changed = [term for term in used if term.factor and not term.edited and term.factor.id.startswith(tuple(starts))]
    if not changed:
        return None
    return tr(
        "This scenario was saved without its total, and its result may now differ. These factors are new or revised "
        "since then: {factors}.",
        factors=_named(changed),
    )


def change_since_saving(result: Result) -> str | None:
    """Nothing, if the result is as it was saved or the scenario itself has been changed since."""
    saved, now = result.scenario.header.saved_result, result.headline.value
    if saved is None:
        return _without_a_total(result)
    if math.isclose(saved.total, now, rel_tol=1e-9) or saved.inputs != _inputs_mark(result.scenario):
        return None
    unit = result.headline_measure.unit
    before, after = digits.amount(saved.total, unit), digits.amount(now, unit)
    if before == after:
        before, after = (f"{digits.number(each, 9)} {unit}" for each in (saved.total, now))
    known = {saved.factors[at : at + MARK_LENGTH] for at in range(0, len(saved.factors), MARK_LENGTH)}
    changed = [term for mark, term in _factors(result).items() if mark not in known]
    why = (
        tr("These factors are new or revised: {factors}.", factors=_named(changed))
        if changed
        else tr("The method has been corrected.")
    )
    came = tr("This scenario came to {before} when it was saved, and now comes to {after}.", before=before, after=after)
    return f"{came} {why}"
