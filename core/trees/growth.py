"""A cohort of one species through the years: how many live, how large they are and what they hold.

Like the equations, these take numbers and arrays of years, or terms and one year.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..reference import factors
from ..text.language import Labels
from ..worksheet.terms import Expr
from .allometry import Equation, Factors
from .arithmetic import pieces

SURVIVAL = Labels({"restoration": "Forest restoration (56% at year 5)", "street": "Street trees (95.7% a year)"})

MOST_YEARS = 100

Alive = Callable[[Any], Any]


def default_survival(setting: str) -> str:
    return "restoration" if setting == "forest" else "street"


def survival_curve(f: Factors, model: str) -> Alive:
    """The share of planted trees alive after some whole years."""
    if model == "street":
        return lambda years: f("planting.street_survival") ** years
    early = factors.table("planting.early_years")

    def alive(years: Any) -> Any:
        first, fifth = 1 - f("planting.lost.by_year_1"), 1 - f("planting.lost.by_year_5")

        def young(age: Any) -> Any:
            return first * (fifth / first) ** ((age - 1) / (early - 1))

        def older(age: Any) -> Any:
            return fifth * (1 - f("planting.lost.each_later_year")) ** (age - early)

        return pieces(years, [1, early - 1], [lambda _: 1, young, older])

    return alive


@dataclass(frozen=True)
class Cohort:
    """Trees of one species that are planted together and grow singly, by the same diameter each year."""

    equation: Equation
    start_dbh_cm: Any
    growth_cm_per_year: Any
    alive: Alive

    def dbh_cm(self, years: Any) -> Any:
        return self.start_dbh_cm + self.growth_cm_per_year * years

    def removed_kg_c(self, years: Any) -> Any:
        """For each tree planted: living stock after some years, less the stock at planting."""
        grown = self.alive(years) * self.equation.stock(self.dbh_cm(years))
        start = self.start_dbh_cm
        return grown - self.equation.stock(start) if (start.value if isinstance(start, Expr) else start) else grown
