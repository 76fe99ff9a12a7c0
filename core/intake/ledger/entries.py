"""A ledger's amounts, summed into a scenario's entries, with credit notes netted off."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from ...methods.fuels import UNITS, fuel
from ...methods.scope1 import MONTHS, can_be_gross
from ...text.digits import number
from ...text.language import tr


@dataclass
class Bucket:
    """One fuel's amount in one unit, at one site, in one month. A year or month of 0 is unknown."""

    fuel: str
    unit: str
    site: str
    year: int
    month: int
    amount: float

    @property
    def size(self) -> float:
        return UNITS[self.unit].size


def _net_off(credit: Bucket, purchases: list[Bucket], warnings: list[str]) -> None:
    """Take a month's net credit from the same fuel: at its own site first, and from the latest month before it."""

    def distance(other: Bucket) -> tuple[bool, bool, bool, int]:
        months = (credit.year - other.year) * len(MONTHS) + credit.month - other.month
        return other.site != credit.site, other.year != credit.year, months < 0, abs(months)

    owed = -credit.amount * credit.size
    for other in sorted(purchases, key=distance):
        taken = min(owed, other.amount * other.size)
        other.amount = max(0, other.amount - taken / other.size)
        owed -= taken
        if owed <= 1e-9:
            return
    warnings.append(
        tr(
            "Credit notes for {fuel} exceed its purchases by {amount} {unit}. That much could not be netted off.",
            fuel=fuel(credit.fuel).name,
            amount=number(owed / credit.size),
            unit=UNITS[credit.unit].label,
        )
    )


def entries(buckets: list[Bucket], gross: bool, warnings: list[str]) -> list[dict[str, Any]]:
    """`gross` says whether natural gas in a unit of energy is gross."""
    alike: dict[tuple[str, str], list[Bucket]] = defaultdict(list)
    for bucket in buckets:
        if bucket.amount > 0:
            alike[bucket.fuel, UNITS[bucket.unit].dimension].append(bucket)
    for credit in (bucket for bucket in buckets if bucket.amount < 0):
        _net_off(credit, alike[credit.fuel, UNITS[credit.unit].dimension], warnings)
    rows: dict[tuple[str, str, str, int, bool], dict[str, Any]] = {}
    for each in buckets:
        about = {"fuel": each.fuel, "unit": each.unit, "site": each.site, "year": each.year}
        about["gross"] = gross and can_be_gross(each.fuel, each.unit)
        key = (each.site, each.fuel, each.unit, each.year, bool(each.month))
        row = rows.setdefault(key, {name: value for name, value in about.items() if value})
        amount = float(f"{max(each.amount, 0):.15g}")
        if each.month:
            row.setdefault("months", [0.0] * len(MONTHS))[each.month - 1] = amount
        else:
            row["quantity"] = amount
    return [rows[key] for key in sorted(rows)]
