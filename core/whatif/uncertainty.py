"""How sure a result is: a seeded, vectorised simulation over its factors."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from ..reference import factors
from ..scenarios.result import Result
from ..text.language import Labels, tr
from ..worksheet.terms import STATUSES, Term, evaluate, walk

DRAWS = 10_000
SEED = 2030
ASSUMED_CONFIDENCE = 0.95
MEASURED = ("weighed_trees", "planted_stands")
BASES = Labels({"measured": "measured", "published": "published", "physical": "physical", **STATUSES.english})


@dataclass(frozen=True)
class Spread:
    """A factor's range, which holds `confidence` of draws. `basis` says whether it is published or assumed."""

    id: str
    term: Term
    low: float
    high: float
    confidence: float
    basis: str


def _spread(term: Term, factor: factors.Factor) -> Spread:
    if factor.low is not None and factor.high is not None and not term.edited:
        basis = "measured" if factor.source in MEASURED else "assumed" if factor.status == "assumed" else "published"
        return Spread(factor.id, term, factor.low, factor.high, factor.confidence, BASES[basis])
    kind = "assumed" if term.edited else "physical" if factor.physical else factor.status
    times = factors.factor(f"uncertainty.{kind}").value
    high = min(term.value * times, 1) if factor.is_share else term.value * times
    return Spread(
        factor.id,
        term,
        term.value / times,
        high,
        ASSUMED_CONFIDENCE,
        tr("assumed ({status} factor)", status=BASES[term.status if term.edited else kind]),
    )


def spreads(result: Result) -> list[Spread]:
    """Each uncertain factor in the headline, once however many lines use it."""
    terms = {
        term.factor.id: (term, term.factor) for term in walk(result.headline) if isinstance(term, Term) and term.factor
    }
    return [
        _spread(term, factor)
        for _, (term, factor) in sorted(terms.items())
        if term.value > 0 and not (factor.exact or factor.fitted)
    ]


def simulate(result: Result, draws: int = DRAWS, seed: int = SEED) -> NDArray[np.float64]:
    """The headline, worked out again for each draw of the factors."""
    random = np.random.default_rng(seed)
    drawn = {}
    for spread in spreads(result):
        value, z = spread.term.value, random.standard_normal(draws) / NormalDist().inv_cdf(0.5 + spread.confidence / 2)
        sample = value * np.exp(z * np.where(z < 0, np.log(value / spread.low), np.log(spread.high / value)))
        drawn[spread.id] = np.minimum(sample, 1) if factors.factor(spread.id).is_share else sample
    with np.errstate(all="ignore"):
        totals = np.broadcast_to(np.asarray(evaluate(result.headline, drawn), float), draws)
    return np.extract(np.isfinite(totals), totals)


def range_90(totals: NDArray[np.float64]) -> tuple[float, float]:
    low, high = np.percentile(totals, [5, 95])
    return float(low), float(high)
